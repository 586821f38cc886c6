package org.thinwall.tests;

import static org.thinwall.model.study.FaceType.FLANGE;
import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_PROTRUSION;
import static org.thinwall.model.study.FaceType.INNER_STEP_WALL;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_PROTRUSION;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.THROUGH_HOLE;
import static org.thinwall.model.study.FaceType.TRANSITION;
import static org.thinwall.tests.Moulding.SLACK;
import static org.thinwall.tests.Moulding.block;
import static org.thinwall.tests.Moulding.rod;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.FaceType;
import org.thinwall.tests.Moulding.Tool;

/** A shell with curved or sloping sides: a canopy, a round channel or a faceted dish, with a feature in each sector. */
final class GeneratedBowl implements Generated {
    private static final int SECTORS = 7;

    private final Moulding mould;
    private final Hull hull;
    private final double wall;
    private final double radius;
    private final double height;

    GeneratedBowl(long seed) {
        mould = new Moulding(seed);
        wall = mould.between(1, 3);
        int kind = mould.oneOf(4);
        radius = wall * (kind == 1 ? mould.between(6, 12) : mould.between(14, 36));
        height = radius * (kind == 1 ? 0.98 : mould.between(0.5, 0.95));
        hull = switch (kind) {
            case 0 -> new Hull.Capsule(radius, radius * mould.between(0.1, 0.8));
            case 1 -> new Hull.Channel(radius, radius * mould.between(2, 3.5), radius * mould.between(0.15, 0.6));
            default -> Hull.Facets.random(mould, radius, kind == 2 ? wall * mould.between(1.3, 2.5) : 0);
        };
        mould.say(hull.within(wall / 2) + "; copy t mid; " + hull.within(wall) + "; copy t hollow");
        mould.say(hull.within(0) + "; start; bcut s s hollow");
        mould.cut(above(height));
        rim();
        for (int i = 0; i < SECTORS; i++) {
            double turn = 2 * Math.PI * (i + mould.between(0.4, 0.6)) / SECTORS;
            Vec3 bearing = new Vec3(Math.cos(turn), Math.sin(turn), 0);
            if (mould.chance(0.55)) {
                onSkin(bearing);
            } else {
                atRim(bearing);
            }
        }
        if (mould.chance(0.5)) {
            inMiddle();
        }
        if (mould.chance(0.35)) {
            scallop();
        }
        mould.claim(point -> Math.abs(point.z() - height) < SLACK, TRANSITION);
        mould.say("tidy");
    }

    @Override
    public String script() {
        return mould.script();
    }

    @Override
    public Set<FaceType> types(Face face) {
        List<Probe> probes = Probe.all(face);
        List<Vec3> points = new ArrayList<>(Vec3.all(face.getPoints()));
        probes.forEach(probe -> points.add(probe.point()));
        return mould.typesAt(points).orElseGet(() -> typesOfSkin(probes));
    }

    private Set<FaceType> typesOfSkin(List<Probe> probes) {
        Probe probe = probes.get(0);
        boolean outer = hull.depth(probe.point().plus(probe.normal().times(SLACK))) < hull.depth(probe.point());
        FaceType bottom = outer ? OUTER_BOTTOM : INNER_BOTTOM;
        FaceType side = outer ? OUTER_WALL : INNER_WALL;
        if (probes.stream().allMatch(one -> one.normal().angleToLine(Vec3.Z) > 55)) {
            return Set.of(side);
        }
        return probes.stream().allMatch(one -> one.normal().angleToLine(Vec3.Z) < 20)
                ? Set.of(bottom)
                : Set.of(bottom, side);
    }

    /** A plain rim, one with a step or a groove, or a flange. */
    private void rim() {
        double low = height - walls(0.8, 1.5);
        switch (mould.oneOf(4)) {
            case 0 -> mould.cut(outside(above(low)), TRANSITION);
            case 1 -> {
                double reach = walls(1.5, 4);
                String band = hull.within(-reach) + Moulding.text("; box o -999 -999 % 1998 1998 %", low, height - low);
                Tool flange = new Tool(band + "; bcommon t t o", point -> point.z() > low - SLACK);
                mould.add(outside(flange), FLANGE);
            }
            case 2 -> {
                if (hull instanceof Hull.Capsule || hull instanceof Hull.Facets) {
                    sealedRim();
                }
            }
            default -> {}
        }
    }

