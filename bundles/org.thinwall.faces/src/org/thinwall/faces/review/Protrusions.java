package org.thinwall.faces.review;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.faces.shell.Role;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Side;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Hole;
import org.thinwall.graph.Shape;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Takes what is neither skin nor link for protrusions, each on the side that it is rooted in. */
final class Protrusions {
    private static final Rule IS_REST = Rule.ours(
            "faces.review.protrusion.rest",
            "Faces that are no skin and do not cross the wall stand out from it: they are a protrusion.");
    private static final Rule IS_BORE_FLOOR = Rule.ours(
            "faces.review.protrusion.bore",
            "The floor of a round blind hole in a protrusion belongs to the protrusion.");
    private static final Rule IS_ROOTED_INSIDE = Rule.ours(
            "faces.review.protrusion.side",
            "A protrusion is inner if it meets the inner skin along more concave edges than the outer skin; "
                    + "else it is outer.");

    private final Body body;
    private final Shell shell;
    private final Recorder trace;

    Protrusions(Body body) {
        this.body = body;
        shell = body.shell();
        trace = shell.trace();
    }

    void takeRest() {
        Set<FaceNode> rest = new LinkedHashSet<>(body.plain(body::isOpen));
        while (!rest.isEmpty()) {
            List<FaceNode> lump = lumpOf(rest.iterator().next(), rest);
            trace.check(IS_REST, lump)
                    .measured("faces", lump.size(), Unit.COUNT)
                    .thenLabel(body.roles(), Role.PROTRUSION);
            settleSide(lump);
        }
        shell.graph().holes().stream().filter(hole -> !hole.through()).forEach(this::tryBoreFloor);
    }

    /** Takes out of a set the faces that hang together with one, by borders that are not concave. */
    private List<FaceNode> lumpOf(FaceNode first, Set<FaceNode> rest) {
        List<FaceNode> lump = new ArrayList<>(List.of(first));
        rest.remove(first);
        for (int i = 0; i < lump.size(); i++) {
            body.beyond(lump.get(i), border -> !border.isConcave()).stream()
                    .filter(rest::remove)
                    .forEach(lump::add);
        }
        return lump;
    }

    private void settleSide(List<FaceNode> lump) {
        double inner = root(lump, Side.INNER);
        double outer = root(lump, Side.OUTER);
        if (inner + outer > 0) {
            boolean inside = trace.check(IS_ROOTED_INSIDE, lump)
                    .above("root in the inner skin", inner, Limit.length(outer))
                    .passes();
            lump.forEach(face -> shell.sides().assign(face, inside ? Side.INNER : Side.OUTER));
        }
    }

    private double root(List<FaceNode> lump, Side side) {
        return lump.stream()
                .mapToDouble(face ->
                        body.length(face, border -> border.isConcave() && body.isSkin(border.neighbour(), side)))
                .sum();
    }

    private void tryBoreFloor(Hole hole) {
        List<FaceNode> walls = hole.faces().stream()
                .filter(face -> body.is(face, Role.PROTRUSION))
                .toList();
        List<FaceNode> floor =
                hole.faces().stream().filter(face -> body.is(face, Role.SKIN)).toList();
        if (!walls.isEmpty() && !floor.isEmpty()) {
            trace.check(IS_BORE_FLOOR, floor)
                    .via(walls)
                    .is("the hole is round", walls.stream().noneMatch(face -> face.shape() == Shape.PLANE))
                    .thenLabel(body.roles(), Role.PROTRUSION);
        }
    }
}
