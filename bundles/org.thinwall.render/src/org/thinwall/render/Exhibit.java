package org.thinwall.render;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.BrepFactory;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.trace.Subject;

/** A result that is drawn in the part's place, as the faces of a solid that stands for it. */
public interface Exhibit {
    Solid solid();

    Picker picker();

    /** With some subjects outlined. */
    Look look(Collection<Subject> selection);

    /** The points of what some subjects stand for. */
    List<Vec3> points(Collection<Subject> subjects);

    /** What a face of its solid stands for. */
    Subject subject(int face);

    /** Whether it was made for the section plane, and so is not to be cut by it. */
    default boolean cutsItself() {
        return false;
    }

    /** Adds a face to a solid that is only drawn. */
    static void addFace(Solid solid, float[] points, float[] normals, int[] triangles) {
        Face face = BrepFactory.eINSTANCE.createFace();
        face.setId(solid.getFaces().size() + 1);
        face.setPoints(points);
        face.setNormals(normals);
        face.setTriangles(triangles);
        solid.getFaces().add(face);
    }

    /** Adds a face that is seen from behind too. */
    static void addBothSides(Solid solid, List<Vec3> points, List<Vec3> normals, int[] front) {
        double apart = 1e-4 * Math.sqrt(solid.getArea());
        addFace(
                solid,
                Vec3.packed(Stream.of(apart, -apart)
                        .flatMap(step -> IntStream.range(0, points.size())
                                .mapToObj(i -> points.get(i).plus(normals.get(i).times(step))))
                        .toList()),
                Vec3.packed(Stream.concat(normals.stream(), normals.stream().map(Vec3::negated))
                        .toList()),
                IntStream.concat(
                                IntStream.of(front),
                                IntStream.range(0, front.length).map(i -> points.size() + front[front.length - 1 - i]))
                        .toArray());
    }
}
