package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Side;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** The triangles of one face, and the normals at their corners. */
record FaceMesh(Face face, TriangleMesh triangles, TriangleMesh normals) {
    private static final Rule IS_REDONE = Rule.ours(
            "mesh.tessellation",
            "A face that the kernel's triangles do not cover, or cover without fitting its neighbours, "
                    + "is triangulated anew from its outline.");

    /** Chords alone lose less than this share of an area. */
    private static final Limit AREA_ERROR = Limit.of(0.15, Unit.RATIO);

    /** The kernel's tessellation, unless it has failed and a better one can be made. */
    static FaceMesh of(Face face, Solid solid, Chart chart, Recorder trace) {
        FaceMesh given = new FaceMesh(face, face.getPoints(), face.getNormals(), face.getTriangles());
        if (given.areaError() <= AREA_ERROR.value() && !hasHangingNode(face)) {
            return given;
        }
        FaceMesh redone = within(chart.loops(), solid, chart).orElse(given);
        return trace.check(IS_REDONE, Subject.face(face.getId()))
                        .measured("area error of the kernel's triangles", given.areaError(), Unit.RATIO)
                        .below("area error of the new triangles", redone.areaError(), AREA_ERROR)
                        .passes()
                ? redone
                : given;
    }

    private FaceMesh(Face face, float[] points, float[] normals, int[] corners) {
        this(face, new TriangleMesh(points, corners), new TriangleMesh(normals, corners));
    }

    static FaceMesh empty(Face face) {
        return new FaceMesh(face, new float[0], new float[0], new int[0]);
    }

    FaceMesh plus(FaceMesh other) {
        return new FaceMesh(
                face,
                joined(triangles, other.triangles),
                joined(normals, other.normals),
                IntStream.range(0, 3 * (triangles.size() + other.triangles.size()))
                        .toArray());
    }

    /** The points of the tessellation on a side of a loop, in the loop's order. */
    static List<Vec3> pointsAlong(Side side, Solid solid) {
        List<Vec3> points = new ArrayList<>(
                side.edge() == 0
                        ? List.of()
                        : Vec3.all(solid.getEdges().get(side.edge() - 1).getPoints()));
        if (side.reversed()) {
            Collections.reverse(points);
        }
        return points;
    }

    private static float[] joined(TriangleMesh one, TriangleMesh other) {
        return Vec3.packed(Stream.of(one, other)
                .flatMap(mesh -> IntStream.range(0, mesh.size()).boxed().flatMap(i -> mesh.corners(i).stream()))
                .toList());
    }

    /** Whether the border of its triangles has a node that its edges lack. The kernel's strips for rays have many. */
    private static boolean hasHangingNode(Face face) {
        int[] corners = face.getTriangles();
        Set<List<Integer>> sides = new HashSet<>();
        for (int i = 0; i < corners.length; i++) {
            sides.add(List.of(corners[i], corners[i % 3 == 2 ? i - 2 : i + 1]));
        }
        Set<Vec3> onEdges = face.getLoops().stream()
                .flatMap(loop -> loop.getCoedges().stream())
                .flatMap(coedge -> Vec3.all(coedge.getEdge().getPoints()).stream())
                .collect(Collectors.toSet());
        List<Vec3> points = Vec3.all(face.getPoints());
        return sides.stream()
                .filter(side -> !sides.contains(List.of(side.get(1), side.get(0))))
                .anyMatch(side -> !onEdges.contains(points.get(side.get(0))));
    }

    private double areaError() {
        double area = IntStream.range(0, triangles.size())
                .mapToDouble(i -> triangles.area(i).length())
                .sum();
        return Math.abs(area / face.getArea() - 1);
    }

    /** Triangulates a face within the first of some loops and outside the others. It fits its neighbours. */
    static Optional<FaceMesh> within(List<List<Side>> loops, Solid solid, Chart chart) {
        Map<Coordinate, Vec3> points = new HashMap<>();
        GeometryFactory factory = new GeometryFactory();
        List<Coordinate> corners;
        try {
            List<LinearRing> rings = loops.stream()
                    .map(loop -> factory.createLinearRing(outline(loop, solid, points)))
                    .toList();
            corners = new ParametricTriangulation(
                            chart,
                            factory.createPolygon(
                                    rings.stream().findFirst().orElseGet(factory::createLinearRing),
                                    rings.stream().skip(1).toArray(LinearRing[]::new)))
                    .corners();
        } catch (IllegalArgumentException | IllegalStateException e) {
            // The outline crosses itself.
            return Optional.empty();
        }
        return Optional.of(new FaceMesh(
                solid.getFaces().get(chart.id() - 1),
                Vec3.packed(corners.stream()
                        .map(uv -> points.computeIfAbsent(uv, chart::lift))
                        .toList()),
                Vec3.packed(corners.stream().map(chart::normal).toList()),
                IntStream.range(0, corners.size()).toArray()));
    }

    private static Coordinate[] outline(List<Side> loop, Solid solid, Map<Coordinate, Vec3> points) {
        CoordinateList ring = new CoordinateList();
        for (Side side : loop) {
            List<Vec3> along = pointsAlong(side, solid);
            for (int i = 0; i + 1 < along.size(); i++) {
                Vec3 point = along.get(i);
                Coordinate uv = side.face().flatten(point, side.at((double) i / (along.size() - 1)));
                points.put(uv, point);
                ring.add(uv, false);
            }
        }
        ring.closeRing();
        return ring.toCoordinateArray();
    }
}
