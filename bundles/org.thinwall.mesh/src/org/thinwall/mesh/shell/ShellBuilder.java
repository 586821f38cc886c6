package org.thinwall.mesh.shell;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.mesh.gate.Gate;
import org.thinwall.mesh.paving.PavedSurface;
import org.thinwall.mesh.surface.MeshBuilder;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.MeshResult;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Puts the elements together, and mends those that would fold when a solver gives them their thickness. */
final class ShellBuilder {
    private static final Rule IS_FOLDED = Rule.ours(
            "shell.unfold",
            "An element that is small or tightly curved for its thickness would turn inside out when a solver "
                    + "expands it to that thickness. Its edges are straightened, and if that is not enough it is made "
                    + "thinner. So is an element at a node that CalculiX would leave free to spin.");

    /** An element is mended if its least Jacobian is under this share of its mean. */
    private static final double MIN_JACOBIAN_RATIO = 0.05;

    /** The share of its bulge, and of its thickness, that a folded element keeps in each round. */
    private static final double BULGE_FACTOR = 0.5;

    private static final double THICKNESS_FACTOR = 0.8;

    /** After so many rounds the edges are straight, and after so many the gate is left to report what is folded. */
    private static final int CURVED_ROUNDS = 2;

    private static final int MAX_ROUNDS = 12;

    private final PavedSurface paved;
    private final List<ShellSection> sections;
    private final ThicknessAssignment thicknesses;
    private final boolean quadratic;

    /** The share of its bulge that an edge keeps, where that is not all. */
    private final Map<Set<Integer>, Double> bulges = new HashMap<>();

    ShellBuilder(PavedSurface paved, List<ShellSection> sections, ThicknessAssignment thicknesses, boolean quadratic) {
        this.paved = paved;
        this.sections = sections;
        this.thicknesses = thicknesses;
        this.quadratic = quadratic;
    }

    MeshResult build(Recorder trace) {
        List<PavedSurface.Shell> elements = paved.elements();
        int[] mends = new int[elements.size()];
        for (int round = 0; ; round++) {
            MeshBuilder builder = assemble();
            MeshResult result = builder.result(patchNames());
            List<Integer> folded = Arrays.stream(Gate.unsolvableShells(result, MIN_JACOBIAN_RATIO))
                    .mapToObj(builder.storedOrder()::get)
                    .toList();
            if (!trace.check(IS_FOLDED, Subject.PART)
                    .above("elements that would turn inside out, or nearly, or spin", folded.size(), Limit.count(0))
                    .atMost("rounds of repair so far", round, Limit.count(MAX_ROUNDS))
                    .drawing(folded.stream()
                            .map(element -> Figure.loop(paved.corners(elements.get(element))))
                            .toList())
                    .passes()) {
                return result;
            }
            folded.forEach(element -> mend(element, mends[element]++));
        }
    }

    private void mend(int element, int earlier) {
        if (earlier <= CURVED_ROUNDS && quadratic) {
            for (Set<Integer> edge : paved.elements().get(element).edges()) {
                bulges.merge(edge, earlier < CURVED_ROUNDS ? Math.pow(BULGE_FACTOR, earlier + 1.0) : 0, Math::min);
            }
        } else {
            thicknesses.reduce(element, THICKNESS_FACTOR);
        }
    }

    private MeshBuilder assemble() {
        List<PavedSurface.Shell> elements = paved.elements();
        MeshBuilder builder = new MeshBuilder();
        paved.points().forEach(builder::add);
        thicknesses.atNodes().forEach(builder::setThickness);
        for (int i = 0; i < elements.size(); i++) {
            List<Integer> nodes = elements.get(i).nodes();
            Mesh.Element shell = new Mesh.Element(
                    ElementShape.flat(nodes.size()), nodes, elements.get(i).patch(), thicknesses.of(i));
            if (thicknesses.isTapered(i)) {
                builder.addTapered(shell);
            } else {
                builder.add(shell);
            }
            sections.get(i).wall().ifPresent(wall -> {
                builder.addFace(wall.front(), List.of(nodes));
                builder.addFace(wall.back(), List.of(nodes));
            });
        }
        if (quadratic) {
            paved.middles()
                    .forEach((edge, middle) -> builder.bend(
                            Collections.min(edge),
                            Collections.max(edge),
                            chord -> chord.towards(middle, bulges.getOrDefault(edge, 1.0))));
            builder.raiseOrder();
        }
        return builder;
    }

    private List<String> patchNames() {
        List<PavedSurface.Shell> elements = paved.elements();
        return IntStream.rangeClosed(1, elements.get(elements.size() - 1).patch() + 1)
                .mapToObj(patch -> "patch " + patch)
                .toList();
    }
}
