package org.thinwall.mesh.boundary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.Vec3;

/**
 * Joins the tessellations of the faces into one closed surface. Faces share the points of their edges exactly. Where
 * the solid touches itself in a line or a point, each sheet gets vertices of its own.
 */
final class Welder {
    /** Sheets that touch are drawn apart by this share of the local thickness. */
    private static final double PARTING = 0.01;

    private final Surface surface = new Surface();
    private final Map<Vec3, Vertex> vertices = new HashMap<>();
    private final Sizes sizes;
    private final Set<Integer> keptFaces;

    Welder(List<FaceMesh> faces, Sizes sizes, Set<Integer> keptFaces) throws IOException {
        this.sizes = sizes;
        this.keptFaces = keptFaces;
        faces.forEach(this::add);
        for (Edge edge : surface.edges()) {
            partSheetsAlong(edge);
        }
        for (Vertex vertex : surface.vertices()) {
            closeHolesAt(vertex);
        }
        for (Vertex vertex : surface.vertices()) {
            partSheetsAt(vertex);
        }
        surface.reindex();
    }

    Surface surface() {
        return surface;
    }

    Optional<Vertex> at(Vec3 point) {
        // Adding zero turns a negative zero into a plain one.
        return Optional.ofNullable(vertices.get(point.plus(Vec3.ZERO)));
    }

    private void add(FaceMesh mesh) {
        boolean isKept = keptFaces.contains(mesh.face().getId());
        for (int i = 0; i < mesh.triangles().size(); i++) {
            List<Vertex> corners = new ArrayList<>();
            for (Vec3 point : mesh.triangles().corners(i)) {
                Vertex vertex =
                        vertices.computeIfAbsent(point.plus(Vec3.ZERO), at -> surface.addVertex(at, sizes.scale(at)));
                vertex.kept |= isKept;
                corners.add(vertex);
            }
            add(corners.get(0), corners.get(1), corners.get(2));
        }
    }

    /** A triangle and its reverse cancel. */
    private void add(Vertex a, Vertex b, Vertex c) {
        if (!a.equals(b) && !b.equals(c) && !c.equals(a)) {
            List<Triangle> reverse = a.star.stream()
                    .filter(other -> other.after(a).equals(c) && other.before(a).equals(b))
                    .limit(1)
                    .toList();
            surface.replace(reverse, reverse.isEmpty() ? List.of(new Triangle(a, b, c)) : List.of());
        }
    }

    private static List<Triangle> along(Vertex from, Vertex to) {
        return from.star.stream()
                .filter(triangle -> triangle.after(from).equals(to))
                .toList();
    }

    /** Splits an edge with four or more triangles, once for each wedge of material. */
    private void partSheetsAlong(Edge edge) {
        Vertex from = edge.from();
        Vertex to = edge.to();
        if (along(from, to).size() < 2
                || along(from, to).size() != along(to, from).size()) {
            return;
        }
        for (Triangle left : along(from, to)) {
            Vec3 wing = left.before(from)
                    .point
                    .minus(from.point)
                    .across(edge.direction())
                    .unit();
            Triangle right = along(to, from).get(0);
            double least = Double.MAX_VALUE;
            for (Triangle other : along(to, from)) {
                Vec3 otherWing = other.before(to).point.minus(from.point).across(edge.direction());
                double wedge = Math.atan2(otherWing.dot(left.normal()), -otherWing.dot(wing));
                if (wedge < least) {
                    least = wedge;
                    right = other;
                }
            }
            Vec3 inward = left.normal().plus(right.normal()).unit().times(-PARTING * edge.scale());
            Vertex middle = surface.addVertex(edge.middle().plus(inward), edge.scale());
            middle.merged = true;
            surface.replace(
                    List.of(left, right),
                    List.of(
                            left.with(from, middle),
                            left.with(to, middle),
                            right.with(from, middle),
                            right.with(to, middle)));
        }
    }

    private static Optional<Vertex> alongHole(Vertex vertex) {
        return vertex.star.stream()
                .map(triangle -> triangle.before(vertex))
                .filter(next -> !vertex.isJoinedTo(next))
                .findFirst();
    }

    /** A face that the kernel could not tessellate leaves a hole. Its shortest ear is cut off until it is closed. */
    private void closeHolesAt(Vertex start) throws IOException {
        while (alongHole(start).isPresent()) {
            Map<Vertex, Integer> walked = new LinkedHashMap<>();
            Vertex at = start;
            while (walked.putIfAbsent(at, walked.size()) == null) {
                at = alongHole(at).orElseThrow(() -> torn(start));
            }
            List<Vertex> ring = new ArrayList<>(walked.keySet()).subList(walked.getOrDefault(at, 0), walked.size());
            while (ring.size() >= 3) {
                int ear = shortestEar(ring).orElseThrow(() -> torn(start));
                add(ring.get(ear), ring.get((ear + 1) % ring.size()), ring.get((ear + 2) % ring.size()));
                ring.remove((ear + 1) % ring.size());
            }
        }
    }

    private static Optional<Integer> shortestEar(List<Vertex> ring) {
        Optional<Integer> ear = Optional.empty();
        double least = Double.MAX_VALUE;
        for (int i = 0; i < ring.size(); i++) {
            Vertex from = ring.get(i);
            Vertex to = ring.get((i + 2) % ring.size());
            if (from.distanceTo(to) < least && (ring.size() == 3 || !from.isJoinedTo(to))) {
                least = from.distanceTo(to);
                ear = Optional.of(i);
            }
        }
        return ear;
    }

    /** Gives each further fan of triangles around a vertex a copy of it. */
    private void partSheetsAt(Vertex vertex) throws IOException {
        while (vertex.isAlive()) {
            List<Triangle> fan = new ArrayList<>(List.of(vertex.star.get(0)));
            Vec3 normal = Vec3.ZERO;
            while (true) {
                Triangle last = fan.get(fan.size() - 1);
                normal = normal.plus(last.normal().times(last.angleAt(vertex)));
                List<Triangle> next = along(vertex, last.before(vertex));
                if (next.size() != 1 || fan.size() > vertex.star.size()) {
                    throw torn(vertex);
                } else if (next.get(0).equals(fan.get(0))) {
                    break;
                }
                fan.add(next.get(0));
            }
            if (fan.size() == vertex.star.size()) {
                return;
            }
            Vertex copy =
                    surface.addVertex(vertex.point.minus(normal.unit().times(PARTING * vertex.scale)), vertex.scale);
            copy.merged = true;
            surface.replace(
                    fan,
                    fan.stream().map(triangle -> triangle.with(vertex, copy)).toList());
        }
    }

    private static IOException torn(Vertex vertex) {
        return new IOException("the faces do not close up at " + vertex.point);
    }
}