    /** A rim that is thickened inwards, with a groove for a seal. */
    private void sealedRim() {
        double reach = walls(2.5, 4.5);
        double deep = walls(0.6, 1.3);
        mould.add(band(wall / 2, reach, height - deep - walls(0.6, 1.5)), INNER_WALL, TRANSITION);
        mould.cut(band(reach * mould.between(0.3, 0.5), 0.8 * reach, height - deep), TRANSITION);
    }

    /** What lies between two depths in the hull, from a height up to the rim. */
    private Tool band(double outer, double inner, double from) {
        String slice = Moulding.text("; box o -999 -999 % 1998 1998 %; bcommon t t o", from, height - from);
        return new Tool(
                hull.within(inner) + "; copy t core; " + hull.within(outer) + slice + "; bcut t t core",
                point -> point.z() > from - SLACK && hull.depth(point) > outer - SLACK);
    }

    /** A hole, a window, a boss, a pad or a spout, about halfway up the side. */
    private void onSkin(Vec3 bearing) {
        Vec3 spot = surface(
                hull.core(bearing, height),
                bearing.minus(Vec3.Z.times(mould.between(0.3, 0.9))).unit());
        Vec3 out = normal(spot);
        double size = Math.min(radius / 5, walls(1.3, 4));
        Vec3 deep = spot.minus(out.times(2 * wall));
        Vec3 top = new Vec3(spot.x(), spot.y(), spot.z() + (height - spot.z()) * mould.between(0.6, 0.95));
        Vec3 tip = spot.plus(out.times(walls(0.5, 4)));
        switch (mould.oneOf(8)) {
            case 0 -> mould.cut(rod(deep, tip, size, size), THROUGH_HOLE);
            case 1 -> mould.cut(bar(deep, tip, size, size * mould.between(0.2, 1)), THROUGH_HOLE);
            case 2, 3 -> {
                Vec3 foot = spot.minus(Vec3.Z.times(radius));
                mould.add(inside(rod(foot, top, size, size)), INNER_PROTRUSION);
                drill(foot, top, size / 2.5);
            }
            case 4 -> {
                mould.add(outside(rod(deep, tip, size, size)), OUTER_PROTRUSION);
                drill(deep, tip, size * mould.between(0.3, 0.7));
            }
            case 5 -> {
                mould.add(outside(bar(deep, tip, size, size * mould.between(0.3, 1))), OUTER_PROTRUSION);
                drill(deep, tip, size / 5);
            }
            case 6 -> mould.cut(outside(bar(deep, tip, size, size / 2)), OUTER_WALL, OUTER_BOTTOM);
            default -> {
                Vec3 foot = new Vec3(spot.x(), spot.y(), -walls(0, 2));
                mould.add(outside(rod(foot, top, size, size)), OUTER_PROTRUSION);
                drill(foot, top, size / 2.5);
            }
        }
    }

    /** A notch, an ear, a rib, a tab or a duct. */
    private void atRim(Vec3 bearing) {
        Vec3 spot = surface(hull.core(bearing, height), bearing);
        double size = Math.min(radius / 5, walls(1.5, 4));
        Vec3 sunk = spot.minus(Vec3.Z.times(walls(0.5, 1.5)));
        Vec3 far = bearing.times(2.5 * size + wall);
        switch (mould.oneOf(7)) {
            case 0 ->
                mould.cut(
                        bar(
                                spot.minus(bearing.times(radius / 2)),
                                spot.plus(far).plus(far),
                                size,
                                height / 4),
                        TRANSITION);
            case 1, 2 -> {
                mould.add(outside(bar(sunk.minus(far), sunk.plus(far), size, height - sunk.z())), OUTER_PROTRUSION);
                Vec3 seat = spot.plus(far.times(0.6));
                drill(seat.minus(Vec3.Z.times(3.1 * wall)), seat, size / 2);
            }
            case 3 -> {
                Vec3 foot = new Vec3(spot.x(), spot.y(), 0);
                Tool plate = bar(foot.minus(bearing.times(0.7 * radius)), foot, walls(0.25, 0.5), height - walls(0, 3));
                mould.add(inside(plate), INNER_PROTRUSION);
            }
            case 4 -> {
                Vec3 seat = spot.minus(far.times(0.7));
                mould.add(inside(bar(sunk.minus(far), sunk.plus(far), size, height - sunk.z())), INNER_PROTRUSION);
                Vec3 under = seat.minus(Vec3.Z.times(3.1 * wall));
                mould.cut(inside(rod(under, seat.plus(Vec3.Z), size / 3, size / 3)), THROUGH_HOLE, INNER_PROTRUSION);
            }
            case 5 -> duct(spot, bearing, Math.min(0.6 * height, Math.max(3 * wall, 0.3 * radius)));
            default -> {}
        }
    }

