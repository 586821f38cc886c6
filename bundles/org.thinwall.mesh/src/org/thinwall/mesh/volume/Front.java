package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;

/**
 * The boundary of the space that has no cells yet. It starts as the skin of the part. A new cell takes from it the
 * faces that it covers, and gives it the rest of its own. A quadrilateral covers two triangles of the skin.
 */
final class Front {
    /** A face of the front, anticlockwise seen from outside the empty space, and the cell there unless that is air. */
    static final class Face {
        final Polygon polygon;
        final @Nullable Cell cell;
        final List<Facet> facets;
        final double[] box;
        boolean indexed;

        Face(Polygon polygon, @Nullable Cell cell, List<Vec3> points) {
            this.polygon = polygon;
            this.cell = cell;
            facets = polygon.facets(points);
            box = BoxTree.around(polygon.corners(points).toArray(Vec3[]::new));
        }
    }

    final CellMesh cells;

    private final Map<Polygon, Polygon> skin = new HashMap<>();
    private final Map<Polygon, Face> faces = new LinkedHashMap<>();
    private final Map<Integer, List<Face>> atNode = new HashMap<>();
    /** Most faces are covered before anything is tested against them, so they enter the tree late. */
    private final List<Face> unindexed = new ArrayList<>();

    private BoxTree<Face> tree = new BoxTree<>(List.of(), face -> face.box);

    Front(CellMesh cells, List<Polygon> triangles) {
        this.cells = cells;
        for (Polygon triangle : triangles) {
            skin.put(triangle, triangle);
            expose(triangle, null);
        }
    }

    List<Face> faces() {
        return List.copyOf(faces.values());
    }

    boolean has(Face face) {
        return face.equals(faces.get(face.polygon));
    }

    /** Whether a cell with this face would cover some of the front with it. */
    boolean isCoveredBy(Polygon face) {
        return faces.containsKey(face)
                || (!skinUnder(face).isEmpty() && skinUnder(face).stream().allMatch(faces::containsKey));
    }

    boolean touches(int node) {
        return !atNode.getOrDefault(node, List.of()).isEmpty();
    }

    Optional<Polygon> skinTriangle(Polygon triangle) {
        return Optional.ofNullable(skin.get(triangle));
    }

    /** The faces on the left of an edge: more than one where the front touches itself. */
    List<Face> leftOf(int from, int to) {
        List<Face> left = new ArrayList<>(1);
        for (Face face : atNode.getOrDefault(from, List.of())) {
            if (face.polygon.hasEdge(from, to)) {
                left.add(face);
            }
        }
        return left;
    }

    /** Adds a cell, unless another has one of its faces from the same side. */
    boolean add(Cell cell) {
        for (Polygon face : cell.faces) {
            if (!isFree(face)) {
                return false;
            }
        }
        cells.add(cell);
        for (int side = 0; side < cell.faces.length; side++) {
            Polygon face = cell.faces[side];
            List<Polygon> covered = cell.neighbours[side] == null ? skinUnder(face) : List.of(face);
            covered.forEach(this::cover);
            if (covered.isEmpty()) {
                expose(face.reversed(), cell);
            }
        }
        return true;
    }

    /** Adds all of some cells, or none if any would then cross the front. */
    boolean addIfClear(List<Cell> group) {
        int added = 0;
        while (added < group.size() && add(group.get(added))) {
            added++;
        }
        if (added == group.size() && group.stream().noneMatch(this::crosses)) {
            return true;
        }
        group.subList(0, added).forEach(this::remove);
        return false;
    }

    void remove(Cell cell) {
        for (int side = 0; side < cell.faces.length; side++) {
            Polygon face = cell.faces[side];
            Cell other = cell.neighbours[side];
            if (other != null) {
                expose(face, other);
            } else if (faces.containsKey(face)) {
                cover(face);
            } else {
                skinUnder(face).forEach(triangle -> expose(triangle, null));
            }
        }
        cells.remove(cell);
    }

    /** Whether a face of a cell that is on the front touches another anywhere but in shared nodes and edges. */
    boolean crosses(Cell cell) {
        for (int side = 0; side < cell.faces.length; side++) {
            Face face = cell.neighbours[side] == null ? faces.get(cell.faces[side]) : null;
            if (face != null && (hasDiagonal(face.polygon) || collides(face))) {
                return true;
            }
        }
        return false;
    }

    private boolean hasDiagonal(Polygon face) {
        return face.isQuad()
                && !(leftOf(face.node(0), face.node(2)).isEmpty()
                        && leftOf(face.node(1), face.node(3)).isEmpty());
    }

    private boolean collides(Face face) {
        if (unindexed.size() > faces.size() / 2) {
            tree = new BoxTree<>(faces.values(), each -> each.box);
            faces.values().forEach(each -> each.indexed = true);
        }
        for (Face late : unindexed) {
            if (!late.indexed && has(late)) {
                late.indexed = true;
                tree.add(late);
            }
        }
        unindexed.clear();
        return tree.anyNear(face.box, 0, other -> !other.equals(face) && collide(face.facets, other.facets));
    }

    private static boolean collide(List<Facet> some, List<Facet> others) {
        for (Facet one : some) {
            for (Facet other : others) {
                if (one.collidesWith(other)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isFree(Polygon face) {
        Face there = faces.get(face);
        if (there != null) {
            return there.polygon.runsAs(face);
        }
        for (Cell other : cells.around(face.node(0))) {
            if (other.sideOf(face) >= 0) {
                return false;
            }
        }
        List<Polygon> under = skinUnder(face);
        return under.stream().allMatch(faces::containsKey)
                && skinUnder(face.reversed()).isEmpty();
    }

    /** The triangles of the skin that make up a face, and run the same way. */
    private List<Polygon> skinUnder(Polygon face) {
        if (!face.isQuad()) {
            return isSkin(face) ? List.of(face) : List.of();
        }
        for (int corner = 0; corner < 2; corner++) {
            List<Polygon> halves = face.halves(corner);
            if (isSkin(halves.get(0)) && isSkin(halves.get(1))) {
                return halves;
            }
        }
        return List.of();
    }

    private boolean isSkin(Polygon triangle) {
        Polygon own = skin.get(triangle);
        return own != null && own.runsAs(triangle);
    }

    private void expose(Polygon polygon, @Nullable Cell cell) {
        Face face = new Face(polygon, cell, cells.points);
        faces.put(polygon, face);
        unindexed.add(face);
        for (int corner = 0; corner < polygon.size(); corner++) {
            atNode.computeIfAbsent(polygon.node(corner), unused -> new ArrayList<>())
                    .add(face);
        }
    }

    private void cover(Polygon polygon) {
        Face face = faces.remove(polygon);
        if (face != null) {
            if (face.indexed) {
                tree.remove(face);
            }
            for (int corner = 0; corner < polygon.size(); corner++) {
                atNode.getOrDefault(polygon.node(corner), new ArrayList<>()).remove(face);
            }
        }
    }
}
