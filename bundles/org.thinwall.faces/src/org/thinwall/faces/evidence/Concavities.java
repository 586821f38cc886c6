package org.thinwall.faces.evidence;

import java.util.List;
import java.util.function.Predicate;
import org.thinwall.faces.shell.Shell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Judges the bottom and wall types by the bulk of the skin, so that a recess or a lug does not decide them. */
final class Concavities {
    private static final Rule IS_SUNKEN = Rule.ours(
            "faces.kind.concave-bottom",
            "The bottom is concave if most of its area lies in faces that are surrounded by concave edges.");
    private static final Rule IS_POCKETED = Rule.ours(
            "faces.kind.concave-wall",
            "The wall is concave if over a fifth of its area lies in pockets: faces that are surrounded by "
                    + "concave edges with protrusions or other faces that are not outer wall.");

    /** A face is walled in if this share of its outer loop is concave. */
    private static final double ALL_ROUND = 0.8;

    private static final Limit MOST = Limit.of(0.5, Unit.RATIO);
    private static final Limit A_GOOD_PART = Limit.of(0.2, Unit.RATIO);

    private final Borders borders;
    private final Shell shell;

    Concavities(Shell shell, Borders borders) {
        this.shell = shell;
        this.borders = borders;
    }

    void judge() {
        shell.kinds()
                .setBottom(isWalledIn(
                        IS_SUNKEN,
                        FaceType.OUTER_BOTTOM,
                        face -> is(face, FaceType.OUTER_BOTTOM) || is(face, FaceType.OUTER_WALL),
                        MOST));
        shell.kinds()
                .setWall(isWalledIn(
                        IS_POCKETED, FaceType.OUTER_WALL, face -> !is(face, FaceType.OUTER_WALL), A_GOOD_PART));
    }

    private boolean is(FaceNode face, FaceType type) {
        return shell.finalTypes().is(face, type);
    }

    private boolean isWalledIn(Rule rule, FaceType type, Predicate<FaceNode> by, Limit share) {
        List<FaceNode> all = shell.faces(face -> is(face, type) && !borders.isFilletOrChamfer(face));
        List<FaceNode> walledIn = all.stream()
                .filter(face -> borders.share(
                                face, Border::outermost, border -> border.isConcave() && by.test(border.neighbour()))
                        >= ALL_ROUND)
                .toList();
        return shell.trace()
                .check(rule, Subject.PART)
                .via(walledIn)
                .above(
                        "share of the area in such faces",
                        all.isEmpty() ? 0 : Regions.area(walledIn) / Regions.area(all),
                        share)
                .passes();
    }
}
