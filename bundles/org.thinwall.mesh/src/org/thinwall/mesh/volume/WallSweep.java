package org.thinwall.mesh.volume;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.BoundaryMesh;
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
            "A boundary triangle and its match on the far side of the wall become a wedge, if that is well "
                    + "shaped.");
    private static final Rule CROSSES = Rule.ours(
            "mesh.sweep.crossing", "A wedge that intersects the boundary or another wedge is replaced by tetrahedra.");
    private static final Rule IS_PAIRED = Rule.ours(
            "mesh.sweep.pair",
            "Two neighbouring wedges are merged into a hexahedron, if its corners are nearly square and its "
                    + "faces nearly plane.");

    /** A worse prism is left to tetrahedra. */
    static final double MIN_PRISM_QUALITY = 0.06;
    /** The two ends of a prism are parallel within this cosine. */
    private static final double PARALLEL_COSINE = 0.7;

    /** Smoothing after the first pairing lets more prisms pair up. */
    private static final int ROUNDS = 2;

    private final BoundaryMesh boundary;
    private final Front front;
    private final List<Vec3> points;
    private final Recorder trace;

    WallSweep(BoundaryMesh boundary, Front front, Recorder trace) {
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
        trace.note(IS_SWEPT, Subject.PART)
                .measured("boundary triangles", boundary.triangles().size(), Unit.COUNT)
                .measured("wedges", front.cells.all().size(), Unit.COUNT)
                .drawing(sources())
                .record();
        removeCrossing();
        int wedges = front.cells.all().size();
        Set<Integer> onFeatures = IntStream.range(0, boundary.points().size())
                .filter(node -> !boundary.featureNeighbours().get(node).isEmpty())
                .boxed()
                .collect(Collectors.toSet());
        for (int round = 0; round < ROUNDS; round++) {
            new PrismPairing(boundary, front).pair();
            new WallRelaxer(front).relax(onFeatures);
        }
        trace.note(IS_PAIRED, Subject.PART)
                .measured("hexahedra", wedges - front.cells.all().size(), Unit.COUNT)
                .measured("wedges left", 2 * front.cells.all().size() - wedges, Unit.COUNT)
                .drawing(sources())
                .record();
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
                            && bottom.facet(points).normal().dot(normal) < -PARALLEL_COSINE) {
                        Cell prism = Cell.swept(
                                Origin.WALL, new int[] {a, b, c}, new int[] {top.node(0), top.node(1), top.node(2)});
                        if (CellQuality.of(prism, points) >= MIN_PRISM_QUALITY) {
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
                trace.note(CROSSES, Subject.PART).drawing(cell.outline(points)).record();
                for (Cell neighbour : cell.neighbours) {
                    if (neighbour != null) {
                        open.addFirst(neighbour);
                    }
                }
                front.remove(cell);
            }
        }
    }
}
