package org.thinwall.render;

import java.util.Collection;
import java.util.List;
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

    /** Adds a face to a solid that is only drawn. */
    static void addFace(Solid solid, float[] points, float[] normals, int[] triangles) {
        Face face = BrepFactory.eINSTANCE.createFace();
        face.setId(solid.getFaces().size() + 1);
        face.setPoints(points);
        face.setNormals(normals);
        face.setTriangles(triangles);
        solid.getFaces().add(face);
    }
}
