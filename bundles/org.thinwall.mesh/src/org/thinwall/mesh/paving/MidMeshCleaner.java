package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Turns a rough mid-surface into one piece of sound triangles, with no detail under the least size. */
final class MidMeshCleaner {
    private static final Rule IS_ABSORBED = Rule.ours(
            "shell.detail",
            "Edges of the mid-surface that are shorter than the minimum element size are collapsed. That "
                    + "closes small holes, merges close junctions, and turns low ribs and steps into thickness.");
    private static final Rule IS_DOUBLED = Rule.ours(
            "shell.direct.layers",
            "Where two layers of the mid-surface lie on each other in one wall, one of them is removed.");
    private static final Rule IS_GAP = Rule.ours(
            "shell.direct.gaps",
            "Holes, cracks, notches and gaps in the mid-surface are filled with triangles where the solid has "
                    + "material.");
    private static final Rule IS_CRUMB = Rule.ours(
            "shell.crumb",
            "A piece of the mid-surface that shares no edge with the largest piece is left out of the mesh.");

    /** The passes of the first decimation, which start far under the least size. */
    private static final int FIRST_PASSES = 4;

    private static final int ROUNDS = 3;
    /** In walls: a node that is this near to where it belongs is not measured again. */
    private static final double SETTLED_DISTANCE = 0.03;

    /** A triangle is a sliver if it is lower than this share of the least size. */
    private static final double SLIVER_HEIGHT = 0.5;

    private final MidMesh mesh;
    private final ElementSizes sizes;
    private final Centring centring;
    private final EdgeFlipper flipper;
    private final Creases creases;
    private final GapFiller gaps;
    private final Bridges bridges;
    private final Recorder trace;

    MidMeshCleaner(MidMesh mesh, ElementSizes sizes, WallGauge gauge, Recorder trace) {
        this.mesh = mesh;
        this.sizes = sizes;
        this.trace = trace;
        gaps = new GapFiller(mesh, sizes, gauge);
        bridges = new Bridges(mesh, sizes.nominalWall(), gauge);
        creases = new Creases(gauge);
        centring = new Centring(gauge);
        flipper = new EdgeFlipper(mesh, gauge);
    }

    void clean(RoughSurface rough) {
        List<Node> nodes = rough.points.stream()
                .map(point -> mesh.addNode(point.place(), point.wall()))
                .toList();
        rough.triangles.forEach(
                corners -> mesh.add(new Triangle(nodes.get(corners[0]), nodes.get(corners[1]), nodes.get(corners[2]))));
        rough.seams.forEach(ends -> new Edge(nodes.get(ends[0]), nodes.get(ends[1])).markCrease());
        int collapsed = rough.isExact ? absorbExact() : absorbRough(rough);
        trace.check(IS_ABSORBED, Subject.PART)
                .above("edges collapsed", collapsed, Limit.count(0))
                .measured("minimum element size in a nominal wall", sizes.least(sizes.nominalWall()), Unit.MILLIMETRES)
                .drawing(mesh.figures())
                .passes();
    }

