package org.thinwall.faces.evidence;

import java.util.List;
import java.util.function.Predicate;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/**
 * Decides whether the outer bottom and the outer wall are concave (the paper's figure 3). It goes by area, so that one
 * recess or lug does not decide.
 */
final class ConcaveTypeClassifier {
    private static final Rule IS_SUNKEN = Rule.ours(
            "faces.kind.concave-bottom",
            "The bottom is concave if most of its area lies in faces that are surrounded by concave edges.");
    private static final Rule IS_POCKETED = Rule.ours(
            "faces.kind.concave-wall",
            "The wall is concave if over a fifth of its area lies in pockets: faces that are surrounded by "
                    + "concave edges with protrusions or other faces that are not outer wall.");

    /** A face is sunk if this fraction of its outer loop is concave. */
    private static final double MIN_CONCAVE_LOOP_FRACTION = 0.8;

    /** The fraction of the outer bottom's area that is sunk, if the bottom is concave. */
    private static final Limit MIN_SUNK_BOTTOM_FRACTION = Limit.of(0.5, Unit.RATIO);
    /** The same for the outer wall. It is less, since pockets seldom lie on all sides. */
    private static final Limit MIN_SUNK_WALL_FRACTION = Limit.of(0.2, Unit.RATIO);

    private final UnblendedEdges edges;
    private final ThinShell shell;

    ConcaveTypeClassifier(ThinShell shell, UnblendedEdges edges) {
        this.shell = shell;
        this.edges = edges;
    }

    void classify() {
        shell.kind()
                .setBottom(isMostlySunk(
                        IS_SUNKEN,
                        FaceType.OUTER_BOTTOM,
                        face -> is(face, FaceType.OUTER_BOTTOM) || is(face, FaceType.OUTER_WALL),
                        MIN_SUNK_BOTTOM_FRACTION));
        shell.kind()
                .setWall(isMostlySunk(
                        IS_POCKETED,
                        FaceType.OUTER_WALL,
                        face -> !is(face, FaceType.OUTER_WALL),
                        MIN_SUNK_WALL_FRACTION));
    }

    private boolean is(FaceNode face, FaceType type) {
        return shell.finalTypes().is(face, type);
    }

    private boolean isMostlySunk(Rule rule, FaceType type, Predicate<FaceNode> by, Limit minFraction) {
        List<FaceNode> all = shell.faces(face -> is(face, type) && !edges.isFilletOrChamfer(face));
        List<FaceNode> sunk = all.stream()
                .filter(face -> edges.fraction(
                                face, UnblendedEdge::onOuterLoop, edge -> edge.isConcave() && by.test(edge.neighbour()))
                        >= MIN_CONCAVE_LOOP_FRACTION)
                .toList();
        return shell.trace()
                .check(rule, Subject.PART)
                .via(sunk)
                .above(
                        "share of the area in such faces",
                        all.isEmpty() ? 0 : Regions.area(sunk) / Regions.area(all),
                        minFraction)
                .passes();
    }
}
