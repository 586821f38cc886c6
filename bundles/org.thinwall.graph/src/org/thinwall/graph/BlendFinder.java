package org.thinwall.graph;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.thinwall.model.Probe;
import org.thinwall.model.Station;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the fillets: the blend faces that round an edge or a vertex. */
final class BlendFinder {
    static final Threshold MAX_FILLET_RADIUS = Threshold.length(
                    "maxFilletRadius", 6.5, "The greatest radius of a fillet.")
            .written("r_max");

    private static final Rule IS_EDGE_BLEND = Rule.ours(
            "graph.blend.edge",
            "A face is an edge blend if its radius is small and nearly constant, and it is tangent to flatter "
                    + "faces on two opposite sides.");
    private static final Rule IS_VERTEX_BLEND = Rule.ours(
            "graph.blend.vertex",
            "Doubly curved faces of small radius are a vertex blend if they are tangent to two or more "
                    + "blends, along at least half of their smooth edges.");

    /**
     * A support face has at most this fraction of its blend's curvature. A boss that is filleted to a wall is thus no
     * blend.
     */
    private static final double MAX_SUPPORT_CURVATURE = 0.9;
    /** A free-form face may be as tightly curved as a fillet, but not as evenly. */
    private static final Limit MAX_CURVATURE_SPREAD = Limit.of(0.6, Unit.RATIO);
    /** The least angle between a blend's normals at two spring edges, for those to be its two sides. */
    private static final Limit MIN_SPRING_ANGLE = Limit.of(8, Unit.DEGREES);

    /** A vertex blend lies mostly between edge blends: this fraction of its smooth edges' length meets them. */
    private static final Limit MIN_EDGES_AT_BLENDS = Limit.of(0.5, Unit.RATIO);

    /**
     * One probe in this many is ignored at each end of the range of curvatures, since a fillet may flatten at its
     * edges.
     */
    private static final int OUTLIER_DIVISOR = 6;

    private final Recorder trace;
    private final Limit maxRadius;
    private final Labels<FeatureLabel> features;

    BlendFinder(Recorder trace, Settings settings, Labels<FeatureLabel> features) {
        this.trace = trace;
        this.features = features;
        maxRadius = settings.get(MAX_FILLET_RADIUS);
    }

    void find(PartGraph graph) {
        List<FaceNode> curved = graph.faces().stream()
                .filter(face -> face.shape() != Shape.PLANE && !face.probes().isEmpty())
                .toList();
        curved.forEach(this::tryEdgeBlend);
        Set<FaceNode> supports = curved.stream()
                .flatMap(face -> face.blend().stream())
                .flatMap(blend -> blend.supports().stream())
                .collect(Collectors.toSet());
        List<FaceNode> doublyCurved = curved.stream()
                .filter(face -> !face.isBlend()
                        && !supports.contains(face)
                        && (face.shape() == Shape.SPHERE || face.shape() == Shape.FREE_FORM))
                .filter(face -> radius(face) <= maxRadius.value())
                .toList();
        Regions.components(doublyCurved, Arc::isSmooth).forEach(this::tryVertexBlend);
    }

    private void tryEdgeBlend(FaceNode face) {
        List<Arc> springs = springEdges(face);
        if (!hasTwoSides(springs)) {
            // A fillet may be split along its length.
            springs = face.group().stream()
                    .flatMap(piece -> springEdges(piece).stream())
                    .toList();
        }
        Blend blend = new Blend(Blend.Kind.EDGE, radius(face), SurfaceClassifier.curvature(face) > 0, springs);
        double curvatureSpread = curvatureSpread(face);
        boolean twoSides = hasTwoSides(springs);
        if (trace.check(IS_EDGE_BLEND, face)
                .via(springs.stream().map(Arc::neighbour).distinct().toList())
                .atMost("radius", radius(face), maxRadius)
                .atMost("spread of its curvature", curvatureSpread, MAX_CURVATURE_SPREAD)
                .is("has flatter faces on two sides", twoSides)
                .thenLabel(features, FeatureLabel.EDGE_BLEND)) {
            face.setBlend(blend);
        } else if (curvatureSpread <= MAX_CURVATURE_SPREAD.value() && twoSides) {
            face.setWideBlend(blend);
        }
    }

