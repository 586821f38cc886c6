package org.thinwall.tests;

import static org.thinwall.model.study.FaceType.FLANGE;
import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_STEP_WALL;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.TRANSITION;
import static org.thinwall.tests.Moulding.SLACK;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.FaceType;

/**
 * A deep cover, a shallow tray or a flat lid, with draft, fillets, sloping sides and some kind of rim. {@link
 * GeneratedFeatures} adds the rest. An inset is a distance inwards from the outline of the rim.
 */
final class GeneratedShell implements Generated {
    final Moulding mould;
    final double wall;
    final double floor;
    final double length;
    final double width;
    final double height;
    /** The height up to which the sides slope or are rounded. */
    final double knee;
    /** The inset within which the floor is flat and free. */
    final double margin;

    final double corner;
    /** The height below which the rim leaves the wall plain. */
    double underRim;

    boolean levelRim = true;
    /** Whether the end at x = 0 is cut off. */
    boolean openEnd;

    private final double draft;
    private final double belly;
    /** The radii between the bottom and the wall, inside and outside. */
    private final double fillet;

    private final double edgeFillet;

    GeneratedShell(long seed) {
        mould = new Moulding(seed);
        wall = mould.between(1, 3.2);
        floor = mould.chance(0.5) ? wall : wall * mould.between(0.6, 1.5);
        double[] depths = {0, mould.between(0.8, 3), mould.between(3, 7), mould.between(7, 14), mould.between(8, 24)};
        double depth = wall * depths[mould.chance(0.1) ? 0 : 1 + mould.oneOf(4)];
        height = floor + depth;
        boolean sloping = depth > 5 * wall && mould.chance(0.4);
        draft = depth > 0 && mould.chance(0.5) ? Math.tan(Math.toRadians(mould.between(0.5, sloping ? 14 : 4))) : 0;
        fillet = sloping ? 0 : innerFillet(depth);
        edgeFillet = sloping ? 0 : outerFillet();
        knee = sloping ? Math.max(floor + wall, height * mould.between(0.25, 0.6)) : floor + fillet;
        belly = sloping ? knee * mould.between(0.25, 1.3) : 0;
        double deepest = inset(0) + 2 * wall + edgeFillet;
        margin = deepest + 4 * wall;
        width = 2 * margin + wall * mould.between(14, 36);
        length = Math.max(width + wall, 2 * margin + wall * mould.between(22, 60));
        corner = edgeFillet == 0 && mould.chance(0.35) ? 0 : deepest + wall * mould.between(0.5, 6);
        underRim = height;
        build();
    }

    @Override
    public String script() {
        return mould.script();
    }

    boolean isFlat() {
        return height == floor;
    }

    /** The inset of the outer wall at a height. */
    double inset(double z) {
        return (height - z) * draft + (z < knee ? belly * (1 - z / knee) : 0);
    }

    @Override
    public Set<FaceType> types(Face face) {
        List<Probe> probes = Probe.all(face);
        List<Vec3> points = new ArrayList<>(Vec3.all(face.getPoints()));
        probes.forEach(probe -> points.add(probe.point()));
        return mould.typesAt(points).orElseGet(() -> typesOfBody(probes));
    }

    private Set<FaceType> typesOfBody(List<Probe> probes) {
        Probe probe = probes.get(0);
        Vec3 point = probe.point();
        double up =
                probes.stream().mapToDouble(one -> one.normal().z()).average().orElseThrow();
        if (up > 0.99 && point.z() > height - SLACK && !isFlat()) {
            return Set.of(TRANSITION);
        }
        boolean outer = up < -0.99 || insetOf(point.plus(probe.normal().times(SLACK))) < insetOf(point) - SLACK / 100;
        if (Math.abs(up) > 0.99) {
            return Set.of(up < 0 ? OUTER_BOTTOM : INNER_BOTTOM);
        }
        if (isFlat() && up > -0.2) {
            return Set.of(TRANSITION, OUTER_WALL);
        }
        return typesOfSide(up, outer);
    }

    private Set<FaceType> typesOfSide(double up, boolean outer) {
        if (edgeFillet > 0 && Math.abs(up) > 0.2) {
            return outer
                    ? Set.of(OUTER_BOTTOM, OUTER_WALL)
                    : fillet > 2 * wall ? Set.of(INNER_BOTTOM, INNER_WALL) : Set.of(INNER_BOTTOM);
        }
        if (Math.abs(up) > 0.55) {
            return outer ? Set.of(OUTER_BOTTOM, OUTER_WALL) : Set.of(INNER_BOTTOM, INNER_WALL);
        }
        return Set.of(outer ? OUTER_WALL : INNER_WALL);
    }

    private double insetOf(Vec3 point) {
        double x = Math.abs(point.x() - length / 2) - length / 2 + corner;
        double y = Math.abs(point.y() - width / 2) - width / 2 + corner;
        return corner - (x > 0 && y > 0 && corner > 0 ? Math.hypot(x, y) : Math.max(x, y));
    }

    private double innerFillet(double depth) {
        return depth > 2.5 * wall && mould.chance(0.6) ? depth * mould.between(0.05, 0.45) : 0;
    }

    private double outerFillet() {
        return fillet > 0 ? fillet + floor : mould.chance(0.4) ? floor * mould.between(0.3, 0.8) : 0;
    }

    private void build() {
        body();
        if (!isFlat()) {
            rim();
        }
        new GeneratedFeatures(this).add();
        if (!levelRim) {
            slopeRim();
        } else if (!isFlat() && mould.chance(0.5)) {
            new GeneratedEndFeatures(this).add();
        }
        if (levelRim && !openEnd && underRim - knee > wall && mould.chance(0.6)) {
            new GeneratedRimFeatures(this).add();
        }
        mould.say("tidy");
    }

