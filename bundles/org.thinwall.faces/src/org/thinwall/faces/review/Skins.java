package org.thinwall.faces.review;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Role;
import org.thinwall.faces.shell.Shell;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Hole;
import org.thinwall.graph.Shape;
import org.thinwall.trace.Check;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the faces that are the two sides of the wall and bottom. */
final class Skins {
    private static final Rule IS_BACKED =
            Rule.ours("faces.review.skin.backed", "A face is skin if it has the other side close behind it.");
    private static final Rule IS_CROWN = Rule.ours(
            "faces.review.skin.crown",
            "A face that falls away at convex edges to the sides of a protrusion is its top, and no skin.");
    private static final Rule IS_BOSS_SIDE = Rule.ours(
            "faces.review.skin.boss-side",
            "A tight, convex cylinder on the inside is the side of a boss or lug, and no skin.");
    private static final Rule IS_BOSS_TOP = Rule.ours(
            "faces.review.skin.boss-top",
            "A narrow face around a bore, that falls away at its edge, is the top of a boss or lug, and no skin.");
    private static final Rule IS_THICK_WALL = Rule.ours(
            "faces.review.skin.thick",
            "A face with the other side somewhat further behind it is skin too, unless it is the top of a protrusion.");
    private static final Rule CONTINUES = Rule.ours(
            "faces.review.skin.step",
            "A face that convex or smooth edges bind mostly to skin is skin: a step, or the side of a recess. "
                    + "A wide one must be bound nearly all round.");
    private static final Rule FILLS_CORNER = Rule.ours(
            "faces.review.skin.corner",
            "A face that meets skin at concave edges nearly all round fills a corner of it, and is skin.");
    private static final Rule IS_RECESS = Rule.ours(
            "faces.review.skin.recess",
            "All within a blind hole or pocket that opens in skin is skin, as engraved lettering is.");
    private static final Rule JOINS_LINK = Rule.ours(
            "faces.review.link.edge",
            "A narrow face that convex or smooth edges bind mostly to the rim or a window belongs to it.");

    private static final Limit NEARLY_ALL = Limit.of(0.8, Unit.RATIO);
    private static final Limit MOST = Limit.of(0.55, Unit.RATIO);
    private static final Limit NEARLY_HALF = Limit.of(0.45, Unit.RATIO);

    private final Body body;
    private final Shell shell;
    private final Recorder trace;
    private final Labels<Role> roles;
    private final Set<FaceNode> crowns = new HashSet<>();

    Skins(Body body) {
        this.body = body;
        shell = body.shell();
        trace = shell.trace();
        roles = body.roles();
    }

    void findPlain() {
        for (FaceNode face : body.plain(face -> !isBore(face) && isBacked(face))) {
            if (isCrown(face)) {
                roles.remove(face);
            }
        }
    }

    /** Takes in the faces of thick stretches, among those that pass a test. */
    void findThick(Predicate<FaceNode> eligible) {
        for (FaceNode face : body.plain(eligible.and(face -> body.isOpen(face) && !isBore(face)))) {
            double share = body.overOtherSide(face);
            if (share > 0 && !isCrown(face) && !isBossSide(face)) {
                trace.check(IS_THICK_WALL, face)
                        .via(body.behind(face))
                        .atLeast("share so backed", share, shell.get(FaceSettings.SKIN_SHARE))
                        .below(
                                "share of its edge under a protrusion's top",
                                body.share(face, border -> border.isConvex() && crowns.contains(border.neighbour())),
                                shell.get(FaceSettings.BORDER_SHARE).times(1.5))
                        .is("is broad for its depth, or runs along the skin or rim", isBroadOrBound(face))
                        .then(() -> body.markBroad(face));
            }
        }
    }

    private boolean isBossSide(FaceNode face) {
        return face.shape() == Shape.CYLINDER
                && face.probes().get(0).curvature() > 0
                && shell.isInner(face)
                && trace.check(IS_BOSS_SIDE, face)
                        .atMost("radius", 1 / face.probes().get(0).curvature(), shell.walls(FaceSettings.SKIN_DEPTH))
                        .then(() -> crowns.add(face));
    }

    private boolean isBossTop(FaceNode face) {
        Predicate<Border> intoBore = border -> !border.outermost()
                && border.neighbour().hole().isPresent()
                && border.neighbour().shape() == Shape.CYLINDER;
        return body.share(face, intoBore) > 0
                && body.check(IS_BOSS_TOP, face, intoBore)
                        .atLeast(
                                "share of its edge at the bore",
                                body.share(face, intoBore),
                                shell.get(FaceSettings.BORDER_SHARE))
                        .atLeast(
                                "convex share of its outer loop",
                                body.shareAmong(face, Border::outermost, Border::isConvex),
                                NEARLY_HALF)
                        .atMost("width", face.width(), shell.walls(FaceSettings.STEP_HEIGHT))
                        .then(() -> crowns.add(face));
    }

    private boolean isBroadOrBound(FaceNode face) {
        return body.backed(face, 2.5 * face.width(), other -> true)
                        >= shell.get(FaceSettings.SKIN_SHARE).value()
                || body.share(face, border -> !border.isConcave() && roles.has(border.neighbour()))
                        >= 2 * shell.get(FaceSettings.BORDER_SHARE).value();
    }

    /** Lets skin, rim and windows take in the faces that are only details of them. */
    void grow() {
        body.plain(body::isOpen).forEach(this::isBossTop);
        findThick(face -> !crowns.contains(face));
        body.spread(
                new LinkedHashSet<>(body.plain(face -> body.isOpen(face) && !isBore(face))),
                face -> fillsCorner(face) || joinsNeighbours(face));
        shell.graph().holes().stream().filter(hole -> !hole.through()).forEach(this::tryRecess);
    }

