package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.CadSurface.Foot;

/** Divides a polyline on the surface into steps that are equal in the size field, and shorter where it bends. */
final class PolylineDivider {
    /**
     * A place on the polyline.
     *
     * @param segment the number of the segment, from 0
     */
    record Mark(int segment, Vec3 point) {}

    /** A line of this many steps more than a whole number gets one more. */
    private static final double ROUND_UP = 0.3;

    /** One quadratic element has one curvature, so a flange or a rib of more local thicknesses than this gets two. */
    private static final double LONGEST_SINGLE_ELEMENT = 3.5;

    private final MeshingContext work;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Double> steps = new ArrayList<>();
    private Station last;
    private int segments;
    /** Its length in local thicknesses. */
    private double walls;

    /** A corner of the polyline, with its tangent if it is a feature line, and the surface on each side. */
    record Station(Vec3 point, Vec3 tangent, List<Foot> sides) {}

    PolylineDivider(MeshingContext work, Station start) {
        this.work = work;
        last = start;
        marks.add(new Mark(0, start.point));
        steps.add(0.0);
    }

    void extend(Station end) {
        Vec3 start = last.point;
        double turn = last.tangent.angleTo(end.tangent);
        double wall = 0;
        for (int i = 0; i < end.sides.size(); i++) {
            Vec3 from = last.sides.get(i).normal();
            Vec3 to = end.sides.get(i).normal();
            turn = Math.max(turn, from.angleTo(to));
            if (from.angleTo(to) > 1 && end.point.beyond(start, to.minus(from)) < 0) {
                wall = Math.max(wall, Math.max(wallBehind(last.sides.get(i)), wallBehind(end.sides.get(i))));
            }
        }
        BoundarySizeField sizes = work.sizes();
        double length = start.distanceTo(end.point);
        // The outside of a bend is longer, and has the same nodes.
        double outside = length + wall * Math.toRadians(turn);
        int pieces = 1 + (int) (2 * length / sizes.largest());
        for (int piece = 1; piece <= pieces; piece++) {
            Vec3 middle = start.towards(end.point, (piece - 0.5) / pieces);
            double scale = sizes.scale(middle);
            walls += length / pieces / scale;
            marks.add(new Mark(segments, start.towards(end.point, (double) piece / pieces)));
            steps.add(total()
                    + Math.min(length / sizes.least(scale), sizes.steps(outside, turn, sizes.at(middle), scale))
                            / pieces);
        }
        last = end;
        segments++;
    }

    private double wallBehind(Foot foot) {
        return work.walls().through(foot).map(WallFacePairs.Crossing::thickness).orElse(0.0);
    }

    /** The places between the steps, without the two ends. Takes whether the line spans a whole face. */
    List<Mark> divide(boolean spansFace) {
        int count = Math.max(spansFace && walls > LONGEST_SINGLE_ELEMENT ? 2 : 1, (int) (total() + 1 - ROUND_UP));
        List<Mark> division = new ArrayList<>();
        int next = 1;
        for (int i = 1; i < count; i++) {
            double wanted = total() * i / count;
            while (steps.get(next) < wanted) {
                next++;
            }
            double share = (wanted - steps.get(next - 1)) / (steps.get(next) - steps.get(next - 1));
            division.add(
                    new Mark(marks.get(next).segment, marks.get(next - 1).point.towards(marks.get(next).point, share)));
        }
        return division;
    }

    private double total() {
        return steps.get(steps.size() - 1);
    }
}