    /** The lower half of a pipe, whose cut faces carry the rim on. */
    private void duct(Vec3 spot, Vec3 bearing, double size) {
        Vec3 start = spot.minus(bearing.times(0.7 * radius));
        Vec3 mouth = spot.plus(bearing.times(4 * wall + size * mould.between(0.5, 2)));
        Tool pipe = rod(start, mouth, size, size);
        mould.add(outside(pipe), OUTER_WALL, OUTER_BOTTOM);
        mould.cut(rod(start, mouth.plus(bearing), size - wall, size - wall), INNER_WALL, INNER_STEP_WALL, INNER_BOTTOM);
        mould.cut(above(height));
        mould.claim(pipe.holds().and(point -> point.minus(mouth).dot(bearing) > -SLACK), TRANSITION);
    }

    /** A window in the middle of the bottom, which may have a collar outside. */
    private void inMiddle() {
        Vec3 spot = surface(Vec3.Z.times(height), Vec3.Z.negated());
        double size = radius * mould.between(0.15, 0.3) * (hull instanceof Hull.Channel ? 2.5 : 1);
        Vec3 tip = spot.minus(Vec3.Z.times(walls(1, 6)));
        Vec3 deep = spot.plus(Vec3.Z.times(2.5 * wall));
        if (mould.chance(0.5)) {
            mould.add(outside(rod(deep, tip, size + wall, size + wall)), OUTER_PROTRUSION);
        }
        mould.cut(rod(deep, tip.minus(Vec3.Z), size, size), THROUGH_HOLE);
    }

    /** Lowers the rim along a wide arc, right across the shell. */
    private void scallop() {
        double size = radius * mould.between(0.8, 3);
        Vec3 axis = new Vec3(radius * mould.between(-1, 1), 0, height + size - height * mould.between(0.08, 0.2));
        mould.cut(rod(axis.minus(Vec3.Y.times(900)), axis.plus(Vec3.Y.times(900)), size, size), TRANSITION);
    }

    private void drill(Vec3 from, Vec3 to, double size) {
        if (mould.chance(0.7)) {
            mould.cut(rod(from.towards(to, -0.01), to.towards(from, -0.01), size, size), THROUGH_HOLE);
        }
    }

    private static Tool above(double z) {
        return block(new Vec3(-999, -999, z), new Vec3(999, 999, 999));
    }

    /** A block about an axis, with half its level width and half its other. */
    private static Tool bar(Vec3 from, Vec3 to, double across, double high) {
        Vec3 axis = to.minus(from).unit();
        Vec3 side =
                axis.cross(Vec3.Z).length() < 0.01 ? Vec3.X : axis.cross(Vec3.Z).unit();
        Vec3 u = side.times(across);
        Vec3 v = side.cross(axis).times(high);
        List<Vec3> corners = List.of(
                from.minus(u).minus(v),
                from.plus(u).minus(v),
                from.plus(u).plus(v),
                from.minus(u).plus(v));
        Vec3 middle = from.midway(to);
        return new Tool(
                Moulding.prism(corners, to.minus(from)).script(),
                point -> Math.abs(point.minus(middle).dot(axis)) < from.distanceTo(middle) + SLACK
                        && Math.abs(point.minus(middle).dot(side)) < across + SLACK
                        && Math.abs(point.minus(middle).dot(v.unit())) < high + SLACK);
    }

    /** The part of a tool that lies beyond the middle of the wall. */
    private Tool outside(Tool tool) {
        return new Tool(tool.script() + "; bcut t t mid", tool.holds().and(point -> hull.depth(point) < 0.8 * wall));
    }

    private Tool inside(Tool tool) {
        return new Tool(tool.script() + "; bcommon t t mid", tool.holds().and(point -> hull.depth(point) > 0.4 * wall));
    }

    private Vec3 surface(Vec3 from, Vec3 direction) {
        Vec3 point = from;
        for (int i = 0; i < 60; i++) {
            point = point.plus(direction.times(hull.depth(point)));
        }
        return point;
    }

    private Vec3 normal(Vec3 spot) {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            sum = sum.plus(axis.times(hull.depth(spot) - hull.depth(spot.plus(axis.times(SLACK)))));
        }
        return sum.unit();
    }

    private double walls(double least, double most) {
        return wall * mould.between(least, most);
    }
}
