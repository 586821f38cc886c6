package org.thinwall.mesh.volume;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.volume.VolumeMesh.LayerEdge;
import org.thinwall.mesh.volume.VolumeMesh.Origin;

/**
 * Divides swept cells into layers or rows. Some chosen edges are divided, and so is each edge that is parallel to a
 * divided one in a swept cell, so that neighbours still share their nodes.
 */
final class LayerDivider {
    private final Front front;
    private final int count;
    private final BiFunction<Vec3, List<List<Vec3>>, Vec3> onSkin;
    private final CellMesh divided;
    private final Set<Set<Integer>> marked = new HashSet<>();
    /** A new node is known by the weights of the old ones in it, which add up to the cube of the count. */
    private final Map<Map<Integer, Integer>, Integer> nodes = new HashMap<>();

    private final List<LayerEdge> edges = new ArrayList<>();

    /** Takes where a new node on the skin belongs, given the triangles around it. */
    LayerDivider(Front front, int count, BiFunction<Vec3, List<List<Vec3>>, Vec3> onSkin) {
        this.onSkin = onSkin;
        this.front = front;
        this.count = count;
        divided = new CellMesh(front.cells.points);
    }

    /** The edges between the layers of the walls, once they are divided. */
    List<LayerEdge> edges() {
        return edges;
    }

    /** The edges through the walls, each by its two nodes. */
    static List<List<Integer>> throughWalls(List<Cell> cells) {
        return cells.stream()
                .filter(cell -> cell.origin == Origin.WALL)
                .map(cell -> List.of(cell.nodes[0], cell.nodes[cell.nodes.length / 2]))
                .toList();
    }

    /** Divides some edges, and returns a new front with the same empty space. */
    Front divide(List<List<Integer>> chosen) {
        if (count == 1 || chosen.isEmpty()) {
            return front;
        }
        markEdges(chosen);
        List<Polygon> skin = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        for (Front.Face face : front.faces()) {
            skin.addAll(face.cell == null ? triangles(face.polygon) : List.of());
        }
        for (Cell cell : front.cells.all()) {
            cells.addAll(divide(cell));
            for (int side = 0; side < cell.faces.length; side++) {
                if (cell.neighbours[side] == null && !front.isCoveredBy(cell.faces[side])) {
                    skin.addAll(triangles(cell.faces[side]));
                }
            }
        }
        project(skin);
        Front layered = new Front(divided, skin);
        cells.forEach(layered::add);
        return layered;
    }

    private void project(List<Polygon> skin) {
        Map<Integer, List<List<Vec3>>> around = new TreeMap<>();
        for (Polygon triangle : skin) {
            for (int node : triangle.nodes()) {
                if (node >= front.cells.points.size()) {
                    around.computeIfAbsent(node, unused -> new ArrayList<>()).add(triangle.corners(divided.points));
                }
            }
        }
        around.forEach(
                (node, triangles) -> divided.points.set(node, onSkin.apply(divided.points.get(node), triangles)));
    }

    private void markEdges(List<List<Integer>> chosen) {
        Deque<Polygon> open = new ArrayDeque<>();
        chosen.forEach(edge -> mark(edge.get(0), edge.get(1), open));
        while (!open.isEmpty()) {
            Polygon quad = open.poll();
            for (int corner = 0; corner < 4; corner++) {
                if (isMarked(quad, corner)) {
                    mark(quad.node(corner + 2), quad.node(corner + 3), open);
                }
            }
        }
    }

    private void mark(int from, int to, Deque<Polygon> open) {
        if (marked.add(Set.of(from, to))) {
            for (Cell cell : front.cells.around(from, to)) {
                List.of(cell.faces).stream().filter(Polygon::isQuad).forEach(open::add);
            }
        }
    }

    private boolean isMarked(Polygon polygon, int corner) {
        return marked.contains(Set.of(polygon.node(corner), polygon.node(corner + 1)));
    }

    private List<Cell> divide(Cell cell) {
        int ring = cell.nodes.length / 2;
        int step = marked.contains(Set.of(cell.nodes[0], cell.nodes[ring])) ? 1 : count;
        List<Cell> cells = new ArrayList<>();
        for (List<int[]> piece : pieces(cell.faces[0].reversed())) {
            List<int[]> levels = new ArrayList<>();
            for (int level = 0; level <= count; level += step) {
                int height = level;
                levels.add(piece.stream()
                        .mapToInt(weights -> node(cell, weights, height))
                        .toArray());
            }
            for (int i = 1; i < levels.size(); i++) {
                cells.add(Cell.swept(cell.origin, levels.get(i - 1), levels.get(i)));
            }
            if (cell.origin == Origin.WALL) {
                noteEdges(levels);
            }
        }
        return cells;
    }

    private void noteEdges(List<int[]> levels) {
        int last = levels.size() - 1;
        for (int level = 1; level < last; level++) {
            for (int corner = 0; corner < levels.get(0).length; corner++) {
                edges.add(new LayerEdge(
                        edge(levels.get(level), corner),
                        edge(levels.get(0), corner),
                        edge(levels.get(last), corner),
                        (double) level / last));
            }
        }
    }

    private static List<Integer> edge(int[] ring, int corner) {
        return List.of(ring[corner], ring[(corner + 1) % ring.length]);
    }

    private List<Polygon> triangles(Polygon face) {
        List<Polygon> triangles = new ArrayList<>();
        for (List<int[]> piece : pieces(face)) {
            Polygon polygon = new Polygon(
                    piece.stream().mapToInt(weights -> node(face, weights)).toArray());
            triangles.addAll(polygon.isQuad() ? polygon.halves(0) : List.of(polygon));
        }
        return triangles;
    }

    private List<List<int[]>> pieces(Polygon face) {
        boolean[] isDivided = new boolean[face.size()];
        for (int corner = 0; corner < face.size(); corner++) {
            isDivided[corner] = isMarked(face, corner);
        }
        return new FaceSubdivision(count, isDivided).pieces();
    }

    private int node(Polygon face, int[] weights) {
        Map<Integer, Integer> key = new TreeMap<>();
        for (int corner = 0; corner < weights.length; corner++) {
            key.put(face.node(corner), weights[corner] * count);
        }
        return node(key);
    }

    private int node(Cell cell, int[] weights, int level) {
        Map<Integer, Integer> key = new TreeMap<>();
        for (int corner = 0; corner < weights.length; corner++) {
            key.put(cell.nodes[corner], weights[corner] * (count - level));
            key.put(cell.nodes[corner + weights.length], weights[corner] * level);
        }
        return node(key);
    }

    private int node(Map<Integer, Integer> weights) {
        weights.values().removeIf(weight -> weight == 0);
        if (weights.size() == 1) {
            return weights.keySet().iterator().next();
        }
        return nodes.computeIfAbsent(weights, unused -> {
            Vec3 point = Vec3.ZERO;
            for (Map.Entry<Integer, Integer> weight : weights.entrySet()) {
                point = point.plus(divided.points.get(weight.getKey()).times(weight.getValue() / Math.pow(count, 3)));
            }
            return divided.addNode(point);
        });
    }
}
