package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.CadSurface.Foot;

/** A run of feature edges from one corner to the next, or a closed one without corners. */
record FeatureLine(List<Vertex> vertices, double length, boolean concave) {
    /** All lines of a surface. */
    static List<FeatureLine> of(Surface surface) {
        List<FeatureLine> lines = new ArrayList<>();
        Set<Edge> seen = new HashSet<>();
        for (boolean corners : List.of(true, false)) {
            for (Vertex vertex : surface.vertices()) {
                for (Vertex next : vertex.isCorner() == corners ? vertex.featureNeighbours : List.<Vertex>of()) {
                    if (!seen.contains(new Edge(vertex, next))) {
                        lines.add(follow(vertex, next, seen));
                    }
                }
            }
        }
        return lines;
    }

    /** Its vertices as they are now. Those that splits have added since have ids from a given one on. */
    List<Vertex> current(int firstNew) {
        List<Vertex> current = new ArrayList<>(List.of(vertices.get(0)));
        for (Vertex next : vertices.subList(1, vertices.size())) {
            current.addAll(between(current.get(current.size() - 1), next, firstNew));
        }
        return current;
    }

    /** A ruler along some consecutive vertices of a line. */
    static Ruler ruler(List<Vertex> run, Workpiece work) {
        Ruler ruler = new Ruler(work, station(run, 0, work.cad()));
        for (int i = 1; i < run.size(); i++) {
            ruler.extend(station(run, i, work.cad()));
        }
        return ruler;
    }

    private static Ruler.Station station(List<Vertex> run, int index, CadSurface cad) {
        Vertex vertex = run.get(index);
        Edge before = new Edge(run.get(Math.max(0, index - 1)), run.get(Math.max(1, index)));
        Edge after = index + 1 < run.size() ? new Edge(vertex, run.get(index + 1)) : before;
        // The tangent of a curve lies nearer to that of the shorter chord.
        Vec3 tangent =
                before.direction().times(after.length()).plus(after.direction().times(before.length()));
        List<Foot> sides = new ArrayList<>();
        for (Triangle side : List.of(after.left(), after.right())) {
            Vec3 inward = side.facet.centre().minus(vertex.point).unit();
            sides.add(cad.foot(vertex.point.plus(inward.times(Nodes.INSET * vertex.scale)), side.normal(), vertex.scale)
                    .filter(foot -> !vertex.merged)
                    .orElse(new Foot(0, vertex.point, side.normal())));
        }
        return new Ruler.Station(vertex.point, tangent.unit(), sides);
    }

    /** The vertices after one, up to another that was once its neighbour. */
    private static List<Vertex> between(Vertex from, Vertex to, int firstNew) {
        if (!from.hasFeatureTo(to)) {
            for (Vertex start : from.featureNeighbours) {
                List<Vertex> path = new ArrayList<>(List.of(from, start));
                Vertex at = start;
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

    private static FeatureLine follow(Vertex start, Vertex second, Set<Edge> seen) {
        List<Vertex> vertices = new ArrayList<>(List.of(start));
        double length = 0;
        double bend = 0;
        Edge edge = new Edge(start, second);
        while (true) {
            seen.add(edge);
            seen.add(new Edge(edge.to(), edge.from()));
            vertices.add(edge.to());
            length += edge.length();
            bend += edge.length() * edge.bend();
            if (edge.to().isCorner() || edge.to().equals(start)) {
                return new FeatureLine(vertices, length, bend < 0);
            }
            edge = new Edge(edge.to(), edge.to().onwardFrom(edge.from()));
        }
    }
}
