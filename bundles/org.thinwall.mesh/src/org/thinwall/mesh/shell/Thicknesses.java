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
import org.thinwall.mesh.paving.Pavement;

/** Gives the elements few thicknesses, since CalculiX makes a rigid knot of each node at which two differ. */
final class Thicknesses {
    /** Plain walls within this share of each other are one wall; uneven elements join a wall from further off. */
    private static final double SAME = 0.015;

    private static final double SIMILAR = 0.06;

    /** A wall tapers if its sides are more than so many degrees from parallel. */
    private static final double TAPER = 0.2;

    /** A tapered element keeps a constant thickness if those beside it ask a node for this share more or less. */
    private static final double DISCORD = 0.1;

    private static final MathContext DIGITS = new MathContext(4);

    private final Pavement pavement;
    private final List<Pavement.Tile> tiles;
    private final List<Section> sections;
    private final Map<Integer, Double> atNodes = new HashMap<>();
    private final BitSet tapered = new BitSet();

    Thicknesses(Pavement pavement, List<Section> balanced) {
        this.pavement = pavement;
        tiles = pavement.tiles();
        sections = new ArrayList<>(balanced);
        findTapers();
        group();
    }

    double of(int tile) {
        return tapered.get(tile)
                ? tiles.get(tile).nodes().stream()
                        .mapToDouble(node -> atNodes.getOrDefault(node, 0.0))
                        .average()
                        .orElseThrow()
                : sections.get(tile).thickness();
    }

    /** Gives an element a constant thickness of a share of what it had. */
    void reduce(int tile, double share) {
        sections.set(tile, sections.get(tile).withThickness(rounded(share * of(tile))));
        tapered.clear(tile);
    }

    boolean isTapered(int tile) {
        return tapered.get(tile);
    }

    /** Those at the corners of the tapered elements. */
    Map<Integer, Double> atNodes() {
        return atNodes;
    }

    /** A node has one thickness. Where a rib that is made to taper stands on a wall that tapers, it is the rib's. */
    private void findTapers() {
        askFor(tile -> !sections.get(tile).atCorners().isEmpty());
        BitSet ribs = (BitSet) tapered.clone();
        askFor(tile -> sections.get(tile).isPlain()
                && sections.get(tile).wall().orElseThrow().taper() > TAPER);
        for (int tile : tapered.stream().filter(tile -> !ribs.get(tile)).toArray()) {
            tapered.set(
                    tile,
                    tiles.get(tile).nodes().stream()
                            .allMatch(node -> Math.abs(atNodes.getOrDefault(node, 0.0) - wish(tile, node))
                                    < DISCORD * wish(tile, node)));
        }
    }

    /** Lets some elements taper. Their nodes that have no thickness yet get the mean of what they wish, by area. */
    private void askFor(IntPredicate tapers) {
        Map<Integer, Double> areas = new HashMap<>();
        Map<Integer, Double> volumes = new HashMap<>();
        for (int tile : IntStream.range(0, tiles.size()).filter(tapers).toArray()) {
            tapered.set(tile);
            double area = pavement.area(tiles.get(tile)).length();
            for (int node : tiles.get(tile).nodes()) {
                areas.merge(node, area, Double::sum);
                volumes.merge(node, area * wish(tile, node), Double::sum);
            }
        }
        areas.forEach((node, area) -> atNodes.putIfAbsent(node, rounded(volumes.getOrDefault(node, 0.0) / area)));
    }

    private double wish(int tile, int node) {
        Section section = sections.get(tile);
        return section.isPlain()
                ? section.wall().orElseThrow().thicknessAt(pavement.points().get(node))
                : section.atCorners().get(tiles.get(tile).nodes().indexOf(node));
    }

    /** The thicknesses that cover most area come first, and take in those near them. */
    private void group() {
        Map<Double, Double> areas = new TreeMap<>();
        for (int i = 0; i < tiles.size(); i++) {
            if (sections.get(i).isPlain() && !tapered.get(i)) {
                areas.merge(
                        rounded(sections.get(i).thickness()),
                        pavement.area(tiles.get(i)).length(),
                        Double::sum);
            }
        }
        List<Double> walls = new ArrayList<>();
        areas.keySet().stream()
                .sorted(Comparator.comparingDouble(thickness -> -areas.getOrDefault(thickness, 0.0)))
                .forEach(thickness -> join(thickness, SAME, walls));
        for (int i = 0; i < tiles.size(); i++) {
            Section section = sections.get(i);
            if (!tapered.get(i)) {
                sections.set(
                        i,
                        section.withThickness(
                                join(rounded(section.thickness()), section.isPlain() ? SAME : SIMILAR, walls)));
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
