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
record FaceDimensions(double length, double width) {
    /** A face with less pseudo-area than this fraction of its area curls round, so only one half is measured. */
    private static final double MIN_PSEUDO_AREA_FRACTION = 0.4;

    /** Measures a face in the plane across its pseudo-normal, which is the sum of its triangles' area vectors. */
    static FaceDimensions of(Face face) {
        List<Vec3> nodes = Vec3.all(face.getPoints());
        TriangleMesh mesh = new TriangleMesh(face.getPoints(), face.getTriangles());
        List<Vec3> areas = IntStream.range(0, mesh.size()).mapToObj(mesh::area).toList();
        Vec3 pseudoArea = areas.stream().reduce(Vec3.ZERO, Vec3::plus);
        if (pseudoArea.length() < MIN_PSEUDO_AREA_FRACTION * face.getArea()) {
            pseudoArea =
                    areas.stream().filter(area -> area.dot(areas.get(0)) > 0).reduce(Vec3.ZERO, Vec3::plus);
        }
        if (pseudoArea.length() == 0) {
            return new FaceDimensions(0, 0);
        }
        Plane plane = new Plane(nodes.get(0), pseudoArea.unit());
        Geometry hull = Polygons.hull(nodes.stream().map(plane::flatten).toList());
        return new FaceDimensions(Extents.diameter(hull), Extents.width(hull));
    }

    double area() {
        return length * width;
    }
}
