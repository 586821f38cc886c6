package org.thinwall.faces.review;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Role;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Side;
import org.thinwall.graph.FaceNode;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the faces that cross the wall from the outer to the inner skin, on the rim and in windows. */
final class Links {
    private static final Rule IS_RIM_TOP = Rule.ours(
            "faces.review.link.top",
            "An upward face that falls away to the inner wall on one side and to the outside on the other is the top "
                    + "of the rim.");
    private static final Rule IS_WALL_TOP = Rule.ours(
            "faces.review.link.wall-top",
            "A wide upward face that is no skin, and on which the outer skin ends, is the top of a thickened rim.");
    private static final Rule IS_BRIDGE = Rule.ours(
            "faces.review.link.bridge", "A face that runs along both skins at convex edges crosses the wall.");
    private static final Rule IS_LIP = Rule.ours(
            "faces.review.link.lip",
            "A low, steep face that stands on a narrow shoulder may be the side of a lip or groove on the rim.");
    private static final Rule IS_BETWEEN = Rule.ours(
            "faces.review.link.between",
            "A narrow face crosses the wall if a short way leads from it to the outer skin on one side, "
                    + "and to the inner skin on the other.");
    private static final Rule IS_NO_LIP = Rule.ours(
            "faces.review.link.no-lip",
            "Skin that looked like a lip is skin again if no way across the wall leads over it.");

    /**
     * The most faces between a link and a skin. A rim with a groove and a step has seven from one skin to the other.
     */
    private static final int HOPS = 7;

    private final Body body;
    private final Skins skins;
    private final Shell shell;
    private final Labels<Role> roles;
    private final Limit along;
    private final Set<FaceNode> lips = new HashSet<>();

    Links(Body body, Skins skins) {
        this.body = body;
        this.skins = skins;
        shell = body.shell();
        roles = body.roles();
        along = shell.get(FaceSettings.BORDER_SHARE);
    }

    void find() {
        List<FaceNode> skin = body.plain(face -> body.is(face, Role.SKIN));
        body.plain(body::looksUp).forEach(this::tryRimTop);
        body.plain(body::isSteep).forEach(this::tryLip);
        body.plain(face -> !body.is(face, Role.LINK)).forEach(this::tryBridge);
        body.plain(face -> body.isOpen(face) && body.looksUp(face)).forEach(this::tryWallTop);
        skins.findThick(face -> !lips.contains(face) && !isNarrow(face));
        Map<FaceNode, Integer> fromOuter = hopsFrom(Side.OUTER);
        Map<FaceNode, Integer> fromInner = hopsFrom(Side.INNER);
        body.plain(face -> body.isOpen(face) && fromOuter.containsKey(face) && fromInner.containsKey(face))
                .forEach(face -> tryBetween(face, fromOuter, fromInner));
        skin.stream()
                .filter(body::isOpen)
                .forEach(lip -> shell.trace().check(IS_NO_LIP, lip).thenLabel(roles, Role.SKIN));
    }

    /** Ribs may end flush with the rim, so its outer loop alone is asked to meet the outside. */
    private void tryRimTop(FaceNode face) {
        Predicate<Border> toWall = border -> border.isConvex() && isInnerWall(border.neighbour());
        Predicate<Border> underWall =
                border -> border.isConcave() && isInnerWall(border.neighbour()) && body.is(face, Role.SKIN);
        Predicate<Border> toOutside = border -> border.isConvex() && shell.isOuter(border.neighbour());
        if (body.share(face, toWall) > 0 && body.share(face, toOutside) > 0) {
            body.check(IS_RIM_TOP, face, toWall.or(toOutside))
                    .atLeast(
                            "share of its outer loop at the outside",
                            body.shareAmong(face, Border::outermost, toOutside),
                            along.times(2.5))
                    .atLeast(
                            "inner wall over outside along its edge",
                            (body.length(face, toWall) - body.length(face, underWall)) / body.length(face, toOutside),
                            Limit.of(0.5, Unit.RATIO))
                    .thenLabel(roles, Role.LINK);
        }
    }

    private void tryWallTop(FaceNode face) {
        Predicate<Border> atSkin = border -> body.isSkin(border.neighbour(), Side.OUTER);
        if (body.share(face, atSkin.and(Border::isConvex)) > 0) {
            body.check(IS_WALL_TOP, face, atSkin)
                    .atLeast(
                            "share of its outer loop over the outer skin",
                            body.shareAmong(face, Border::outermost, atSkin.and(Border::isConvex)),
                            along.times(2.5))
                    .below(
                            "share under the outer skin",
                            body.share(face, atSkin.and(Border::isConcave)),
                            along.times(0.5))
                    .above("width", face.width(), shell.walls(FaceSettings.STEP_HEIGHT))
                    .thenLabel(roles, Role.LINK);
        }
    }

