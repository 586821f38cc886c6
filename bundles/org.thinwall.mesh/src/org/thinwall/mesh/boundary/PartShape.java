package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.kernel.Body;
import org.thinwall.model.brep.Solid;
import org.thinwall.trace.Recorder;

/** What the mesher knows of a part before it has any size: its tessellation, its exact surfaces and its walls. */
public final class PartShape {
    final Solid solid;
    final List<FaceMesh> faces;
    final Set<Integer> removedFaces;
    final CadSurface cad;
    final SurfaceProjection projection;
    final WallFacePairs walls;

    public PartShape(Solid solid, Body body, double meanWall, DetailLimits limits, Recorder trace) {
        this.solid = solid;
        faces = new ArrayList<>();
        solid.getFaces().forEach(face -> faces.add(FaceMesh.of(face, solid, body.face(face.getId()), trace)));
        removedFaces = new InnerDetails(solid, body, faces).suppress(limits, trace);
        cad = new CadSurface(faces);
        projection = new SurfaceProjection(body);
        walls = new WallFacePairs(faces, cad, meanWall, trace);
    }

    /** The triangles of the face with an index; none if it is suppressed. */
    public TriangleMesh triangles(int face) {
        return faces.get(face).triangles();
    }

    /** Casts rays at those triangles. Its hits name the faces by their index. */
    public RayCaster caster() {
        return walls.caster();
    }

    /** The thickness that half of the walls, by area, do not exceed. */
    public double nominalWall() {
        return walls.nominal();
    }
}
