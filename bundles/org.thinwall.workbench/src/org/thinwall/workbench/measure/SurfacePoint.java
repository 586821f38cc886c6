package org.thinwall.workbench.measure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Face;

/** A point on a face, with the unit normal that points out of the material. */
record SurfacePoint(Face face, Vec3 point, Vec3 normal) {
    /**
     * Takes a point from a face's triangles to its surface. The nodes lie on that and have its normals, and a chord of
     * an arc lies as far inside it as their tangent planes lie outside, on average.
     */
    static SurfacePoint near(Face face, Vec3 onTriangles) {
        int[] triangles = face.getTriangles();
        int nearest = IntStream.range(0, triangles.length / 3)
                .boxed()
                .min(Comparator.comparingDouble(triangle -> gap(corners(face, triangle), onTriangles)))
                .orElseThrow();
        List<Vec3> corners = corners(face, nearest);
        double[] weights = weights(corners, onTriangles);
        Vec3 normal = Vec3.ZERO;
        Vec3 lift = Vec3.ZERO;
        for (int i = 0; i < 3; i++) {
            Vec3 atCorner = Vec3.at(face.getNormals(), 3 * triangles[3 * nearest + i]);
            normal = normal.plus(atCorner.times(weights[i]));
            lift = lift.plus(atCorner.times(weights[i] * corners.get(i).beyond(onTriangles, atCorner) / 2));
        }
        return new SurfacePoint(face, onTriangles.plus(lift), normal.unit());
    }

    /** The nearest corner of its face, if one is within a distance; else itself. */
    SurfacePoint snapped(double reach) {
        return face.getLoops().stream()
                .flatMap(loop -> loop.getCoedges().stream())
                .flatMap(coedge ->
                        Stream.of(coedge.getEdge().getStart(), coedge.getEdge().getEnd()))
                .map(vertex -> vertex.getPoint())
                .filter(corner -> corner.distanceTo(point) <= reach)
                .min(Comparator.comparingDouble(point::distanceTo))
                .map(corner -> new SurfacePoint(face, corner, near(face, corner).normal()))
                .orElse(this);
    }

    private static List<Vec3> corners(Face face, int triangle) {
        return IntStream.range(3 * triangle, 3 * triangle + 3)
                .mapToObj(at -> Vec3.at(face.getPoints(), 3 * face.getTriangles()[at]))
                .toList();
    }

    /** How far a point is from the place on a triangle that its weights give. */
    private static double gap(List<Vec3> corners, Vec3 point) {
        double[] weights = weights(corners, point);
        return corners.get(0)
                .times(weights[0])
                .plus(corners.get(1).times(weights[1]))
                .plus(corners.get(2).times(weights[2]))
                .distanceTo(point);
    }

    /** The barycentric coordinates of a point's foot on a triangle, kept within it. */
    private static double[] weights(List<Vec3> corners, Vec3 point) {
        Vec3 normal = ElementShape.area(corners);
        double[] areas = IntStream.range(0, 3)
                .mapToDouble(i -> Math.max(
                        0,
                        ElementShape.area(List.of(point, corners.get((i + 1) % 3), corners.get((i + 2) % 3)))
                                .dot(normal)))
                .toArray();
        double sum = areas[0] + areas[1] + areas[2];
        return sum == 0 ? new double[] {1, 0, 0} : new double[] {areas[0] / sum, areas[1] / sum, areas[2] / sum};
    }
}
