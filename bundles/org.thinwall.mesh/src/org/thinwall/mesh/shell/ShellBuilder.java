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
import org.thinwall.mesh.paving.Pavement;
import org.thinwall.mesh.surface.Draft;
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
    private static final double MARGIN = 0.05;

    /** The share of its bulge, and of its thickness, that a folded element keeps in each round. */
    private static final double STRAIGHTER = 0.5;

    private static final double THINNER = 0.8;

    /** After so many rounds the edges are straight, and after so many the gate is left to report what is folded. */
    private static final int CURVED_ROUNDS = 2;

    private static final int MOST_ROUNDS = 12;

    private final Pavement pavement;
    private final List<Section> sections;
    private final Thicknesses thicknesses;
    private final boolean quadratic;

    /** The share of its bulge that an edge keeps, where that is not all. */
    private final Map<Set<Integer>, Double> bulges = new HashMap<>();

    ShellBuilder(Pavement pavement, List<Section> sections, Thicknesses thicknesses, boolean quadratic) {
        this.pavement = pavement;
        this.sections = sections;
        this.thicknesses = thicknesses;
        this.quadratic = quadratic;
    }

    MeshResult build(Recorder trace) {
        List<Pavement.Tile> tiles = pavement.tiles();
        int[] mends = new int[tiles.size()];
        for (int round = 0; ; round++) {
            Draft draft = assemble();
            MeshResult result = draft.result(patchNames());
            List<Integer> folded = Arrays.stream(Gate.unsolvableShells(result, MARGIN))
                    .mapToObj(draft.storedOrder()::get)
                    .toList();
            if (!trace.check(IS_FOLDED, Subject.PART)
                    .above("elements that would turn inside out, or nearly, or spin", folded.size(), Limit.count(0))
                    .atMost("rounds of repair so far", round, Limit.count(MOST_ROUNDS))
                    .drawing(folded.stream()
                            .map(tile -> Figure.loop(pavement.corners(tiles.get(tile))))
                            .toList())
                    .passes()) {
                return result;
            }
            folded.forEach(tile -> mend(tile, mends[tile]++));
        }
    }

    private void mend(int tile, int earlier) {
        if (earlier <= CURVED_ROUNDS && quadratic) {
            for (Set<Integer> edge : pavement.tiles().get(tile).edges()) {
                bulges.merge(edge, earlier < CURVED_ROUNDS ? Math.pow(STRAIGHTER, earlier + 1.0) : 0, Math::min);
            }
        } else {
            thicknesses.reduce(tile, THINNER);
        }
    }

    private Draft assemble() {
        List<Pavement.Tile> tiles = pavement.tiles();
        Draft draft = new Draft();
        pavement.points().forEach(draft::add);
        thicknesses.atNodes().forEach(draft::setThickness);
        for (int i = 0; i < tiles.size(); i++) {
            List<Integer> nodes = tiles.get(i).nodes();
            Mesh.Element shell = new Mesh.Element(
                    ElementShape.flat(nodes.size()), nodes, tiles.get(i).patch(), thicknesses.of(i));
            if (thicknesses.isTapered(i)) {
                draft.addTapered(shell);
            } else {
                draft.add(shell);
            }
            sections.get(i).wall().ifPresent(wall -> {
                draft.addFace(wall.front(), List.of(nodes));
                draft.addFace(wall.back(), List.of(nodes));
            });
        }
        if (quadratic) {
            pavement.middles()
                    .forEach((edge, middle) -> draft.bend(
                            Collections.min(edge),
                            Collections.max(edge),
                            chord -> chord.towards(middle, bulges.getOrDefault(edge, 1.0))));
            draft.raiseOrder();
        }
        return draft;
    }

    private List<String> patchNames() {
        List<Pavement.Tile> tiles = pavement.tiles();
        return IntStream.rangeClosed(1, tiles.get(tiles.size() - 1).patch() + 1)
                .mapToObj(patch -> "patch " + patch)
                .toList();
    }
}
