package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Replaces the nodes of a clean mid-mesh by those of the shell mesh: on the lines, round the holes, and in rows. */
final class NodePlacer {
    private static final Rule FOLLOWS_LINES = Rule.ours(
            "shell.lines",
            "Free edges, junctions and creases are the feature lines that divide the mid-surface into "
                    + "patches. They get their nodes first.");
    private static final Rule GETS_WASHER = Rule.ours(
            "shell.washer",
            "A round hole gets a washer, which is a ring of quadrilaterals, if the wall around it has room for one.");
    private static final Rule FILLS_PATCHES =
            Rule.ours("shell.rows", "Each patch is filled with rows of nodes, starting from its longest feature line.");

    /** A hole is round if its least radius is over this share of its greatest. A square has 0.71. */
    private static final double MIN_ROUNDNESS = 0.8;

    private final MidMesh mesh;
    private final ElementSizes sizes;
    private final WallGauge gauge;
    private final Centring centring;
    private final EdgeFlipper flipper;
    private final Recorder trace;

    NodePlacer(MidMesh mesh, ElementSizes sizes, WallGauge gauge, Recorder trace) {
        this.mesh = mesh;
        this.sizes = sizes;
        this.gauge = gauge;
        this.trace = trace;
        centring = new Centring(gauge);
        flipper = new EdgeFlipper(mesh, gauge);
    }

    void place() {
        List<MidLine> lines = findLines();
        new SizeField(mesh, sizes, gauge).assign(lines);
        List<List<Node>> holes = new ArrayList<>();
        List<List<Node>> others = new ArrayList<>();
        LineDivider divider = new LineDivider(mesh);
        for (MidLine line : lines) {
            (line.isHole() ? holes : others).add(divider.divide(line));
        }
        holes.forEach(hole -> hole.forEach(this::centre));
        flipper.relax(mesh.edges());
        RowPlacer lattice = new RowPlacer(mesh, centring, flipper);
        List<Washer> washers = holes.stream().map(lattice::ring).toList();
        others.forEach(lattice::growFrom);
        lattice.fillRest();
        OldNodeRemover.remove(mesh, flipper);
        mesh.nodes().forEach(this::centre);
        flipper.relax(mesh.edges());
        washers.forEach(this::fix);
        trace.note(FILLS_PATCHES, Subject.PART)
                .measured("nodes", mesh.nodes().size(), Unit.COUNT)
                .measured("target element size", sizes.target(), Unit.MILLIMETRES)
                .drawing(mesh.figures())
                .record();
    }

    /** The longest comes first. */
    private List<MidLine> findLines() {
        mesh.nodes()
                .forEach(node ->
                        node.isCorner = !node.lines().isEmpty() && node.lines().size() != 2);
        for (MidLine line : MidLine.allOf(mesh)) {
            for (Node node : line.isHole() && isRound(line) ? List.<Node>of() : line.nodes()) {
                node.isCorner = node.isCorner
                        || !centring.isSmooth(node.lines().get(0), node.lines().get(1));
            }
        }
        List<MidLine> lines = new ArrayList<>(MidLine.allOf(mesh));
        Map<MidLine, Double> lengths = lines.stream().collect(Collectors.toMap(line -> line, MidLine::length));
        lines.sort(Comparator.comparingDouble(line -> -lengths.getOrDefault(line, 0.0)));
        trace.note(FOLLOWS_LINES, Subject.PART)
                .measured("feature lines", lines.size(), Unit.COUNT)
                .drawing(lines.stream().map(MidLine::figure).toList())
                .record();
        return lines;
    }

    /** Whether the rim is about as far from the centre at the nodes of a closed border as midway between them. */
    private boolean isRound(MidLine border) {
        double length = border.length();
        Vec3 centre = border.edges().stream()
                .map(edge -> edge.middle().times(edge.length() / length))
                .reduce(Vec3.ZERO, Vec3::plus);
        DoubleSummaryStatistics radii = border.edges().stream()
                .flatMap(edge -> Stream.of(edge.from().point, centring.middle(edge)))
                .mapToDouble(centre::distanceTo)
                .summaryStatistics();
        return radii.getMin() > MIN_ROUNDNESS * radii.getMax();
    }

    private void fix(Washer washer) {
        boolean isFixed = washer.ring().size() == washer.hole().size() && washer.fix(mesh);
        trace.check(GETS_WASHER, Subject.PART)
                .atLeast(
                        "nodes of the washer that fit",
                        washer.ring().size(),
                        Limit.count(washer.hole().size()))
                .is("the washer's edges fit into the mesh", isFixed)
                .drawing(Figure.loop(
                        washer.hole().stream().map(node -> node.point).toList()))
                .passes();
    }

    private void centre(Node node) {
        Centring.move(node, centring.place(node, node.point));
    }
}
