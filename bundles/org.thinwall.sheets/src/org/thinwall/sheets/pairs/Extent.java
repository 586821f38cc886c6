package org.thinwall.sheets.pairs;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Face;

/** The characteristic length and width of a face (Sun et al., equations 3 and 4). */
record Extent(double length, double width) {
    /** A face whose pseudo-area is less than this share of its area curls so far that only one half is measured. */
    private static final double CURLED = 0.4;

    /** The pseudo-area of a boundary is the sum of those of the triangles within it. */
    static Extent of(Face face) {
        List<Vec3> nodes = Vec3.all(face.getPoints());
        TriangleMesh mesh = new TriangleMesh(face.getPoints(), face.getTriangles());
        List<Vec3> areas = IntStream.range(0, mesh.size()).mapToObj(mesh::area).toList();
        Vec3 pseudoArea = areas.stream().reduce(Vec3.ZERO, Vec3::plus);
        if (pseudoArea.length() < CURLED * face.getArea()) {
            pseudoArea =
                    areas.stream().filter(area -> area.dot(areas.get(0)) > 0).reduce(Vec3.ZERO, Vec3::plus);
        }
        if (pseudoArea.length() == 0) {
            return new Extent(0, 0);
        }
        Plane plane = new Plane(nodes.get(0), pseudoArea.unit());
        Geometry hull = Polygons.hull(nodes.stream().map(plane::flatten).toList());
        return new Extent(Extents.diameter(hull), Extents.width(hull));
    }

    double area() {
        return length * width;
    }
}
