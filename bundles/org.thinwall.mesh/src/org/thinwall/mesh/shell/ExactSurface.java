package org.thinwall.mesh.shell;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.paving.RoughSurface;
import org.thinwall.midsurface.Midsurface;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Patch;

/** Hands the exact mid-surface to the paver: the triangles of its patches, with a seam wherever two patches meet. */
final class ExactSurface {
    private final RoughSurface surface = new RoughSurface(true);
    private final Map<Vec3, Integer> numbers = new HashMap<>();

    /** The patch that each edge was first seen in. */
    private final Map<Set<Integer>, Integer> owners = new HashMap<>();

    private ExactSurface() {}

    static RoughSurface of(Midsurface midsurface) {
        ExactSurface exact = new ExactSurface();
        for (Patch patch : midsurface.patches()) {
            exact.add(
                    new TriangleMesh(patch.getPoints(), patch.getTriangles()),
                    patch.getId(),
                    Parts.measure(patch, "thickness"));
        }
        return exact.surface;
    }

    /** The same for the faces of a part that is a mid-surface. */
    static RoughSurface of(Solid faces, double wall) {
        ExactSurface exact = new ExactSurface();
        for (Face face : faces.getFaces()) {
            exact.add(new TriangleMesh(face.getPoints(), face.getTriangles()), face.getId(), wall);
        }
        return exact.surface;
    }

    /** The kernel gives the two sides of an edge the same points. */
    private void add(TriangleMesh triangles, int patch, double wall) {
        for (int i = 0; i < triangles.size(); i++) {
            int[] corners = new int[3];
            for (int corner = 0; corner < 3; corner++) {
                corners[corner] = numbers.computeIfAbsent(
                        triangles.corner(i, corner), point -> surface.addPoint(point, wall, Vec3.ZERO));
            }
            if (Arrays.stream(corners).distinct().count() == 3) {
                surface.addTriangle(corners[0], corners[1], corners[2]);
                for (int corner = 0; corner < 3; corner++) {
                    int from = corners[corner];
                    int to = corners[(corner + 1) % 3];
                    if (owners.computeIfAbsent(Set.of(from, to), unused -> patch) != patch) {
                        surface.addSeam(from, to);
                    }
                }
            }
        }
    }
}
