package org.thinwall.faces.review;

import java.util.List;
import java.util.stream.Stream;
import org.thinwall.faces.shell.Role;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Side;
import org.thinwall.graph.FaceNode;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Gives each fillet and chamfer the role of the faces that it rests on. */
final class DressingRoles {
    private static final Rule IS_ON_PROTRUSION = Rule.ours(
            "faces.review.dressing.protrusion", "A fillet or chamfer that rests on a protrusion is part of it.");
    private static final Rule CROSSES = Rule.ours(
            "faces.review.dressing.link",
            "One that rests on both skins, or on a face that crosses the wall, crosses it too, "
                    + "unless it leads down into the outer bottom.");
    private static final Rule IS_ON_FLANGE =
            Rule.ours("faces.review.dressing.flange", "One that rests on a flange is part of it. Any other is skin.");

    private final Body body;
    private final Shell shell;
    private final Recorder trace;

    DressingRoles(Body body) {
        this.body = body;
        shell = body.shell();
        trace = shell.trace();
    }

    void assign() {
        for (FaceNode face : shell.faces(body.dressings()::contains)) {
            List<FaceNode> supports = body.dressings().supports(face);
            Role role = roleOn(face, supports);
            body.roles().assign(face, role);
            supports.stream()
                    .filter(support -> body.is(support, role))
                    .findFirst()
                    .flatMap(shell.sides()::of)
                    .filter(side -> !shell.sides().is(face, side))
                    .ifPresent(side -> shell.sides().assign(face, side));
        }
    }

    private Role roleOn(FaceNode face, List<FaceNode> supports) {
        if (trace.check(IS_ON_PROTRUSION, face)
                .via(supports)
                .is("rests on one", any(supports, Role.PROTRUSION))
                .passes()) {
            return Role.PROTRUSION;
        }
        boolean bothSkins = Stream.of(Side.INNER, Side.OUTER)
                .allMatch(side -> supports.stream().anyMatch(other -> body.isSkin(other, side)));
        boolean intoBottom =
                supports.stream().anyMatch(other -> body.isSkin(other, Side.OUTER) && body.looksDown(other));
        if (trace.check(CROSSES, face)
                .via(supports)
                .is(
                        "rests on such faces",
                        bothSkins
                                || supports.stream().anyMatch(FaceNode::isThroughHole)
                                || (any(supports, Role.LINK) && !intoBottom))
                .passes()) {
            return Role.LINK;
        }
        return trace.check(IS_ON_FLANGE, face)
                        .via(supports)
                        .is("rests on one", any(supports, Role.FLANGE))
                        .passes()
                ? Role.FLANGE
                : Role.SKIN;
    }

    private boolean any(List<FaceNode> faces, Role role) {
        return faces.stream().anyMatch(face -> body.is(face, role));
    }
}
