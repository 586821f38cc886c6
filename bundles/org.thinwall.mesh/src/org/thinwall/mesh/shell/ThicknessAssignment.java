package org.thinwall.mesh.shell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thinwall.mesh.paving.PavedSurface;

/** Gives the elements few thicknesses, since CalculiX makes a rigid knot of each node at which two differ. */
final class ThicknessAssignment {
    /** Plain walls within this share of each other are one wall; uneven elements join a wall from further off. */
    private static final double PLAIN_WALL_TOLERANCE = 0.015;

    private static final double UNEVEN_WALL_TOLERANCE = 0.06;

    /** A wall tapers if its sides are more than so many degrees from parallel. */
    private static final double MIN_TAPER_ANGLE = 0.2;

    /** A tapered element keeps a constant thickness if those beside it ask a node for this share more or less. */
    private static final double NODAL_TOLERANCE = 0.1;

    private static final MathContext DIGITS = new MathContext(4);

    private final PavedSurface paved;
    private final List<PavedSurface.Shell> elements;
    private final List<ShellSection> sections;
    private final Map<Integer, Double> atNodes = new HashMap<>();
    private final BitSet tapered = new BitSet();

    ThicknessAssignment(PavedSurface paved, List<ShellSection> balanced) {
        this.paved = paved;
        elements = paved.elements();
        sections = new ArrayList<>(balanced);
        findTapers();
        group();
    }

    double of(int element) {
        return tapered.get(element)
                ? elements.get(element).nodes().stream()
                        .mapToDouble(node -> atNodes.getOrDefault(node, 0.0))
                        .average()
                        .orElseThrow()
                : sections.get(element).thickness();
    }

    /** Gives an element a constant thickness of a share of what it had. */
    void reduce(int element, double share) {
        sections.set(element, sections.get(element).withThickness(rounded(share * of(element))));
        tapered.clear(element);
    }

    boolean isTapered(int element) {
        return tapered.get(element);
    }

    /** Those at the corners of the tapered elements. */
    Map<Integer, Double> atNodes() {
        return atNodes;
    }

    /** A node has one thickness. Where a rib that is made to taper stands on a wall that tapers, it is the rib's. */
    private void findTapers() {
        askFor(element -> !sections.get(element).atCorners().isEmpty());
        BitSet ribs = (BitSet) tapered.clone();
        askFor(element -> sections.get(element).isPlain()
                && sections.get(element).wall().orElseThrow().taper() > MIN_TAPER_ANGLE);
        for (int element :
                tapered.stream().filter(element -> !ribs.get(element)).toArray()) {
            tapered.set(
                    element,
                    elements.get(element).nodes().stream()
                            .allMatch(node -> Math.abs(atNodes.getOrDefault(node, 0.0) - wish(element, node))
                                    < NODAL_TOLERANCE * wish(element, node)));
        }
    }

    /** Lets some elements taper. Their nodes that have no thickness yet get the mean of what they wish, by area. */
    private void askFor(IntPredicate tapers) {
        Map<Integer, Double> areas = new HashMap<>();
        Map<Integer, Double> volumes = new HashMap<>();
        for (int element : IntStream.range(0, elements.size()).filter(tapers).toArray()) {
            tapered.set(element);
            double area = paved.area(elements.get(element)).length();
            for (int node : elements.get(element).nodes()) {
                areas.merge(node, area, Double::sum);
                volumes.merge(node, area * wish(element, node), Double::sum);
            }
        }
        areas.forEach((node, area) -> atNodes.putIfAbsent(node, rounded(volumes.getOrDefault(node, 0.0) / area)));
    }

    private double wish(int element, int node) {
        ShellSection section = sections.get(element);
        return section.isPlain()
                ? section.wall().orElseThrow().thicknessAt(paved.points().get(node))
                : section.atCorners().get(elements.get(element).nodes().indexOf(node));
    }

    /** The thicknesses that cover most area come first, and take in those near them. */
    private void group() {
        Map<Double, Double> areas = new TreeMap<>();
        for (int i = 0; i < elements.size(); i++) {
            if (sections.get(i).isPlain() && !tapered.get(i)) {
                areas.merge(
                        rounded(sections.get(i).thickness()),
                        paved.area(elements.get(i)).length(),
                        Double::sum);
            }
        }
        List<Double> walls = new ArrayList<>();
        areas.keySet().stream()
                .sorted(Comparator.comparingDouble(thickness -> -areas.getOrDefault(thickness, 0.0)))
                .forEach(thickness -> join(thickness, PLAIN_WALL_TOLERANCE, walls));
        for (int i = 0; i < elements.size(); i++) {
            ShellSection section = sections.get(i);
            if (!tapered.get(i)) {
                sections.set(
                        i,
                        section.withThickness(join(
                                rounded(section.thickness()),
                                section.isPlain() ? PLAIN_WALL_TOLERANCE : UNEVEN_WALL_TOLERANCE,
                                walls)));
            }
        }
    }

    /** Returns the first wall within a share of a thickness, and adds one if there is none. */
    private static double join(double thickness, double share, List<Double> walls) {
        for (double wall : walls) {
            if (Math.abs(thickness - wall) <= share * wall) {
                return wall;
            }
        }
        walls.add(thickness);
        return thickness;
    }

    private static double rounded(double thickness) {
        return BigDecimal.valueOf(thickness).round(DIGITS).doubleValue();
    }
}
