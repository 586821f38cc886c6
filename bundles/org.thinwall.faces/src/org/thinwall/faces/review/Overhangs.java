package org.thinwall.faces.review;

import java.util.function.Predicate;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Role;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Side;
import org.thinwall.graph.FaceNode;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;

/** Finds the flange: where the rim reaches out over the outer wall. */
final class Overhangs {
    private static final Rule IS_UNDERSIDE = Rule.ours(
            "faces.review.flange.underside",
            "Outer skin that reaches out from the wall, faces down and has the rim behind it is a flange.");
    private static final Rule IS_EDGE = Rule.ours(
            "faces.review.flange.edge",
            "A low, steep face that rises from a flange at a convex edge is the edge of that flange.");

    /** The roof of a recess in the wall is narrower than this many walls. */
    private static final double LEAST_REACH = 0.6;

    private final Body body;
    private final Shell shell;

    Overhangs(Body body) {
        this.body = body;
        shell = body.shell();
    }

    void find() {
        for (FaceNode underside :
                body.plain(face -> body.isSkin(face, Side.OUTER) && body.looksDown(face) && isUnderside(face))) {
            body.beyond(underside, Border::isConvex).stream()
                    .filter(face -> body.isSteep(face) && !face.isThroughHole() && !body.is(face, Role.FLANGE))
                    .forEach(face -> tryEdge(face, underside));
        }
    }

    private boolean isUnderside(FaceNode face) {
        double underRim =
                body.backed(face, shell.walls(FaceSettings.MAX_WALL).value(), other -> body.is(other, Role.LINK));
        Predicate<Border> overWall = border -> border.isConcave() && body.isSkin(border.neighbour(), Side.OUTER);
        return underRim > 0
                && shell.trace()
                        .check(IS_UNDERSIDE, face)
                        .via(body.behind(face))
                        .atLeast("share under the rim", underRim, shell.get(FaceSettings.SKIN_SHARE))
                        .atLeast(
                                "share of its edge at the wall",
                                body.share(face, overWall),
                                shell.get(FaceSettings.BORDER_SHARE))
                        .atLeast(
                                "width",
                                face.width(),
                                Limit.length(LEAST_REACH * shell.gauge().unit()))
                        .thenLabel(body.roles(), Role.FLANGE);
    }

    private void tryEdge(FaceNode face, FaceNode underside) {
        shell.trace()
                .check(IS_EDGE, face)
                .via(underside)
                .atMost("height", body.height(face), shell.walls(FaceSettings.MAX_WALL))
                .then(() -> {
                    body.roles().assign(face, Role.FLANGE);
                    shell.sides().assign(face, Side.OUTER);
                });
    }
}