    private boolean isInnerWall(FaceNode face) {
        return shell.isInner(face)
                && body.isSteep(face)
                && body.overOtherSide(face)
                        >= shell.get(FaceSettings.SKIN_SHARE).value();
    }

    private void tryLip(FaceNode face) {
        Predicate<Border> onShoulder = border -> border.isConcave() && isShoulder(border.neighbour());
        if (body.share(face, onShoulder) > 0) {
            body.check(IS_LIP, face, onShoulder)
                    .atLeast("share of its edge on the shoulder", body.share(face, onShoulder), along)
                    .atMost("height", body.height(face), shell.walls(FaceSettings.LIP_HEIGHT))
                    .then(() -> {
                        lips.add(face);
                        roles.remove(face);
                    });
        }
    }

    private boolean isShoulder(FaceNode face) {
        return body.looksUp(face) && !body.is(face, Role.SKIN) && isNarrow(face);
    }

    private boolean isNarrow(FaceNode face) {
        return face.width() <= shell.walls(FaceSettings.STEP_HEIGHT).value();
    }

    private void tryBridge(FaceNode face) {
        Predicate<Border> toInner = border -> border.isConvex() && body.isSkin(border.neighbour(), Side.INNER);
        Predicate<Border> toOuter = border -> border.isConvex() && body.isSkin(border.neighbour(), Side.OUTER);
        if (body.share(face, toInner) > 0 && body.share(face, toOuter) > 0) {
            // Skin gives way only to firmer evidence.
            Limit least = along.times(body.is(face, Role.SKIN) ? 2.5 : isNarrow(face) ? 0.8 : 1.7);
            body.check(IS_BRIDGE, face, toInner.or(toOuter))
                    .atLeast("share of its edge at the inner skin", body.share(face, toInner), least)
                    .atLeast("share at the outer skin", body.share(face, toOuter), least)
                    .thenLabel(roles, Role.LINK);
        }
    }

    /** How many narrow faces away from the skin of a side each face is; 0 for that skin itself. */
    private Map<FaceNode, Integer> hopsFrom(Side side) {
        Map<FaceNode, Integer> hops = new HashMap<>();
        Predicate<Border> leadsBack = border ->
                hops.containsKey(border.neighbour()) && !(border.isConcave() && body.is(border.neighbour(), Role.SKIN));
        List<FaceNode> front = body.plain(face -> body.isSkin(face, side));
        for (int hop = 0; hop <= HOPS; hop++) {
            for (FaceNode face : front) {
                hops.put(face, hop);
            }
            front = front.stream()
                    .flatMap(face -> body.beyond(face, border -> true).stream())
                    .distinct()
                    .filter(face -> !hops.containsKey(face)
                            && isPassable(face)
                            && body.share(face, leadsBack) >= 1.5 * along.value())
                    .toList();
        }
        return hops;
    }

    private boolean isPassable(FaceNode face) {
        return body.is(face, Role.LINK) || (body.isOpen(face) && (isNarrow(face) || lips.contains(face)));
    }

    private void tryBetween(FaceNode face, Map<FaceNode, Integer> fromOuter, Map<FaceNode, Integer> fromInner) {
        Predicate<Border> outwards = towards(face, fromOuter, fromInner);
        Predicate<Border> inwards = towards(face, fromInner, fromOuter);
        body.check(IS_BETWEEN, face, outwards.or(inwards))
                .atLeast("share of its edge that leads outwards", body.share(face, outwards), along.times(1.5))
                .atLeast("share that leads inwards", body.share(face, inwards), along.times(1.5))
                .thenLabel(roles, Role.LINK);
    }

    /** The borders that lead nearer to one skin, and no nearer to the other. Skin is left at convex edges only. */
    private Predicate<Border> towards(FaceNode face, Map<FaceNode, Integer> near, Map<FaceNode, Integer> far) {
        int unreached = Integer.MAX_VALUE;
        return border -> near.getOrDefault(border.neighbour(), unreached) < near.getOrDefault(face, unreached)
                && far.getOrDefault(border.neighbour(), unreached) >= far.getOrDefault(face, unreached)
                && !(border.isConcave() && body.is(border.neighbour(), Role.SKIN));
    }
}
