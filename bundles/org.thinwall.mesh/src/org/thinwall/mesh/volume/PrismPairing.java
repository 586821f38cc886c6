package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.BoundaryMesh;
import org.thinwall.mesh.volume.VolumeMesh.Origin;

/** Pairs the prisms of the walls into hexahedra. */
final class PrismPairing {
    /** Two prisms become a hexahedron if that has this scaled Jacobian, the usual mark of a good one. */
    static final double MIN_HEXAHEDRON_QUALITY = 0.505;
    /** The two triangles of a quadrilateral are flat within this cosine: 30 degrees. */
    static final double MIN_WARP_COSINE = 0.866;
    /** A hexahedron with this scaled Jacobian is still better than a poor prism. */
    private static final double MIN_RESCUE_QUALITY = 0.3;
    /** The pairs that may be broken up, one after another, to find a partner for one prism. */
    private static final int LONGEST_CHAIN = 3;

    private record Pair(Cell one, Cell other, Cell hexahedron, double quality) {
        Cell partnerOf(Cell prism) {
            return one.equals(prism) ? other : one;
        }
    }

    private final BoundaryMesh boundary;
    private final Front front;
    private final List<Vec3> points;
    private final Map<Cell, List<Pair>> options = new HashMap<>();
    private final Map<Cell, Pair> chosen = new HashMap<>();

    PrismPairing(BoundaryMesh boundary, Front front) {
        this.boundary = boundary;
        this.front = front;
        points = front.cells.points;
    }

    /** The squarest pairs go first. A prism that is left then takes a partner whose other half can move on. */
    void pair() {
        List<Cell> prisms = front.cells.all().stream()
                .filter(cell -> cell.shape == ElementShape.PRISM)
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (Cell prism : prisms) {
            for (int edge = 0; edge < 3; edge++) {
                pairAcross(prism, edge).ifPresent(pairs::add);
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.quality));
        pairs.stream().filter(pair -> pair.quality >= MIN_HEXAHEDRON_QUALITY).forEach(this::offer);
        for (Cell prism : prisms) {
            if (!chosen.containsKey(prism)) {
                augment(prism, new HashSet<>(Set.of(prism)), LONGEST_CHAIN);
            }
        }
        pairs.forEach(this::rescue);
        for (Pair pair : pairs) {
            if (pair.equals(chosen.get(pair.one))) {
                front.remove(pair.one);
                front.remove(pair.other);
                front.add(pair.hexahedron);
            }
        }
    }

    private void offer(Pair pair) {
        options.computeIfAbsent(pair.one, unused -> new ArrayList<>()).add(pair);
        if (!chosen.containsKey(pair.one) && !chosen.containsKey(pair.other)) {
            choose(pair);
        }
    }

    private void choose(Pair pair) {
        chosen.put(pair.one, pair);
        chosen.put(pair.other, pair);
    }

    private boolean augment(Cell single, Set<Cell> seen, int depth) {
        for (Pair option : options.getOrDefault(single, List.of())) {
            Pair taken = chosen.get(option.other);
            if (seen.add(option.other)) {
                Cell left = taken == null ? null : taken.partnerOf(option.other);
                if (left == null || (depth > 0 && seen.add(left) && augment(left, seen, depth - 1))) {
                    choose(option);
                    return true;
                }
            }
        }
        return false;
    }

    /** A poor prism that is single takes a neighbour, unless that leaves another poor one single. */
    private void rescue(Pair pair) {
        Pair taken = chosen.get(pair.other);
        if (pair.one.quality < CellQuality.POOR
                && !chosen.containsKey(pair.one)
                && (taken == null || taken.partnerOf(pair.other).quality >= CellQuality.POOR)) {
            if (taken != null) {
                chosen.remove(taken.partnerOf(pair.other));
            }
            choose(pair);
        }
    }

    private Optional<Pair> pairAcross(Cell prism, int edge) {
        Cell other = prism.neighbours[2 + edge];
        int[] low = {prism.nodes[(edge + 1) % 3], prism.nodes[(edge + 2) % 3], prism.nodes[edge], 0};
        int[] high = {prism.nodes[3 + (edge + 1) % 3], prism.nodes[3 + (edge + 2) % 3], prism.nodes[3 + edge], 0};
        if (other == null
                || other.shape != ElementShape.PRISM
                || isFeature(low[0], low[2])
                || isFeature(high[0], high[2])) {
            return Optional.empty();
        }
        int far = (other.sideOf(prism.faces[2 + edge]) - 2 + 2) % 3;
        int end = other.faces[0].has(low[0]) ? 0 : 1;
        low[3] = other.nodes[far + 3 * end];
        high[3] = other.nodes[far + 3 * (1 - end)];
        Cell hexahedron = Cell.swept(Origin.WALL, low, high);
        double quality = CellQuality.of(hexahedron, points);
        return other.faces[end].has(low[0])
                        && other.faces[end].has(low[2])
                        && quality >= MIN_RESCUE_QUALITY
                        && isFlat(prism.faces[0], other.faces[end])
                        && isFlat(prism.faces[1], other.faces[1 - end])
                ? Optional.of(new Pair(prism, other, hexahedron, quality))
                : Optional.empty();
    }

    private boolean isFeature(int from, int to) {
        return boundary.featureNeighbours().get(from).contains(to);
    }

    private boolean isFlat(Polygon one, Polygon other) {
        return one.facet(points).normal().dot(other.facet(points).normal()) > MIN_WARP_COSINE;
    }
}
