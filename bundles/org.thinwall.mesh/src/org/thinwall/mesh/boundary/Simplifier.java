package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Planes;
import org.thinwall.trace.Check;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Reduces the tessellation to what holds the shape, and suppresses detail under the least size. */
final class Simplifier {
    private static final Rule IS_SHORT = Rule.ours(
            "mesh.simplify.edge",
            "An edge shorter than the least size is collapsed to the point where the large faces around it " + "meet.");
    private static final Rule IS_NARROW = Rule.ours(
            "mesh.simplify.face",
            "A sliver, fillet, chamfer or side of a letter that is narrower than the least size is "
                    + "collapsed to an edge.");

    private static final int ROUNDS = 5;
    /** By how many allowed sags the surface may stray where detail is suppressed. */
    private static final double SUPPRESSION_SLACK = 2.5;
    /** The longest edge of the working surface, in element sizes. */
    private static final double LONGEST_EDGE = 2;
    /** How strongly a merged vertex is held between the two that it stands for. */
    private static final double DAMPING = 0.03;
    /** A feature line is shorter than this many least sizes if it is only the scar of a suppressed detail. */
    private static final double LONGEST_SCAR = 4;
    /** Edges of more than this many element sizes are halved before the nodes are placed. */
    private static final double SPLIT_LENGTH = 1.5;

    private final SkinMesh surface;
    private final SkinEditor editor;
    private final BoundarySizeField sizes;
    private final Recorder trace;

    Simplifier(MeshingContext work, Recorder trace) {
        surface = work.surface();
        editor = work.editor();
        sizes = work.sizes();
        this.trace = trace;
    }

    void simplify() {
        editor.relax(surface.edges());
        for (int round = 0; round < ROUNDS; round++) {
            thinOut(round);
            mergeShortEdges();
            closeNarrowGaps();
            dissolveScars();
            surface.reindex();
            if (round == 1) {
                splitLongEdges();
            }
        }
    }

    /** Short edges go first, so that the triangles stay even. Later rounds only tidy up around suppressed detail. */
    private void thinOut(int round) {
        record Spaced(SkinVertex vertex, double gap) {}
        List<Spaced> order = new ArrayList<>();
        for (SkinVertex vertex : surface.vertices()) {
            if (!vertex.isCorner()) {
                double gap = vertex.neighbours().stream()
                        .mapToDouble(vertex::distanceTo)
                        .min()
                        .orElse(0);
                if (round < 2 || gap < 2 * sizes.least(vertex.scale)) {
                    order.add(new Spaced(vertex, gap));
                }
            }
        }
        order.sort(Comparator.comparingDouble(Spaced::gap));
        for (Spaced spaced : order) {
            editor.remove(spaced.vertex, LONGEST_EDGE * sizes.largest(), 1);
        }
    }

    /** A node could not be moved onto the B-rep within a long, thin triangle. */
    private void splitLongEdges() {
        double longest = SPLIT_LENGTH * sizes.largest();
        List<SkinEdge> edges;
        do {
            edges = new ArrayList<>(surface.edges().stream()
                    .filter(edge -> edge.length() > longest)
                    .toList());
            edges.sort(Comparator.comparing((SkinEdge edge) -> !edge.isFeature())
                    .thenComparingDouble(edge -> -edge.length()));
            for (SkinEdge edge : edges) {
                if (edge.exists() && (edge.isFeature() || !edges.get(0).isFeature())) {
                    editor.relaxAround(editor.split(edge, edge.middle()));
                }
            }
            surface.reindex();
        } while (!edges.isEmpty());
    }

    private void mergeShortEdges() {
        List<SkinEdge> edges =
                new ArrayList<>(surface.edges().stream().filter(this::isShort).toList());
        edges.sort(Comparator.comparingDouble(SkinEdge::length));
        for (SkinEdge edge : edges) {
            if (edge.exists() && isShort(edge)) {
                merge(edge, IS_SHORT);
            }
        }
    }

    private boolean isShort(SkinEdge edge) {
        return edge.length() < sizes.least(edge.scale());
    }

