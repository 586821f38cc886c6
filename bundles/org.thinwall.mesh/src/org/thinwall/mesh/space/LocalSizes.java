package org.thinwall.mesh.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/** Element sizes that hold on some faces and through the wall behind them, and grow with the distance from there. */
public final class LocalSizes {
    /** By how much the size grows for each unit of distance. */
    private static final double GROWTH = 0.4;

    private record Source(Facet facet, double size) {}

    private final BoxTree<Source> sources;
    private final boolean isEmpty;
    private final double depth;

    /**
     * Takes the sizes by the ids of the faces.
     *
     * @param depth how far from its face a size holds in full
     */
    public LocalSizes(Solid solid, Map<Integer, Double> sizes, double depth) {
        List<Source> all = new ArrayList<>();
        sizes.forEach((id, size) -> {
            Face face = solid.getFaces().get(id - 1);
            TriangleMesh mesh = new TriangleMesh(face.getPoints(), face.getTriangles());
            for (int i = 0; i < mesh.size(); i++) {
                all.add(new Source(new Facet(mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2)), size));
            }
        });
        sources = new BoxTree<>(all, source -> source.facet.box());
        isEmpty = all.isEmpty();
        this.depth = depth;
    }

    /** The size at a point, if that is under the usual one; else the usual one. */
    public double at(Vec3 point, double usual) {
        if (isEmpty) {
            return usual;
        }
        return sources.nearest(point, depth + usual / GROWTH, source -> reach(source, point))
                .map(source -> GROWTH * (reach(source, point) - depth))
                .orElse(usual);
    }

    /** The distance at which a size that starts from zero at the depth would be that of a source at a point. */
    private double reach(Source source, Vec3 point) {
        return Math.max(depth, source.facet.distanceTo(point)) + source.size / GROWTH;
    }
}
