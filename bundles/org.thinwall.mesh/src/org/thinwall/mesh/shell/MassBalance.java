package org.thinwall.mesh.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.mesh.paving.PavedSurface;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Brings the mass of the shells near that of the solid, where that costs least stiffness. */
final class MassBalance {
    private static final Rule TAPERS = Rule.ours(
            "shell.mass.ribs",
            "A rib's elements reach to the mid-surface of its wall, so the material at its root counts twice. "
                    + "If the mesh is too heavy, low ribs are made thin at the root and thick at the tip, which keeps "
                    + "their true mass and bending stiffness.");
    private static final Rule OVERLAPS = Rule.ours(
            "shell.mass.overlap",
            "If the mesh is still too heavy after low ribs are tapered, the other elements that lie partly "
                    + "inside another wall are made thinner.");
    private static final Rule IS_OFF = Rule.ours(
            "shell.mass.lumps",
            "If the mass of the mesh still differs from that of the solid, the elements at junctions and in "
                    + "lumps are made thinner or thicker.");

    /** This error is left, since thinner elements cost stiffness, and thicker ones add some that is not there. */
    private static final double MASS_TOLERANCE = 0.04;

    /** A taper costs no stiffness, but ribs keep their nominal thickness up to this excess. */
    private static final double MAX_EXCESS_WITHOUT_TAPER = 0.03;

    /** The error that a correction leaves. */
    private static final double TARGET_ERROR = 0.035;

    /** No step changes a thickness by more than this share. */
    private static final double MAX_CHANGE = 0.45;

    /** The last step is taken at most so often. */
    private static final int ROUNDS = 2;

    /**
     * In roots of the mesh's area: thicker material is a block and no wall. Several sheets may cross it, and each
     * measures all of it.
     */
    private static final double BLOCK_THICKNESS = 0.25;

    /** A rib is low up to so many of its own thicknesses. A higher one bends at its root, and needs all of that. */
    private static final double LOW_RIB_HEIGHT = 4;

    /** In the rib's thickness: the least at its root, and the most at its tip. */
    private static final double THINNEST_ROOT = 0.3;

    private static final double THICKEST_TIP = 4 / 3.0;

    private final PavedSurface paved;
    private final List<PavedSurface.Shell> elements;
    private final List<ShellSection> sections;
    private final Map<Set<Integer>, Long> valences;
    private final double[] areas;
    private final double volume;
    private final Recorder trace;

    MassBalance(PavedSurface paved, List<ShellSection> measured, double volume, Recorder trace) {
        this.paved = paved;
        this.volume = volume;
        this.trace = trace;
        elements = paved.elements();
        sections = new ArrayList<>(measured);
        areas = elements.stream().mapToDouble(paved::curvedArea).toArray();
        valences = elements.stream()
                .flatMap(element -> element.edges().stream())
                .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
    }

    List<ShellSection> balance(SectionGauge gauge) {
        double block = BLOCK_THICKNESS * Math.sqrt(Arrays.stream(areas).sum());
        int[] uneven = IntStream.range(0, elements.size())
                .filter(i -> !sections.get(i).isPlain()
                        || sections.get(i).thickness() > block
                        || elements.get(i).edges().stream().anyMatch(this::isJunction))
                .toArray();
        Limit tolerated = Limit.of(MASS_TOLERANCE, Unit.RATIO);
        if (trace.check(TAPERS, Subject.PART)
                .above(
                        "relative excess of mass over the solid",
                        error(),
                        Limit.of(MAX_EXCESS_WITHOUT_TAPER, Unit.RATIO))
                .passes()) {
            double[] buried = gauge.buriedShares(sections, uneven);
            taperLowRibs(buried);
            if (trace.check(OVERLAPS, Subject.PART)
                    .above("relative excess of mass over the solid", error(), tolerated)
                    .passes()) {
                spread(buried, 1);
            }
        }
        double[] weights = new double[areas.length];
        Arrays.stream(uneven).forEach(element -> weights[element] = 1);
        for (int round = 0;
                round < ROUNDS
                        && trace.check(IS_OFF, Subject.PART)
                                .above("relative error in mass", Math.abs(error()), tolerated)
                                .passes();
                round++) {
            spread(weights, MAX_CHANGE);
        }
        return sections;
    }

    private void taperLowRibs(double[] buried) {
        Set<Integer> onBorder = nodesOf(this::isBorder);
        Set<Integer> roots = nodesOf(this::isJunction);
        roots.removeAll(onBorder);
        IntStream.range(0, elements.size())
                .boxed()
                .collect(Collectors.groupingBy(element -> elements.get(element).patch()))
                .values()
                .stream()
                .filter(this::isLowRib)
                .flatMap(List::stream)
                .filter(element -> buried[element] > 0)
                .forEach(element -> taper(element, buried[element], roots));
    }

    private boolean isLowRib(List<Integer> patch) {
        List<Set<Integer>> edges = patch.stream()
                .flatMap(element -> elements.get(element).edges().stream())
                .toList();
        double area = patch.stream().mapToDouble(element -> areas[element]).sum();
        double thickness = patch.stream().mapToDouble(this::volume).sum() / area;
        double root = edges.stream()
                .filter(this::isJunction)
                .mapToDouble(paved::length)
                .sum();
        return edges.stream().anyMatch(this::isBorder) && area < LOW_RIB_HEIGHT * thickness * root;
    }

    /** The least-squares line through a thickness that is nil over the buried share, and full beyond. */
    private void taper(int element, double buried, Set<Integer> roots) {
        List<Integer> nodes = elements.get(element).nodes();
        double rootShare = (double) nodes.stream().filter(roots::contains).count() / nodes.size();
        if (rootShare > 0 && rootShare < 1) {
            double root = Math.max(THINNEST_ROOT, (1 - buried) * (1 - 3 * buried));
            double tip = Math.max(root, Math.min(THICKEST_TIP, (1 - buried - rootShare * root) / (1 - rootShare)));
            ShellSection section = sections.get(element);
            sections.set(
                    element,
                    section.tapering(nodes.stream()
                            .map(node -> section.thickness() * (roots.contains(node) ? root : tip))
                            .toList()));
        }
    }

    private Set<Integer> nodesOf(Predicate<Set<Integer>> edges) {
        return valences.keySet().stream()
                .filter(edges)
                .flatMap(Set::stream)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private boolean isBorder(Set<Integer> edge) {
        return valences.getOrDefault(edge, 0L) == 1;
    }

    private boolean isJunction(Set<Integer> edge) {
        return valences.getOrDefault(edge, 0L) > 2;
    }

    /**
     * Takes the error that is not tolerated from the elements that do not taper, by at most a share of their weights.
     */
    private void spread(double[] weights, double most) {
        int[] open = IntStream.range(0, areas.length)
                .filter(i -> weights[i] > 0 && sections.get(i).atCorners().isEmpty())
                .toArray();
        double surplus = volume * (error() - Math.copySign(TARGET_ERROR, error()));
        double share = Math.max(
                -most,
                Math.min(
                        most,
                        surplus
                                / Arrays.stream(open)
                                        .mapToDouble(i -> weights[i] * volume(i))
                                        .sum()));
        for (int i : open) {
            ShellSection section = sections.get(i);
            sections.set(
                    i, section.withThickness(section.thickness() * (1 - Math.min(MAX_CHANGE, share * weights[i]))));
        }
    }

    private double error() {
        return IntStream.range(0, areas.length).mapToDouble(this::volume).sum() / volume - 1;
    }

    private double volume(int element) {
        return areas[element] * sections.get(element).thickness();
    }
}