    private boolean merge(SkinEdge edge, Rule rule) {
        SkinVertex stays = rank(edge.from()) >= rank(edge.to()) ? edge.from() : edge.to();
        SkinVertex gone = stays.equals(edge.from()) ? edge.to() : edge.from();
        boolean suppresses = gone.isCorner() || (gone.isOnFeature() && !edge.isFeature());
        if (suppresses && gone.kept) {
            return false;
        }
        Check check = trace.check(rule, Subject.PART)
                .below("edge length", edge.length(), sizes.leastLimit(edge.scale()))
                .drawing(edge.figure());
        List<Vec3> places =
                suppresses && !stays.kept ? List.of(sharpest(edge), stays.point, gone.point) : List.of(stays.point);
        for (Vec3 place : places) {
            if (editor.collapse(gone, stays, place, SUPPRESSION_SLACK)) {
                stays.home = place;
                stays.merged |= suppresses;
                if (suppresses) {
                    check.passes();
                }
                editor.relaxAround(stays);
                return true;
            }
        }
        return false;
    }

    private static int rank(SkinVertex vertex) {
        return !vertex.isOnFeature() ? 0 : (vertex.kept ? 3 : 1) + (vertex.isCorner() ? 1 : 0);
    }

    /** Where the large faces around an edge meet, so that a small fillet becomes a sharp edge and not a ramp. */
    private Vec3 sharpest(SkinEdge edge) {
        Planes planes = new Planes(edge.middle());
        double least = sizes.least(edge.scale());
        for (SkinVertex end : List.of(edge.from(), edge.to())) {
            for (SkinTriangle triangle : end.star) {
                double longest = triangle.edges().stream()
                        .mapToDouble(SkinEdge::length)
                        .max()
                        .orElse(1);
                double width = Math.min(2 * triangle.facet.area() / longest, LONGEST_SCAR * least);
                planes.add(end.point, triangle.normal(), width * width * triangle.angleAt(end));
            }
        }
        Vec3 point = planes.solve(DAMPING);
        return point.distanceTo(edge.middle()) < least ? point : edge.middle();
    }

    /** A vertex that lies close to the opposite edge of a triangle is merged with its foot there. */
    private void closeNarrowGaps() {
        for (SkinVertex vertex : surface.vertices()) {
            for (SkinTriangle triangle : List.copyOf(vertex.star)) {
                SkinEdge opposite = new SkinEdge(triangle.after(vertex), triangle.before(vertex));
                Vec3 foot = opposite.nearest(vertex.point);
                double gap = foot.distanceTo(vertex.point);
                if (vertex.star.contains(triangle)
                        && gap < sizes.least(triangle.scale())
                        && gap < foot.distanceTo(opposite.from().point)
                        && gap < foot.distanceTo(opposite.to().point)) {
                    closeGap(vertex, opposite, foot);
                }
            }
        }
    }

    private void closeGap(SkinVertex vertex, SkinEdge opposite, Vec3 foot) {
        if (!opposite.isFeature()) {
            SkinEdge flipped = opposite.flipped();
            if (Math.abs(opposite.bend()) > FeatureEdges.SHARP_EDGE_ANGLE && flipped.length() < opposite.length()) {
                editor.flip(opposite, SUPPRESSION_SLACK);
            }
        } else {
            SkinVertex middle = editor.split(opposite, foot);
            if (!merge(new SkinEdge(vertex, middle), IS_NARROW)) {
                editor.remove(middle, Double.MAX_VALUE, 1);
            }
        }
    }

    /** A suppressed step leaves a feature line on a surface that is now smooth, which would force nodes for nothing. */
    private void dissolveScars() {
        for (SkinEdge edge : surface.edges()) {
            if (edge.isFeature()
                    && (edge.from().merged && edge.to().merged)
                    && !(edge.from().kept && edge.to().kept)
                    && Math.abs(edge.bend()) < FeatureEdges.SHARP_EDGE_ANGLE) {
                edge.clearFeature();
            }
        }
    }
}
