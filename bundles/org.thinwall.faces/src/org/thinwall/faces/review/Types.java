package org.thinwall.faces.review;

import static org.thinwall.model.study.FaceType.FLANGE;
import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_PROTRUSION;
import static org.thinwall.model.study.FaceType.INNER_STEP_WALL;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_PROTRUSION;
import static org.thinwall.model.study.FaceType.OUTER_WALL;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Role;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Side;
import org.thinwall.graph.FaceNode;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Holds the paper's types against the roles: it confirms those that fit, and corrects the others. */
final class Types {
    private static final Rule FITS_ROLE = Rule.ours(
            "faces.review.type.role", "A face in the role of a protrusion or a flange has that type, on its side.");
    private static final Rule IS_WALL = Rule.ours(
            "faces.review.type.wall", "Steep skin that hangs from the rim or from a wall, and from no ledge, is wall.");
    private static final Rule IS_OUTERMOST = Rule.ours(
            "faces.review.type.outermost",
            "Tall, steep outer skin that sees nothing is wall, even if it does not hang from the rim.");
    private static final Rule IS_LEDGE = Rule.ours(
            "faces.review.type.ledge",
            "Skin that runs between a wall above and steep skin below is a ledge: step wall inside, and wall outside.");
    private static final Rule IS_RISER =
            Rule.ours("faces.review.type.riser", "Steep skin that hangs from a ledge has the type of that ledge.");
    private static final Rule IS_BOTTOM = Rule.ours(
            "faces.review.type.bottom",
            "Other skin with the other side behind it is bottom, unless it is steep and that other side is a wall.");
    private static final Rule IS_FOOT = Rule.ours(
            "faces.review.type.foot",
            "Outer skin that looks down and sees nothing is bottom, even with the wall behind it.");
    private static final Rule IS_DETAIL =
            Rule.ours("faces.review.type.detail", "A step or recess has the type of the skin that it is cut into.");
    private static final Rule IS_STRAY = Rule.ours(
            "faces.review.type.stray", "Skin that touches no other skin is wall if it is steep; else it is bottom.");
    private static final Rule IS_DRESSING = Rule.ours(
            "faces.review.type.dressing",
            "A fillet or chamfer in the skin has the type of a face that it rests on: "
                    + "bottom first, then step wall, then wall.");

    private static final List<FaceType> PRECEDENCE =
            List.of(INNER_BOTTOM, OUTER_BOTTOM, INNER_STEP_WALL, INNER_WALL, OUTER_WALL);
    private static final Set<FaceType> WALLS = EnumSet.of(INNER_WALL, INNER_STEP_WALL, OUTER_WALL);

    private final Body body;
    private final Shell shell;
    private final Recorder trace;
    private final Labels<FaceType> types;
    private final Limit along;
    /** The plain skin that is still to be judged. */
    private final Set<FaceNode> open;

    Types(Body body) {
        this.body = body;
        shell = body.shell();
        trace = shell.trace();
        types = shell.types();
        along = shell.get(FaceSettings.BORDER_SHARE);
        open = new LinkedHashSet<>(body.plain(face -> body.is(face, Role.SKIN)));
    }

    void review() {
        trace.step("Protrusions and flanges", this::followRoles);
        trace.step(
                "Walls and step walls",
                () -> body.spread(open, face -> tryWall(face) || tryLedge(face) || tryRiser(face)));
        trace.step("Bottoms", () -> List.copyOf(open).forEach(this::tryBottom));
        trace.step("Steps and recesses", () -> {
            body.spread(open, face -> tryDetail(face, border -> !border.isConcave()));
            body.spread(open, face -> tryDetail(face, border -> true));
            List.copyOf(open).forEach(this::goBySlope);
        });
        trace.step(
                "Fillets and chamfers",
                () -> shell.faces(face -> body.dressings().contains(face) && body.is(face, Role.SKIN))
                        .forEach(this::followSupports));
    }

    private void followRoles() {
        for (FaceNode face : shell.faces(face -> body.is(face, Role.PROTRUSION) || body.is(face, Role.FLANGE))) {
            FaceType protrusion = shell.isInner(face) ? INNER_PROTRUSION : OUTER_PROTRUSION;
            trace.check(FITS_ROLE, face).thenLabel(types, body.is(face, Role.FLANGE) ? FLANGE : protrusion);
        }
    }

    private boolean tryWall(FaceNode face) {
        Predicate<Border> hangs = border -> isRimOrWall(border.neighbour());
        if (!body.isBroad(face)) {
            return false;
        }
        if (body.share(face, hangs) == 0) {
            return shell.isOuter(face)
                    && body.isSteep(face)
                    && trace.check(IS_OUTERMOST, face)
                            .above("height", body.height(face), shell.walls(FaceSettings.LIP_HEIGHT))
                            .isNot("sees a face", shell.sight().ahead(face).isPresent())
                            .thenLabel(types, OUTER_WALL);
        }
        double underLedge = body.share(
                face,
                border -> border.isConvex()
                        && body.isSkin(border.neighbour(), Side.INNER)
                        && body.looksUp(border.neighbour()));
        double underRim = body.share(face, border -> body.is(border.neighbour(), Role.RIM));
        boolean underStep =
                body.share(face, border -> isSettled(border.neighbour(), INNER_STEP_WALL)) > body.share(face, hangs) / 2
                        && underRim == 0;
        return body.check(IS_WALL, face, hangs)
                .above("slope", body.slope(face), shell.get(FaceSettings.STEEP_ANGLE))
                .below("share of its edge under a ledge, less that under the rim", underLedge - underRim, along)
                .thenLabel(types, underStep ? INNER_STEP_WALL : wallOf(face));
    }

