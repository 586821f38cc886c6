package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.CadSurface.Foot;

/** A run of feature edges from one corner to the next, or a closed one without corners. */
record FeatureLine(List<SkinVertex> vertices, double length, boolean concave) {
    /** All lines of a surface. */
    static List<FeatureLine> of(SkinMesh surface) {
        List<FeatureLine> lines = new ArrayList<>();
        Set<SkinEdge> seen = new HashSet<>();
        for (boolean corners : List.of(true, false)) {
            for (SkinVertex vertex : surface.vertices()) {
                for (SkinVertex next :
                        vertex.isCorner() == corners ? vertex.featureNeighbours : List.<SkinVertex>of()) {
                    if (!seen.contains(new SkinEdge(vertex, next))) {
                        lines.add(follow(vertex, next, seen));
                    }
                }
            }
        }
        return lines;
    }

    /** Its vertices as they are now. Those that splits have added since have ids from a given one on. */
    List<SkinVertex> current(int firstNew) {
        List<SkinVertex> current = new ArrayList<>(List.of(vertices.get(0)));
        for (SkinVertex next : vertices.subList(1, vertices.size())) {
            current.addAll(between(current.get(current.size() - 1), next, firstNew));
        }
        return current;
    }

    /** A ruler along some consecutive vertices of a line. */
    static PolylineDivider ruler(List<SkinVertex> run, MeshingContext work) {
        PolylineDivider ruler = new PolylineDivider(work, station(run, 0, work.cad()));
        for (int i = 1; i < run.size(); i++) {
            ruler.extend(station(run, i, work.cad()));
        }
        return ruler;
    }

    private static PolylineDivider.Station station(List<SkinVertex> run, int index, CadSurface cad) {
        SkinVertex vertex = run.get(index);
        SkinEdge before = new SkinEdge(run.get(Math.max(0, index - 1)), run.get(Math.max(1, index)));
        SkinEdge after = index + 1 < run.size() ? new SkinEdge(vertex, run.get(index + 1)) : before;
        // The tangent of a curve lies nearer to that of the shorter chord.
        Vec3 tangent =
                before.direction().times(after.length()).plus(after.direction().times(before.length()));
        List<Foot> sides = new ArrayList<>();
        for (SkinTriangle side : List.of(after.left(), after.right())) {
            Vec3 inward = side.facet.centre().minus(vertex.point).unit();
            sides.add(cad.foot(
                            vertex.point.plus(inward.times(BoundaryNodes.SECTOR_INSET * vertex.scale)),
                            side.normal(),
                            vertex.scale)
                    .filter(foot -> !vertex.merged)
                    .orElse(new Foot(0, vertex.point, side.normal())));
        }
        return new PolylineDivider.Station(vertex.point, tangent.unit(), sides);
    }

    /** The vertices after one, up to another that was once its neighbour. */
    private static List<SkinVertex> between(SkinVertex from, SkinVertex to, int firstNew) {
        if (!from.hasFeatureTo(to)) {
            for (SkinVertex start : from.featureNeighbours) {
                List<SkinVertex> path = new ArrayList<>(List.of(from, start));
                SkinVertex at = start;
                while (at.id >= firstNew && at.featureNeighbours.size() == 2) {
                    at = at.onwardFrom(path.get(path.size() - 2));
                    path.add(at);
                }
                if (at.equals(to)) {
                    return path.subList(1, path.size());
                }
            }
        }
        return List.of(to);
    }

    private static FeatureLine follow(SkinVertex start, SkinVertex second, Set<SkinEdge> seen) {
        List<SkinVertex> vertices = new ArrayList<>(List.of(start));
        double length = 0;
        double bend = 0;
        SkinEdge edge = new SkinEdge(start, second);
        while (true) {
            seen.add(edge);
            seen.add(new SkinEdge(edge.to(), edge.from()));
            vertices.add(edge.to());
            length += edge.length();
            bend += edge.length() * edge.bend();
            if (edge.to().isCorner() || edge.to().equals(start)) {
                return new FeatureLine(vertices, length, bend < 0);
            }
            edge = new SkinEdge(edge.to(), edge.to().onwardFrom(edge.from()));
        }
    }
}