    /** What lies behind the wall of a narrow blind hole says nothing about it. It goes by where it opens. */
    private boolean isBore(FaceNode face) {
        return face.hole().isPresent()
                && face.shape() == Shape.CYLINDER
                && face.probes().get(0).curvature() < -1 / (2 * shell.gauge().unit());
    }

    private boolean isBacked(FaceNode face) {
        double depth = Math.max(body.depth(FaceSettings.SKIN_DEPTH, face).value(), face.width());
        return trace.check(IS_BACKED, face)
                .via(body.behind(face))
                .measured("depth searched", depth, Unit.MILLIMETRES)
                .atLeast("share so backed", body.backedByOtherSide(face, depth), shell.get(FaceSettings.SKIN_SHARE))
                .then(() -> body.markBroad(face));
    }

    /** A wide face is judged by its outer loop alone, so that lettering in it does not count. */
    private boolean isCrown(FaceNode face) {
        boolean narrow = face.width() <= shell.walls(FaceSettings.SKIN_DEPTH).value();
        Predicate<Border> judged = border -> narrow || border.outermost();
        Predicate<Border> falls = border -> border.isConvex() && isFlank(border.neighbour());
        double share = body.shareAmong(face, judged, falls);
        double usual = body.usualDepth(face);
        return share > 0
                && body.check(IS_CROWN, face, falls)
                        .below(
                                "share that is no thicker than the skin usually is",
                                narrow && face.width() < usual / 2 ? 0 : body.backedByOtherSide(face, 1.05 * usual),
                                MOST)
                        .atLeast(
                                "share of its edge that falls away",
                                share,
                                shell.get(FaceSettings.BORDER_SHARE).times(3))
                        .above(
                                "share of its convex edge",
                                body.shareAmong(
                                        face,
                                        judged.and(border -> border.isConvex()
                                                && !border.neighbour().isThroughHole()),
                                        falls),
                                MOST)
                        .then(() -> crowns.add(face));
    }

    /** Whether a face has its own side behind it and is rooted at a concave edge, as the side of a protrusion is. */
    private boolean isFlank(FaceNode face) {
        return !body.is(face, Role.SKIN)
                && !body.is(face, Role.LINK)
                && !face.isThroughHole()
                && body.backedByOwnSide(face, Double.POSITIVE_INFINITY) >= 0.4
                && (body.share(face, Border::isConcave)
                                > shell.get(FaceSettings.BORDER_SHARE).value()
                        || (isFin(face) && face.width() > shell.gauge().unit()));
    }

    private boolean fillsCorner(FaceNode face) {
        Predicate<Border> inSkin = border -> border.isConcave() && body.is(border.neighbour(), Role.SKIN);
        return body.share(face, inSkin) > 0.5
                && body.check(FILLS_CORNER, face, inSkin)
                        .atLeast("share of its edge in skin", body.share(face, inSkin), NEARLY_ALL)
                        .thenLabel(roles, Role.SKIN);
    }

    private boolean joinsNeighbours(FaceNode face) {
        Predicate<Border> binds =
                border -> !border.isConcave() && !border.neighbour().isThroughHole();
        Predicate<Border> toSkin = binds.and(border -> body.is(border.neighbour(), Role.SKIN));
        Predicate<Border> toLink = binds.and(border -> body.is(border.neighbour(), Role.LINK));
        double skin = body.shareAmong(face, binds, toSkin);
        double link = body.shareAmong(face, binds, toLink);
        Limit step = shell.walls(FaceSettings.STEP_HEIGHT);
        if (link > skin) {
            return body.check(JOINS_LINK, face, toLink)
                    .atLeast("share of its binding edges", skin + link, MOST)
                    .atMost("width", face.width(), step)
                    .isNot("is in a blind hole", face.hole().isPresent())
                    .thenLabel(roles, Role.LINK);
        }
        if (skin == 0) {
            return false;
        }
        Check check = body.check(CONTINUES, face, toSkin)
                .atLeast(
                        "share of its binding edges",
                        skin + link,
                        face.width() <= step.value() ? NEARLY_HALF : NEARLY_ALL);
        check.isNot("is the top of a protrusion", crowns.contains(face));
        if (isFin(face)) {
            check.atMost("height, as it is one side of a fin", face.width(), step);
        }
        return check.thenLabel(roles, Role.SKIN);
    }

    /** A skirt has the skin of the wall behind it, and is no fin. */
    private boolean isFin(FaceNode face) {
        double near = shell.walls(FaceSettings.MAX_WALL).value();
        return body.backedByOwnSide(face, near) - body.backed(face, near, other -> body.is(other, Role.SKIN)) >= 0.5;
    }

    private void tryRecess(Hole hole) {
        List<FaceNode> open = hole.faces().stream()
                .filter(face -> !body.dressings().contains(face) && body.isOpen(face))
                .toList();
        List<FaceNode> hosts = hole.mouths().get(0).faces().stream()
                .flatMap(face -> body.dressings().supports(face).stream())
                .filter(face -> !hole.faces().contains(face))
                .distinct()
                .toList();
        if (!open.isEmpty() && !hosts.isEmpty()) {
            trace.check(IS_RECESS, open)
                    .via(hosts)
                    .is("opens in skin", hosts.stream().allMatch(host -> body.is(host, Role.SKIN)))
                    .thenLabel(roles, Role.SKIN);
        }
    }
}
