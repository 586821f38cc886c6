package org.thinwall.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Face;

/** A point on the tessellation of a face, with the area that it stands for. */
public record Spot(Vec3 point, Vec3 normal, double area) {
    private static final double MOST = 20_000;

    /** In millimetres. */
    private static final double SHORTEST = 0.01;

    /** Spots that cover a face, about some distance apart. */
    public static List<Spot> on(Face face, double spacing) {
        TriangleMesh mesh = new TriangleMesh(face.getPoints(), face.getTriangles());
        // The area of a faulty face may be far less than that of its triangles.
        double step = DoubleStream.of(
                        spacing,
                        Math.sqrt(IntStream.range(0, mesh.size())
                                        .mapToDouble(i -> mesh.area(i).length())
                                        .sum()
                                / MOST),
                        SHORTEST)
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElseThrow();
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < mesh.size(); i++) {
            List<Vec3> corners = mesh.corners(i);
            double area = mesh.area(i).length();
            double girth =
                    corners.get(0).distanceTo(corners.get(1)) + corners.get(1).distanceTo(corners.get(2));
            int count = area == 0 ? 0 : 1 + (int) (area / step / step + girth / step / 6);
            for (int n = 0; n < count; n++) {
                // A lattice of the golden ratio, folded into the triangle.
                double along = count == 1 ? 2.0 / 3 : Math.sqrt((n + 0.5) / count);
                Vec3 far = corners.get(1).towards(corners.get(2), (0.5 + n * 0.6180339887) % 1);
                spots.add(new Spot(
                        corners.get(0).towards(far, along), mesh.area(i).unit(), area / count));
            }
        }
        return spots;
    }
}