    private void tryVertexBlend(Set<FaceNode> patch) {
        List<Arc> springs =
                Regions.boundary(patch).stream().filter(Arc::isSmooth).toList();
        List<FaceNode> blends = springs.stream()
                .map(Arc::neighbour)
                .filter(FaceNode::isBlend)
                .distinct()
                .toList();
        if (trace.check(IS_VERTEX_BLEND, patch)
                .via(blends)
                .atLeast("tangent blends", blends.size(), Limit.count(2))
                .atLeast(
                        "share of its smooth edges that meet blends",
                        Regions.share(springs, arc -> arc.neighbour().isBlend()),
                        MIN_EDGES_AT_BLENDS)
                .thenLabel(features, FeatureLabel.VERTEX_BLEND)) {
            Blend.Kind kind = patch.size() == 1 ? Blend.Kind.VERTEX : Blend.Kind.MULTIPLE_VERTEX;
            patch.forEach(face ->
                    face.setBlend(new Blend(kind, radius(face), SurfaceClassifier.curvature(face) > 0, springs)));
        }
    }

    /** The smooth coedges across which the face has its main curvature, and its neighbour a lesser one. */
    private static List<Arc> springEdges(FaceNode face) {
        double mainCurvature = Math.abs(SurfaceClassifier.curvature(face));
        // A sphere that closes a corner bends across the blends that meet there, and rests on none of them.
        return face.arcs().stream()
                .filter(arc -> face.shape() != Shape.SPHERE
                        || Math.abs(SurfaceClassifier.curvature(arc.neighbour()))
                                < MAX_SUPPORT_CURVATURE * mainCurvature)
                .filter(arc -> arc.isSmooth() && !face.group().contains(arc.neighbour()))
                .filter(arc -> curvatureAcross(arc) > mainCurvature / 2
                        && curvatureAcross(arc.twin())
                                < MAX_SUPPORT_CURVATURE * Math.min(mainCurvature, curvatureAcross(arc)))
                .toList();
    }

    /**
     * The curvature of a face across one of its coedges. A free-form blend may flatten towards its edge, so the nearest
     * probe counts too.
     */
    private static double curvatureAcross(Arc arc) {
        double nearest = Double.MAX_VALUE;
        double atProbe = 0;
        for (Probe probe : arc.face().probes()) {
            for (Station station : arc.stations()) {
                double distance = probe.point().distanceTo(station.point());
                if (distance < nearest) {
                    nearest = distance;
                    double along = Math.pow(probe.bend().dot(station.tangent()), 2);
                    atProbe = (1 - along) * probe.curvature() + along * probe.crossCurvature();
                }
            }
        }
        return Math.max(
                Math.abs(arc.middle().curvature()), arc.face().shape() == Shape.FREE_FORM ? Math.abs(atProbe) : 0);
    }

    /** Whether two springs face each other across the blend, rather than follow each other along it. */
    private static boolean hasTwoSides(List<Arc> springs) {
        return springs.stream()
                .anyMatch(first -> springs.stream()
                        .filter(second -> !first.group().contains(second)
                                && (Collections.disjoint(first.ends(), second.ends()) || converge(first, second)))
                        .anyMatch(second ->
                                first.middle().normal().angleTo(second.middle().normal()) >= MIN_SPRING_ANGLE.value()));
    }

    /** Whether two springs run side by side, as where a blend tapers to a point. */
    private static boolean converge(Arc first, Arc second) {
        return first.middle().tangent().dot(second.middle().tangent()) < 0;
    }

    /** The range of a face's curvatures without the outliers, as a fraction of their median. */
    private static double curvatureSpread(FaceNode face) {
        double[] sorted =
                face.probes().stream().mapToDouble(Probe::curvature).sorted().toArray();
        int trim = sorted.length / OUTLIER_DIVISOR;
        return (sorted[sorted.length - 1 - trim] - sorted[trim]) * radius(face);
    }

    private static double radius(FaceNode face) {
        return 1 / Math.abs(SurfaceClassifier.curvature(face));
    }
}
