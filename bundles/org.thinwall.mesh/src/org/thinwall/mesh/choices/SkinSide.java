package org.thinwall.mesh.choices;

import java.util.List;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.ElementSide;

/**
 * A free side of an element, placed where the skin of the part is that it stands for.
 *
 * @param polygon anticlockwise, seen from outside
 * @param edgeLength the mean length of the element's edges on that side
 */
record SkinSide(ElementSide side, List<Vec3> polygon, double edgeLength) {
    /** Takes how far the skin lies from the element: half the thickness of a shell, and else zero. */
    static SkinSide of(Mesh mesh, ElementSide side, double offset) {
        List<Vec3> corners = side.corners(mesh).stream().map(mesh::point).toList();
        double edgeLength = IntStream.range(0, corners.size())
                .mapToDouble(i -> corners.get(i).distanceTo(corners.get((i + 1) % corners.size())))
                .average()
                .orElseThrow();
        if (!side.isEdge(mesh)) {
            Vec3 lift = ElementShape.area(corners).unit().times(offset);
            return new SkinSide(side, corners.stream().map(lift::plus).toList(), edgeLength);
        }
        Vec3 lift = ElementShape.area(mesh.corners(mesh.elements().get(side.element())))
                .unit()
                .times(offset);
        Vec3 from = corners.get(0);
        Vec3 to = corners.get(1);
        return new SkinSide(
                side, List.of(from.minus(lift), to.minus(lift), to.plus(lift), from.plus(lift)), edgeLength);
    }

    Vec3 centre() {
        return Vec3.mean(polygon);
    }

    Vec3 normal() {
        return ElementShape.area(polygon).unit();
    }

    double area() {
        return ElementShape.area(polygon).length();
    }

    double[] box() {
        return BoxTree.around(polygon.toArray(Vec3[]::new));
    }

    double distanceTo(Vec3 point) {
        return IntStream.range(2, polygon.size())
                .mapToDouble(i -> new Facet(polygon.get(0), polygon.get(i - 1), polygon.get(i)).distanceTo(point))
                .min()
                .orElseThrow();
    }
}
