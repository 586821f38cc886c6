package org.thinwall.mesh.paving;

import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Planes;

/** Finds where a node belongs: midway through its wall, where mid-planes meet, or on the rim. */
final class Centring {
    /** In walls: a wall is measured this far from a line, which is clear of the walls that it meets there. */
    private static final double CLEARANCE = 0.9;

    private static final double BORDER_CLEARANCE = 0.3;
    /** In walls: at a corner, each line is measured this far along it. */
    private static final double CORNER_SETBACK = 0.6;
    /** The weight of a triangle's own plane, where rays find no wall. */
    private static final double UNMEASURED_WEIGHT = 0.1;
    /** Planes that meet at under about 15 degrees leave the node where it is. */
    private static final double DAMPING = 0.01;
    /** In walls: no node is moved further. */
    private static final double LONGEST_MOVE = 1.2;
    /** A line turns smoothly at a node by at most so many degrees. */
    private static final double SMOOTH_TURN = 25;

    private final WallGauge gauge;

    Centring(WallGauge gauge) {
        this.gauge = gauge;
    }

    /** Moves a node towards a point, as far as that turns none of its triangles over. */
    static void move(Node node, Vec3 target) {
        for (double share = 1; share > 0.2; share /= 2) {
            Vec3 point = node.point.towards(target, share);
            if (node.star.stream()
                    .allMatch(triangle ->
                            triangle.normal().dot(triangle.areaWith(node, point).unit()) > 0.3
                                    && triangle.shapeWith(node, point) >= Math.min(0.1, triangle.shape() / 2))) {
                node.point = point;
                return;
            }
        }
    }

    /** The place for a node that is nearest to a point. */
    Vec3 place(Node node, Vec3 near) {
        List<Edge> lines = node.lines().stream().filter(line -> !line.isSeam()).toList();
        if (lines.isEmpty()) {
            Vec3 normal = node.normal();
            Vec3 level = near.minus(normal.times(near.beyond(node.point, normal)));
            return gauge.wallAt(level, normal, node.wall)
                    .map(WallSample::middle)
                    .orElse(level);
        }
        Planes planes = new Planes(near);
        boolean isSmooth = lines.size() == 2 && isSmooth(lines.get(0), lines.get(1));
        for (Edge line : lines) {
            Vec3 tangent = isSmooth ? tangent(line, lines.get(1 - lines.indexOf(line))) : line.direction();
            Vec3 start =
                    isSmooth ? near : near.plus(tangent.times(Math.min(CORNER_SETBACK * node.wall, line.length() / 2)));
            for (Triangle side : line.triangles()) {
                measure(line, side, start, tangent, planes);
            }
        }
        Vec3 place = planes.solve(DAMPING);
        return place.distanceTo(near) < LONGEST_MOVE * node.wall ? place : near;
    }

    /** Where the middle of an edge belongs. */
    Vec3 middle(Edge edge) {
        if (!edge.isLine() || edge.isSeam()) {
            return gauge.wallAt(edge.middle(), edge.normal(), edge.wall())
                    .map(WallSample::middle)
                    .orElse(edge.middle());
        }
        Planes planes = new Planes(edge.middle());
        edge.triangles().forEach(side -> measure(edge, side, edge.middle(), edge.direction(), planes));
        return planes.solve(DAMPING);
    }

    /** Whether two lines that leave a node are one curve: they turn little, or the rim between them is round. */
    boolean isSmooth(Edge one, Edge other) {
        double turn = one.direction().angleTo(other.direction().negated());
        if (turn < SMOOTH_TURN || turn > 4 * SMOOTH_TURN + 30 || one.valence() != other.valence()) {
            return turn < SMOOTH_TURN;
        }
        Vec3 tangent = tangent(one, other);
        for (Triangle side : one.triangles()) {
            Vec3 inward = side.inward(one);
            double clearance = Math.min(CLEARANCE * one.from().wall, height(side, one));
            // The wall that bends with the line stands square to the line's plane.
            Vec3 across = inward.across(tangent).unit();
            Vec3 normal = tangent.cross(across);
            Optional<Vec3> found = one.isBorder() && Math.abs(other.direction().dot(side.normal())) < 0.3
                    ? gauge.rim(one.from().point, across.negated(), normal, one.from().wall, clearance)
                            .map(WallGauge.Rim::normal)
                    : Math.abs(other.direction().dot(side.normal())) < 0.3
                            ? Optional.empty()
                            : gauge.wallAt(one.from().point.plus(across.times(clearance)), normal, one.from().wall)
                                    .filter(wall -> wall.taper() < turn / 3)
                                    .map(WallSample::normal);
            if (found.filter(direction -> 90 - direction.angleToLine(tangent) < turn / 3)
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** The direction of a curve at the node that two of its chords leave, along the first. */
    static Vec3 tangent(Edge one, Edge other) {
        return one.direction()
                .times(other.length())
                .minus(other.direction().times(one.length()))
                .unit();
    }

    /** Adds the mid-plane of the wall on one side of a line, and its rim if the line is a border. */
    private void measure(Edge line, Triangle side, Vec3 start, Vec3 tangent, Planes planes) {
        double wall = line.from().wall;
        Vec3 inward = side.inward(line).across(tangent).unit();
        Vec3 normal = tangent.cross(inward);
        double room = height(side, line);
        double clearance = Math.min((line.isBorder() ? BORDER_CLEARANCE : CLEARANCE) * wall, 0.8 * room);
        Optional<WallSample> found = gauge.wallAt(start.plus(inward.times(clearance)), normal, wall);
        if (found.isPresent()) {
            planes.add(found.get().middle(), found.get().normal(), 1);
        } else {
            planes.add(line.nearest(start), side.normal(), UNMEASURED_WEIGHT);
        }
        if (line.isBorder()) {
            Vec3 level = found.map(WallSample::middle)
                    .map(middle -> middle.minus(inward.times(clearance)))
                    .orElse(start);
            gauge.rim(level, inward.negated(), found.map(WallSample::normal).orElse(normal), wall, room / 2)
                    .ifPresentOrElse(
                            rim -> planes.add(rim.point(), rim.normal(), 1),
                            () -> planes.add(line.nearest(start), side.inward(line), UNMEASURED_WEIGHT));
        }
    }

    private static double height(Triangle triangle, Edge base) {
        return 2 * triangle.area().length() / base.length();
    }
}
