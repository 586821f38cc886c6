package org.thinwall.mesh.volume;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.Boundary;
import org.thinwall.mesh.boundary.Tune;
import org.thinwall.mesh.volume.VolumeMesh.Origin;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Joins each triangle to its copy on the far side of a wall, and pairs the prisms into hexahedra. */
final class WallSweep {
    private static final Rule IS_SWEPT = Rule.ours(
            "mesh.sweep.wall",
            "A triangle is joined to its copy on the far side of a wall, if the wedge between them is sound.");
    private static final Rule CROSSES = Rule.ours(
            "mesh.sweep.crossing", "A wedge that crosses the skin or another wedge is left to the tetrahedra.");
    private static final Rule IS_PAIRED = Rule.ours(
            "mesh.sweep.pair", "Two neighbouring wedges become a hexahedron, if that is square and flat enough.");

    /** Two prisms become a hexahedron if that has this scaled Jacobian. */
    static final double LEAST_HEXAHEDRON = 0.505;
    /** A worse prism is left to tetrahedra. */
    static final double LEAST_PRISM = Tune.of("prism", 0.06);
    /** The two triangles of a quadrilateral are flat within this cosine: 30 degrees. */
    static final double WARP = 0.866;
    /** The two ends of a prism are parallel within this cosine. */
    private static final double PARALLEL = 0.7;

    private record Pair(Cell one, Cell other, Cell hexahedron, double quality) {}

    private final Boundary boundary;
    private final Front front;
    private final List<Vec3> points;
    private final Recorder trace;

    WallSweep(Boundary boundary, Front front, Recorder trace) {
        this.trace = trace;
        this.boundary = boundary;
        this.front = front;
        points = front.cells.points;
    }

    void sweep() {
        List<Cell> prisms = new ArrayList<>();
        for (Front.Face face : front.faces()) {
            prismUnder(face.polygon).ifPresent(prisms::add);
        }
        // In a bar, which is a wall both ways, the thinner way wins.
        prisms.sort(Comparator.comparingDouble(this::height));
        prisms.forEach(front::add);
        trace.check(IS_SWEPT, Subject.PART)
                .measured("triangles of the skin", boundary.triangles().size(), Unit.COUNT)
                .measured("wedges", front.cells.all().size(), Unit.COUNT)
                .drawing(sources())
                .passes();
        removeCrossing();
        int wedges = front.cells.all().size();
        pair();
        trace.check(IS_PAIRED, Subject.PART)
                .measured("hexahedra", wedges - front.cells.all().size(), Unit.COUNT)
                .measured("wedges left", 2 * front.cells.all().size() - wedges, Unit.COUNT)
                .drawing(sources())
                .passes();
    }

    private List<Figure> sources() {
        return front.cells.all().stream()
                .map(cell -> Figure.loop(cell.faces[1].corners(points)))
                .toList();
    }

    private double height(Cell prism) {
        return Math.round(1e3
                * Math.log(points.get(prism.nodes[0]).distanceTo(points.get(prism.nodes[3]))
                        + points.get(prism.nodes[1]).distanceTo(points.get(prism.nodes[4]))
                        + points.get(prism.nodes[2]).distanceTo(points.get(prism.nodes[5]))));
    }

    private Optional<Cell> prismUnder(Polygon top) {
        Vec3 normal = top.facet(points).normal();
        for (int a : boundary.partners().get(top.node(0))) {
            for (int b : boundary.partners().get(top.node(1))) {
                for (int c : boundary.partners().get(top.node(2))) {
                    Polygon bottom = new Polygon(a, c, b);
                    if (Set.copyOf(List.of(a, b, c, top.node(0), top.node(1), top.node(2)))
                                            .size()
                                    == 6
                            && front.skinTriangle(bottom).filter(bottom::runsAs).isPresent()
                            && bottom.facet(points).normal().dot(normal) < -PARALLEL) {
                        Cell prism = Cell.swept(
                                Origin.WALL, new int[] {a, b, c}, new int[] {top.node(0), top.node(1), top.node(2)});
                        if (Quality.of(prism, points) >= LEAST_PRISM) {
                            return Optional.of(prism);
                        }
                    }
                }
            }
        }
        return Optional.empty();
    }

    private void removeCrossing() {
        Deque<Cell> open = new ArrayDeque<>(front.cells.all());
        while (!open.isEmpty()) {
            Cell cell = open.pollLast();
            if (cell.alive && front.crosses(cell)) {
                trace.check(CROSSES, Subject.PART)
                        .is("it crosses", true)
                        .drawing(cell.outline(points))
                        .passes();
                for (Cell neighbour : cell.neighbours) {
                    if (neighbour != null) {
                        open.addFirst(neighbour);
                    }
                }
                front.remove(cell);
            }
        }
    }

