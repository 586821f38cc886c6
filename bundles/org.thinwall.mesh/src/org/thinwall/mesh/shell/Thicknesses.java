package org.thinwall.mesh.shell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
                ? tiles.get(tile).nodes().stream().mapToDouble(node -> atNodes.getOrDefault(node, 0.0)).average().orElseThrow()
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

    private void findTapers() {
        Map<Integer, DoubleSummaryStatistics> wishes = new HashMap<>();
        for (int i = 0; i < tiles.size(); i++) {
            tapered.set(i, sections.get(i).isPlain() && sections.get(i).wall().orElseThrow().taper() > TAPER);
            for (int node : tapered.get(i) ? tiles.get(i).nodes() : List.<Integer>of()) {
                wishes.computeIfAbsent(node, unused -> new DoubleSummaryStatistics()).accept(wish(i, node));
            }
        }
        wishes.forEach((node, wish) -> atNodes.put(node, rounded(wish.getAverage())));
        for (int tile : tapered.stream().toArray()) {
            tapered.set(tile, tiles.get(tile).nodes().stream()
                    .allMatch(node -> Math.abs(atNodes.getOrDefault(node, 0.0) - wish(tile, node)) < DISCORD * wish(tile, node)));
        }
    }

    private double wish(int tile, int node) {
        return sections.get(tile).wall().orElseThrow().thicknessAt(pavement.points().get(node));
    }

    /** The thicknesses that cover most area come first, and take in those near them. */
    private void group() {
        Map<Double, Double> areas = new TreeMap<>();
        for (int i = 0; i < tiles.size(); i++) {
            if (sections.get(i).isPlain() && !tapered.get(i)) {
                areas.merge(rounded(sections.get(i).thickness()), pavement.area(tiles.get(i)).length(), Double::sum);
            }
        }
        List<Double> walls = new ArrayList<>();
        areas.keySet().stream()
                .sorted(Comparator.comparingDouble(thickness -> -areas.getOrDefault(thickness, 0.0)))
                .forEach(thickness -> join(thickness, SAME, walls));
        for (int i = 0; i < tiles.size(); i++) {
            Section section = sections.get(i);
            if (!tapered.get(i)) {
                sections.set(i, section.withThickness(join(rounded(section.thickness()), section.isPlain() ? SAME : SIMILAR, walls)));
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