    private int absorbExact() {
        splitLongEdges();
        int collapsed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            collapsed += decimator().absorbDetail(round == 0 ? FIRST_PASSES : 1);
            relax();
            splitSlivers();
        }
        collapsed += decimator().absorbDetail(1);
        creases.markBends(mesh);
        return collapsed;
    }

    private int absorbRough(RoughSurface rough) {
        int collapsed = new Decimator(
                        mesh,
                        sizes,
                        (triangle, node) -> rough.points.get(node.id).normal())
                .absorbDetail(FIRST_PASSES);
        for (int round = 0; round < ROUNDS; round++) {
            straighten(round > 0);
            splitSlivers();
            collapsed += decimator().absorbDetail(1);
        }
        straighten(false);
        creases.markBends(mesh);
        splitLongEdges();
        return collapsed;
    }

    private Decimator decimator() {
        return new Decimator(mesh, sizes, (triangle, node) -> triangle.normal());
    }

    /** Puts the nodes where they belong, and lays the edges along the creases. Only centred borders are bridged. */
    private void straighten(boolean isCentred) {
        List<Triangle> removed = new OverlapRemover(mesh).remove();
        trace.check(IS_DOUBLED, Subject.PART)
                .above("triangles removed", removed.size(), Limit.count(0))
                .drawing(outlines(removed))
                .passes();
        List<Triangle> added = new ArrayList<>(gaps.fill());
        if (isCentred) {
            added.addAll(bridges.build());
        }
        trace.check(IS_GAP, Subject.PART)
                .above("triangles added", added.size(), Limit.count(0))
                .drawing(outlines(added))
                .passes();
        mesh.nodes().forEach(node -> node.creases.clear());
        relax();
        creases.markBends(mesh);
        centre();
        relax();
    }

    private static List<Figure> outlines(List<Triangle> triangles) {
        return triangles.stream()
                .map(triangle -> Figure.loop(List.of(triangle.a.point, triangle.b.point, triangle.c.point)))
                .toList();
    }

    private void relax() {
        flipper.relax(mesh.edges(edge -> !edge.from().isSettled || !edge.to().isSettled));
    }

    /** The tessellation of a flat face has edges as long as the face. */
    private void splitLongEdges() {
        for (boolean isDone = false; !isDone; ) {
            List<Edge> edges = mesh.edges().stream()
                    .filter(edge -> edge.length()
                            > Math.max(
                                    1.5 * sizes.targetAt(edge.middle()), 3 * sizes.leastAt(edge.middle(), edge.wall())))
                    .sorted(Comparator.comparingDouble(edge -> -edge.length()))
                    .toList();
            for (Edge edge : edges) {
                if (edge.exists()) {
                    flipper.relaxAround(mesh.split(edge, edge.middle()));
                }
            }
            isDone = edges.isEmpty();
        }
    }

    private void centre() {
        for (Node node : mesh.nodes()) {
            if (!node.isSettled || !node.lines().isEmpty()) {
                Vec3 place = centring.place(node, node.point);
                node.isSettled = place.distanceTo(node.point) < SETTLED_DISTANCE * node.wall;
                Centring.move(node, place);
            }
        }
    }

    /**
     * Gives each sliver that no flip can mend a short edge, from its tip to its base, for the decimator to collapse.
     */
    private void splitSlivers() {
        for (Triangle triangle : mesh.triangles()) {
            Edge base = Collections.max(triangle.edges(), Comparator.comparingDouble(Edge::length));
            Node tip = triangle.opposite(base);
            Vec3 foot = base.nearest(tip.point);
            boolean isStrip = base.isBorder() && tip.lines().stream().anyMatch(Edge::isBorder) && tip.star.size() > 1;
            if (triangle.a.star.contains(triangle)
                    && !isStrip
                    && foot.distanceTo(tip.point)
                            < SLIVER_HEIGHT * sizes.leastAt(foot, Math.min(tip.wall, base.wall()))) {
                mesh.split(base, foot);
            }
        }
    }

    /** Keeps only the largest piece, and returns the share of the area that is left out. */
    double removeCrumbs() {
        List<List<Triangle>> pieces = new ArrayList<>(mesh.components(edge -> true));
        pieces.sort(Comparator.comparingDouble(piece -> -area(piece)));
        double total = pieces.stream().mapToDouble(MidMeshCleaner::area).sum();
        for (List<Triangle> piece : pieces.subList(1, pieces.size())) {
            trace.note(IS_CRUMB, Subject.PART)
                    .measured("share of the mid-surface's area", area(piece) / total, Unit.RATIO)
                    .drawing(piece.stream()
                            .flatMap(triangle -> triangle.edges().stream())
                            .distinct()
                            .map(Edge::figure)
                            .toList())
                    .record();
            piece.forEach(mesh::remove);
        }
        return 1 - area(pieces.get(0)) / total;
    }

    private static double area(List<Triangle> triangles) {
        return triangles.stream()
                .mapToDouble(triangle -> triangle.area().length())
                .sum();
    }
}