    private void body() {
        loft(0, 0, height);
        mould.say(edgeFillet > 0 ? "round 0 %; start" : "start", edgeFillet);
        if (!isFlat()) {
            loft(wall, floor, height + 1);
            mould.say(fillet > 0 ? "round % %; cut" : "cut", floor, fillet);
        }
        if (height > 6 * wall && belly + fillet + draft == 0 && mould.chance(0.5)) {
            double ledge = height * mould.between(0.3, 0.6);
            mould.add(ring(wall / 2, wall * mould.between(1.5, 2), floor, ledge), INNER_STEP_WALL);
        } else if (belly + edgeFillet + draft == 0 && !isFlat() && mould.chance(0.4)) {
            mould.cut(
                    ring(-1, wall * mould.between(0.3, 0.6), -1, height * mould.between(0.2, 0.5)),
                    OUTER_WALL,
                    OUTER_BOTTOM);
        }
    }

    private void loft(double offset, double from, double to) {
        double[] heights = belly > 0 ? new double[] {from, knee, to} : new double[] {from, to};
        StringBuilder wires = new StringBuilder();
        for (int i = 0; i < heights.length; i++) {
            mould.say(
                    "outline w" + i + " % % % % %",
                    length,
                    width,
                    offset * (belly > 0 && i == 0 ? Math.hypot(1, belly / knee) : 1) + inset(heights[i]),
                    corner,
                    heights[i]);
            wires.append(" w").append(i);
        }
        mould.say(draft + belly > 0 ? "thrusections t 1 1" + wires : "mkplane q w0; prism t q 0 0 %", to - from);
    }

    private void rim() {
        double lip = Math.min(mould.between(0.5, 1.6) * wall, (height - floor) / 2);
        double low = height - lip;
        int kind = mould.oneOf(draft > 0.08 ? 4 : 12);
        switch (kind) {
            case 0, 11 -> levelRim = height < 5 * wall;
            case 1 -> {
                mould.soften(new Box(new Vec3(-9, -9, height), new Vec3(999, 999, height)), wall / 4);
                mould.claim(point -> point.z() > height - wall / 2, TRANSITION);
            }
            case 2, 10 -> {
                if (height - knee > 4 * wall) {
                    flange();
                }
            }
            case 4, 5 -> mould.cut(ring(-1, wall * mould.between(0.4, 0.65), low, height + 1), TRANSITION);
            case 6, 7 -> mould.cut(ring(wall * mould.between(0.35, 0.6), 1.3 * wall, low, height + 1), TRANSITION);
            case 8 -> mould.add(ring(wall / 3, 2 * wall / 3, height, height + lip), TRANSITION);
            case 9 -> mould.cut(ring(wall / 3, 2 * wall / 3, low, height + 1), TRANSITION);
            default -> {}
        }
        if (kind >= 4 && kind <= 9 && mould.chance(0.4)) {
            double top = kind == 8 ? height + lip : height;
            mould.soften(new Box(new Vec3(-9, -9, top), new Vec3(999, 999, top)), wall / 8);
            mould.claim(point -> point.z() > top - wall / 4, TRANSITION);
        }
        underRim = kind >= 4 && kind <= 9 ? low : kind == 1 ? height - wall / 2 : underRim;
    }

    /** A plain flange, or a thick one with a groove for a seal. */
    private void flange() {
        double reach = wall * mould.between(1.2, 5);
        boolean sealed = mould.chance(0.4);
        underRim = height - wall * (sealed ? mould.between(1.5, 2.5) : mould.between(0.8, 1.3));
        Moulding.Tool collar = ring(-reach, wall / 2, underRim, height);
        if (sealed) {
            mould.add(collar, FLANGE, OUTER_WALL);
        } else {
            mould.add(collar, FLANGE);
        }
        if (mould.chance(0.4)) {
            mould.soften(new Box(new Vec3(-99, -99, underRim), new Vec3(999, 999, underRim)), wall / 3);
            mould.claim(
                    point -> Math.abs(point.z() - underRim) < 0.4 * wall && insetOf(point) < inset(underRim) + wall / 4,
                    FLANGE,
                    OUTER_WALL);
        }
        if (sealed) {
            mould.cut(ring(-0.6 * reach, 0, height - 0.8 * wall, height + 1), TRANSITION);
        }
        mould.claim(point -> point.z() > height - SLACK, TRANSITION);
    }

    private void slopeRim() {
        double drop = (height - knee) * mould.between(0.1, 0.35);
        Vec3 start = new Vec3(length * mould.between(0.1, 0.5), -9, height + 0.01);
        Vec3 end = new Vec3(length + 9, -9, height - drop);
        Vec3 normal = end.minus(start).cross(Vec3.Y).unit();
        mould.cut(Moulding.prism(
                List.of(start, end, new Vec3(end.x(), -9, height + 99), start.plus(Vec3.Z.times(99))),
                Vec3.Y.times(999)));
        mould.claim(
                point -> Math.abs(point.minus(start).dot(normal)) < SLACK && insetOf(point) < 2 * wall + drop * draft,
                TRANSITION);
    }

    private Moulding.Tool ring(double outer, double inner, double from, double to) {
        String outline = "outline q % % % % %; mkplane q q; prism ";
        return new Moulding.Tool(
                Moulding.text(outline + "o q 0 0 %; ", length, width, outer, corner, from, to - from)
                        + Moulding.text(outline + "t q 0 0 %; ", length, width, inner, corner, from - 1, to - from + 2)
                        + "bcut t o t",
                point -> point.z() > from - SLACK
                        && point.z() < to + SLACK
                        && insetOf(point) > outer - SLACK
                        && insetOf(point) < inner + SLACK);
    }
}