    /** The squarest pairs go first. A prism that is left then takes a partner from a pair whose other half can move on. */
    private void pair() {
        List<Pair> pairs = new ArrayList<>();
        for (Cell prism : front.cells.all()) {
            for (int edge = 0; edge < 3; edge++) {
                pairAcross(prism, edge).ifPresent(pairs::add);
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.quality));
        List<Pair> skewed = List.copyOf(pairs);
        pairs.removeIf(pair -> pair.quality < LEAST_HEXAHEDRON);
        Map<Cell, List<Pair>> options = new HashMap<>();
        Map<Cell, Pair> chosen = new HashMap<>();
        for (Pair pair : pairs) {
            options.computeIfAbsent(pair.one, unused -> new ArrayList<>()).add(pair);
            if (!chosen.containsKey(pair.one) && !chosen.containsKey(pair.other)) {
                choose(pair, chosen);
            }
        }
        for (Cell prism : front.cells.all()) {
            if (!chosen.containsKey(prism)) {
                augment(prism, options, chosen, new HashSet<>(Set.of(prism)), (int) Tune.of("augment", 3));
            }
        }
        for (Pair pair : skewed) {
            if (pair.one.quality < Quality.POOR && isSpare(pair.one, chosen) && isSpare(pair.other, chosen) && !chosen.containsKey(pair.one)) {
                Optional.ofNullable(chosen.get(pair.other)).ifPresent(old -> List.of(old.one, old.other).forEach(chosen::remove));
                choose(pair, chosen);
            }
        }
        for (Pair pair : skewed) {
            if (pair.equals(chosen.get(pair.one))) {
                front.remove(pair.one);
                front.remove(pair.other);
                front.add(pair.hexahedron);
            }
        }
    }

    /** Whether a prism is single, or could leave its partner without leaving a poor one. */
    private static boolean isSpare(Cell prism, Map<Cell, Pair> chosen) {
        Pair pair = chosen.get(prism);
        return pair == null || (pair.one.equals(prism) ? pair.other : pair.one).quality >= Quality.POOR;
    }

    private static void choose(Pair pair, Map<Cell, Pair> chosen) {
        chosen.put(pair.one, pair);
        chosen.put(pair.other, pair);
    }

    private static boolean augment(
            Cell single, Map<Cell, List<Pair>> options, Map<Cell, Pair> chosen, Set<Cell> seen, int depth) {
        for (Pair option : options.getOrDefault(single, List.of())) {
            Pair taken = chosen.get(option.other);
            if (seen.add(option.other)) {
                Cell jilted = taken == null ? null : taken.one.equals(option.other) ? taken.other : taken.one;
                if (jilted == null
                        || (depth > 0 && seen.add(jilted) && augment(jilted, options, chosen, seen, depth - 1))) {
                    choose(option, chosen);
                    return true;
                }
            }
        }
        return false;
    }

    private Optional<Pair> pairAcross(Cell prism, int edge) {
        Cell other = prism.neighbours[2 + edge];
        int[] low = {prism.nodes[(edge + 1) % 3], prism.nodes[(edge + 2) % 3], prism.nodes[edge], 0};
        int[] high = {prism.nodes[3 + (edge + 1) % 3], prism.nodes[3 + (edge + 2) % 3], prism.nodes[3 + edge], 0};
        if (other == null || isFeature(low[0], low[2]) || isFeature(high[0], high[2])) {
            return Optional.empty();
        }
        int far = (other.sideOf(prism.faces[2 + edge]) - 2 + 2) % 3;
        int end = other.faces[0].has(low[0]) ? 0 : 1;
        low[3] = other.nodes[far + 3 * end];
        high[3] = other.nodes[far + 3 * (1 - end)];
        Cell hexahedron = Cell.swept(Origin.WALL, low, high);
        double quality = Quality.of(hexahedron, points);
        return other.faces[end].has(low[0])
                        && other.faces[end].has(low[2])
                        && quality >= Tune.of("rescue", 0.3)
                        && isFlat(prism.faces[0], other.faces[end])
                        && isFlat(prism.faces[1], other.faces[1 - end])
                ? Optional.of(new Pair(prism, other, hexahedron, quality))
                : Optional.empty();
    }

    private boolean isFeature(int from, int to) {
        return boundary.featureNeighbours().get(from).contains(to);
    }

    private boolean isFlat(Polygon one, Polygon other) {
        return one.facet(points).normal().dot(other.facet(points).normal()) > WARP;
    }
}
