package org.thinwall.mesh.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.mesh.paving.Pavement;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Brings the mass of the shells near that of the solid, where that costs least stiffness. */
final class MassBalance {
    private static final Rule OVERLAPS = Rule.ours(
            "shell.mass.overlap",
            "A rib's shells run on to the middle of their wall. If that makes the mesh too heavy, the elements at its"
                    + " root are made thinner by the share that lies in the wall.");
    private static final Rule IS_OFF = Rule.ours(
            "shell.mass.lumps",
            "Shells fit lumps only roughly. If the mass is still off, the elements there are made thinner or thicker.");

    /** This error is left, since thinner elements cost stiffness, and thicker ones add some that is not there. */
    private static final double TOLERATED = 0.04;

    /** No step changes a thickness by more than this share. */
    private static final double MOST_CHANGE = 0.45;

    private final Pavement pavement;
    private final List<Section> sections;
    private final double[] areas;
    private final double volume;
    private final Recorder trace;

    MassBalance(Pavement pavement, List<Section> measured, double volume, Recorder trace) {
        this.pavement = pavement;
        this.volume = volume;
        this.trace = trace;
        sections = new ArrayList<>(measured);
        areas = pavement.tiles().stream().mapToDouble(pavement::curvedArea).toArray();
    }

    List<Section> balance(SectionGauge gauge) {
        int[] uneven = unevenOrAtJunction();
        Limit tolerated = Limit.of(TOLERATED, Unit.RATIO);
        System.out.print("DBG mass " + (float) error());
        if (trace.check(OVERLAPS, Subject.PART).above("excess of mass", error(), tolerated).passes()) {
            spread(gauge.buriedShares(sections, uneven), 1);
        }
        System.out.println(" " + (float) error() + " loose " + (float) pavement.looseShare() + " uneven " + (float) (IntStream.range(0, areas.length).filter(i -> !sections.get(i).isPlain()).mapToDouble(this::volume).sum() / volume));
        if (trace.check(IS_OFF, Subject.PART).above("error of the mass", Math.abs(error()), tolerated).passes()) {
            double[] weights = new double[areas.length];
            Arrays.stream(uneven).forEach(tile -> weights[tile] = 1);
            spread(weights, MOST_CHANGE);
        }
        return sections;
    }

    private int[] unevenOrAtJunction() {
        List<Pavement.Tile> tiles = pavement.tiles();
        Map<Set<Integer>, Long> uses = tiles.stream()
                .flatMap(tile -> tile.edges().stream())
                .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
        return IntStream.range(0, tiles.size())
                .filter(i -> !sections.get(i).isPlain()
                        || tiles.get(i).edges().stream().anyMatch(edge -> uses.getOrDefault(edge, 0L) > 2))
                .toArray();
    }

    /** Takes the error that is not tolerated from the elements, by at most a share of their weights. */
    private void spread(double[] weights, double most) {
        double surplus = volume * (error() - Math.copySign(TOLERATED, error()));
        double weighted = IntStream.range(0, areas.length).mapToDouble(i -> weights[i] * volume(i)).sum();
        double share = Math.max(-most, Math.min(most, surplus / weighted));
        for (int i = 0; i < areas.length; i++) {
            if (weights[i] > 0) {
                Section section = sections.get(i);
                sections.set(i, section.withThickness(section.thickness() * (1 - Math.min(MOST_CHANGE, share * weights[i]))));
            }
        }
    }

    private double error() {
        return IntStream.range(0, areas.length).mapToDouble(this::volume).sum() / volume - 1;
    }

    private double volume(int tile) {
        return areas[tile] * sections.get(tile).thickness();
    }
}
