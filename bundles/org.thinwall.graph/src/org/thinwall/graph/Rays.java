package org.thinwall.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Shot;
import org.thinwall.trace.Traceable;

/** Casts rays against the tessellated faces of the part, and records them in the trace. */
public final class Rays {
    private final List<FaceNode> faces;
    private final RayCaster caster;
    private final Recorder trace;

    Rays(List<FaceNode> faces, Recorder trace) {
        this.faces = faces;
        this.trace = trace;
        caster = new RayCaster(faces.stream()
                .map(node ->
                        new TriangleMesh(node.face().getPoints(), node.face().getTriangles()))
                .toList());
    }

    /** Casts rays through the air. Each gives the face that it meets, or nothing if it escapes. */
    public List<Optional<Sighting>> outside(String purpose, FaceNode from, List<Ray> rays) {
        return cast(purpose, from, rays, RayCaster.Side.FRONT);
    }

    /** Casts rays through the material. Each gives the face by which it leaves. */
    public List<Optional<Sighting>> inside(String purpose, Traceable from, List<Ray> rays) {
        return cast(purpose, from, rays, RayCaster.Side.BACK);
    }

    /** Whether a ray starts in the material. It is not recorded. */
    public boolean isInside(Ray ray) {
        return caster.isInside(ray);
    }

    /** The face by which a ray leaves the material. It is not recorded. */
    public Optional<FaceNode> faceAt(Ray ray) {
        return caster.cast(ray, RayCaster.Side.BACK).map(hit -> faces.get(hit.mesh()));
    }

    /** Finds what lies behind each probe of a face. */
    void lookBehind(FaceNode face) {
        List<Ray> inward = face.probes().stream()
                .map(probe -> new Ray(probe.point(), probe.normal().negated()))
                .toList();
        face.setBehind(inside("into the material", face, inward).stream()
                .flatMap(Optional::stream)
                .toList());
    }

    private List<Optional<Sighting>> cast(String purpose, Traceable from, List<Ray> rays, RayCaster.Side side) {
        List<Optional<Sighting>> seen = new ArrayList<>(rays.size());
        trace.cast(purpose, from, rays, ray -> {
            Optional<Sighting> sighting = caster.cast(ray, side)
                    .map(hit -> new Sighting(
                            ray,
                            faces.get(hit.mesh()),
                            hit.distance(),
                            hit.normal().angleToLine(ray.direction())));
            seen.add(sighting);
            return sighting.map(met -> new Shot(ray, met.face().id(), met.distance()))
                    .orElseGet(() -> Shot.escaped(ray));
        });
        return seen;
    }
}
