package org.thinwall.mesh.paving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/** Closes the holes, cracks and notches of a mid-mesh that the solid does not have, one triangle at a time. */
final class GapFiller {
    /** A new triangle goes on from its border in a direction with at least this cosine: 55 degrees. */
    private static final double ONWARD_COSINE = 0.57;

    /** It spans a notch of at most so many degrees, and lies at least so many off any triangle that it meets. */
    private static final double WIDEST_NOTCH = 125;

    private static final double MIN_DIHEDRAL_ANGLE = 40;

    /** Its new edge is at most this many least sizes long, or in a lump as many times the depth round it. */
    private static final double LONGEST_SPAN = 4;

    /** That edge is tested this share of the way to the notch, and has to run this far to both ends in material. */
    private static final double SPAN_INSET = 0.05;

    private static final double SPAN_IN_MATERIAL = 0.8;

    /** The notch between a border edge and another edge that leaves the same node. */
    private record Notch(Edge border, Node other) {
        double angle() {
            return border.direction().angleTo(other.point.minus(border.from().point));
        }
    }

    private final MidMesh mesh;
    private final ElementSizes sizes;
    private final WallGauge gauge;

    GapFiller(MidMesh mesh, ElementSizes sizes, WallGauge gauge) {
        this.mesh = mesh;
        this.sizes = sizes;
        this.gauge = gauge;
    }

    /** Returns the triangles that it has added. */
    List<Triangle> fill() {
        List<Triangle> added = new ArrayList<>();
        Deque<Edge> open = new ArrayDeque<>(mesh.edges(Edge::isBorder));
        for (int budget = 2 * open.size(); !open.isEmpty() && added.size() < budget; ) {
            Edge border = open.poll();
            if (border.isBorder()) {
                narrowest(border).ifPresent(notch -> {
                    Triangle triangle = new Triangle(border.from(), border.to(), notch.other);
                    mesh.add(triangle);
                    added.add(triangle);
                    open.addAll(triangle.edges());
                });
            }
        }
        return added;
    }

    private Optional<Notch> narrowest(Edge border) {
        Vec3 outward = border.outward();
        return Stream.of(border, new Edge(border.to(), border.from()))
                .flatMap(edge -> edge.from().neighbours().stream().map(other -> new Notch(edge, other)))
                .filter(notch -> notch.other
                                .point
                                .minus(border.middle())
                                .across(border.direction())
                                .unit()
                                .dot(outward)
                        > ONWARD_COSINE)
                .filter(notch -> notch.angle() < WIDEST_NOTCH)
                .sorted(Comparator.comparingDouble(Notch::angle))
                .filter(notch -> isClear(notch) && isInMaterial(notch))
                .findFirst();
    }

    private static boolean isClear(Notch notch) {
        Triangle triangle = new Triangle(notch.border.from(), notch.border.to(), notch.other);
        return triangle.edges().stream()
                .allMatch(edge -> edge.triangles().stream()
                        .allMatch(old -> old.inward(edge).angleTo(triangle.inward(edge)) > MIN_DIHEDRAL_ANGLE));
    }

    /** Whether the material reaches a distance to both sides of a point. */
    private boolean isLump(Vec3 point, Vec3 normal, double distance) {
        return gauge.depth(point, normal, distance).isEmpty()
                && gauge.depth(point, normal.negated(), distance).isEmpty();
    }

    private boolean isInMaterial(Notch notch) {
        Edge span = new Edge(notch.border.to(), notch.other);
        Vec3 middle = span.middle().towards(notch.border.from().point, SPAN_INSET);
        double half = SPAN_IN_MATERIAL * span.length() / 2;
        Vec3 normal = span.direction().cross(notch.border.direction()).unit();
        return (span.length() < LONGEST_SPAN * sizes.least(span.wall())
                        || isLump(middle, normal, span.length() / LONGEST_SPAN))
                && gauge.isInside(middle, span.direction())
                && gauge.depth(middle, span.direction(), half).isEmpty()
                && gauge.depth(middle, span.direction().negated(), half).isEmpty();
    }
}
