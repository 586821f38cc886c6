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
final class TessellationWelder {
    /** Sheets that touch are drawn apart by this share of the local thickness. */
    private static final double PARTING_DISTANCE = 0.01;

    private final SkinMesh surface = new SkinMesh();
    private final Map<Vec3, SkinVertex> vertices = new HashMap<>();
    private final BoundarySizeField sizes;
    private final Set<Integer> keptFaces;

    TessellationWelder(List<FaceMesh> faces, BoundarySizeField sizes, Set<Integer> keptFaces) throws IOException {
        this.sizes = sizes;
        this.keptFaces = keptFaces;
        faces.forEach(this::add);
        for (SkinEdge edge : surface.edges()) {
            partSheetsAlong(edge);
        }
        for (SkinVertex vertex : surface.vertices()) {
            closeHolesAt(vertex);
        }
        for (SkinVertex vertex : surface.vertices()) {
            partSheetsAt(vertex);
        }
        surface.reindex();
    }

    SkinMesh surface() {
        return surface;
    }

    Optional<SkinVertex> at(Vec3 point) {
        // Adding zero turns a negative zero into a plain one.
        return Optional.ofNullable(vertices.get(point.plus(Vec3.ZERO)));
    }

    private void add(FaceMesh mesh) {
        boolean isKept = keptFaces.contains(mesh.face().getId());
        for (int i = 0; i < mesh.triangles().size(); i++) {
            List<SkinVertex> corners = new ArrayList<>();
            for (Vec3 point : mesh.triangles().corners(i)) {
                SkinVertex vertex =
                        vertices.computeIfAbsent(point.plus(Vec3.ZERO), at -> surface.addVertex(at, sizes.scale(at)));
                vertex.kept |= isKept;
                corners.add(vertex);
            }
            add(corners.get(0), corners.get(1), corners.get(2));
        }
    }

    /** A triangle and its reverse cancel. */
    private void add(SkinVertex a, SkinVertex b, SkinVertex c) {
        if (!a.equals(b) && !b.equals(c) && !c.equals(a)) {
            List<SkinTriangle> reverse = a.star.stream()
                    .filter(other -> other.after(a).equals(c) && other.before(a).equals(b))
                    .limit(1)
                    .toList();
            surface.replace(reverse, reverse.isEmpty() ? List.of(new SkinTriangle(a, b, c)) : List.of());
        }
    }

    private static List<SkinTriangle> along(SkinVertex from, SkinVertex to) {
        return from.star.stream()
                .filter(triangle -> triangle.after(from).equals(to))
                .toList();
    }

    /** Splits an edge with four or more triangles, once for each wedge of material. */
    private void partSheetsAlong(SkinEdge edge) {
        SkinVertex from = edge.from();
        SkinVertex to = edge.to();
        if (along(from, to).size() < 2
                || along(from, to).size() != along(to, from).size()) {
            return;
        }
        for (SkinTriangle left : along(from, to)) {
            Vec3 wing = left.before(from)
                    .point
                    .minus(from.point)
                    .across(edge.direction())
                    .unit();
            SkinTriangle right = along(to, from).get(0);
            double least = Double.MAX_VALUE;
            for (SkinTriangle other : along(to, from)) {
                Vec3 otherWing = other.before(to).point.minus(from.point).across(edge.direction());
                double wedge = Math.atan2(otherWing.dot(left.normal()), -otherWing.dot(wing));
                if (wedge < least) {
                    least = wedge;
                    right = other;
                }
            }
            Vec3 inward = left.normal().plus(right.normal()).unit().times(-PARTING_DISTANCE * edge.scale());
            SkinVertex middle = surface.addVertex(edge.middle().plus(inward), edge.scale());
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

    private static Optional<SkinVertex> alongHole(SkinVertex vertex) {
        return vertex.star.stream()
                .map(triangle -> triangle.before(vertex))
                .filter(next -> !vertex.isJoinedTo(next))
                .findFirst();
    }

    /** A face that the kernel could not tessellate leaves a hole. Its shortest ear is cut off until it is closed. */
    private void closeHolesAt(SkinVertex start) throws IOException {
        while (alongHole(start).isPresent()) {
            Map<SkinVertex, Integer> walked = new LinkedHashMap<>();
            SkinVertex at = start;
            while (walked.putIfAbsent(at, walked.size()) == null) {
                at = alongHole(at).orElseThrow(() -> torn(start));
            }
            List<SkinVertex> ring = new ArrayList<>(walked.keySet()).subList(walked.getOrDefault(at, 0), walked.size());
            while (ring.size() >= 3) {
                int ear = shortestEar(ring).orElseThrow(() -> torn(start));
                add(ring.get(ear), ring.get((ear + 1) % ring.size()), ring.get((ear + 2) % ring.size()));
                ring.remove((ear + 1) % ring.size());
            }
        }
    }

    private static Optional<Integer> shortestEar(List<SkinVertex> ring) {
        Optional<Integer> ear = Optional.empty();
        double least = Double.MAX_VALUE;
        for (int i = 0; i < ring.size(); i++) {
            SkinVertex from = ring.get(i);
            SkinVertex to = ring.get((i + 2) % ring.size());
            if (from.distanceTo(to) < least && (ring.size() == 3 || !from.isJoinedTo(to))) {
                least = from.distanceTo(to);
                ear = Optional.of(i);
            }
        }
        return ear;
    }

    /** Gives each further fan of triangles around a vertex a copy of it. */
    private void partSheetsAt(SkinVertex vertex) throws IOException {
        while (vertex.isAlive()) {
            List<SkinTriangle> fan = new ArrayList<>(List.of(vertex.star.get(0)));
            Vec3 normal = Vec3.ZERO;
            while (true) {
                SkinTriangle last = fan.get(fan.size() - 1);
                normal = normal.plus(last.normal().times(last.angleAt(vertex)));
                List<SkinTriangle> next = along(vertex, last.before(vertex));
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
            SkinVertex copy = surface.addVertex(
                    vertex.point.minus(normal.unit().times(PARTING_DISTANCE * vertex.scale)), vertex.scale);
            copy.merged = true;
            surface.replace(
                    fan,
                    fan.stream().map(triangle -> triangle.with(vertex, copy)).toList());
        }
    }

    private static IOException torn(SkinVertex vertex) {
        return new IOException("the faces do not close up at " + vertex.point);
    }
}