    private boolean tryLedge(FaceNode face) {
        Predicate<Border> underWall = border -> !border.isConvex() && isRimOrWall(border.neighbour());
        Predicate<Border> overRiser = border -> border.isConvex() && isRiser(border.neighbour(), face);
        FaceType type = shell.isInner(face) ? INNER_STEP_WALL : OUTER_WALL;
        return !body.isSteep(face)
                && body.share(face, underWall) > 0
                && body.share(face, overRiser) > 0
                && body.check(IS_LEDGE, face, underWall.or(overRiser))
                        .atLeast("share of its edge under a wall", body.share(face, underWall), along.times(2))
                        .atLeast("share over the step", body.share(face, overRiser), along.times(2.4))
                        .thenLabel(types, type);
    }

    private boolean tryRiser(FaceNode face) {
        Predicate<Border> underLedge = border -> border.isConvex()
                && isWall(border.neighbour())
                && !body.isSteep(border.neighbour())
                && isRiser(face, border.neighbour());
        return body.share(face, underLedge) > 0
                && body.check(IS_RISER, face, underLedge)
                        .thenLabel(types, shell.isInner(face) ? INNER_STEP_WALL : OUTER_WALL);
    }

    /** The side of a shallow pocket is too low to be a step of the wall. */
    private boolean isRiser(FaceNode face, FaceNode ledge) {
        return body.is(face, Role.SKIN)
                && shell.isInner(face) == shell.isInner(ledge)
                && shell.tilt(face) > shell.tilt(ledge)
                && body.isSteep(face)
                && body.height(face) > shell.walls(FaceSettings.STEP_HEIGHT).value() / 2;
    }

    private void tryBottom(FaceNode face) {
        boolean overhead = shell.isInner(face) ? body.looksDown(face) : body.looksUp(face);
        boolean roof = body.looksDown(face)
                && body.share(face, border -> border.isConcave() && isWall(border.neighbour())) >= 3 * along.value();
        if (overhead || (roof && face.width() < shell.gauge().unit())) {
            return;
        }
        if (body.isBroad(face)) {
            List<FaceNode> behind = body.behind(face);
            boolean wall = body.isSteep(face) && body.backed(face, body.reach(face), this::isWall) >= 0.5;
            boolean bottom = trace.check(IS_BOTTOM, face)
                    .via(behind)
                    .isNot("is steep, with a wall behind it", wall)
                    .offering(types, bottomOf(face))
                    .passes();
            settle(face, bottom ? bottomOf(face) : wallOf(face));
        } else if (shell.isOuter(face) && body.looksDown(face)) {
            trace.check(IS_FOOT, face)
                    .isNot("sees a face", shell.sight().ahead(face).isPresent())
                    .offering(types, OUTER_BOTTOM)
                    .then(() -> settle(face, OUTER_BOTTOM));
        }
    }

    private boolean tryDetail(FaceNode face, Predicate<Border> binding) {
        Predicate<Border> toHost = binding.and(border -> body.is(border.neighbour(), Role.SKIN)
                && !open.contains(border.neighbour())
                && shell.isInner(border.neighbour()) == shell.isInner(face));
        return body.beyond(face, toHost).stream()
                .max(Comparator.comparingLong(host -> Math.round(
                        99.7 * body.length(face, border -> border.neighbour().equals(host)))))
                .map(host -> trace.check(IS_DETAIL, face)
                        .via(host)
                        .thenLabel(types, types.of(host).orElseThrow()))
                .orElse(false);
    }

    private void goBySlope(FaceNode face) {
        boolean steep = trace.check(IS_STRAY, face)
                .above("slope", body.slope(face), shell.get(FaceSettings.STEEP_ANGLE))
                .passes();
        settle(face, steep ? wallOf(face) : bottomOf(face));
    }

    private void followSupports(FaceNode dressing) {
        List<FaceNode> supports = body.dressings().supports(dressing);
        PRECEDENCE.stream()
                .filter(type -> supports.stream().anyMatch(support -> shell.is(support, type)))
                .findFirst()
                .ifPresent(
                        type -> trace.check(IS_DRESSING, dressing).via(supports).thenLabel(types, type));
    }

    private boolean isRimOrWall(FaceNode face) {
        return body.is(face, Role.RIM) || body.is(face, Role.FLANGE) || isWall(face);
    }

    private boolean isWall(FaceNode face) {
        return WALLS.stream().anyMatch(type -> isSettled(face, type));
    }

    private FaceType wallOf(FaceNode face) {
        return shell.isInner(face) ? INNER_WALL : OUTER_WALL;
    }

    private FaceType bottomOf(FaceNode face) {
        return shell.isInner(face) ? INNER_BOTTOM : OUTER_BOTTOM;
    }

    private boolean isSettled(FaceNode face, FaceType type) {
        return body.is(face, Role.SKIN) && !open.contains(face) && shell.is(face, type);
    }

    private void settle(FaceNode face, FaceType type) {
        open.remove(face);
        types.assign(face, type);
    }
}
