package org.thinwall.ribs.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Blend;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.plate.CoedgeCurve;
import org.thinwall.ribs.plate.CoedgeCurves;
import org.thinwall.ribs.plate.CoedgePoint;
import org.thinwall.ribs.plate.EndFaceGroup;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibSection;
import org.thinwall.ribs.plate.RibSettings;

/** Walks from a pair of edges down to the end faces on either side, passing over fillets and chamfers. */
final class EndFaceFinder {
    /** The most fillets and chamfers that are passed on one side. */
    private static final int MAX_BLENDS_PASSED = 2;
    /** A chamfer leans less than this many degrees from the face below it. */
    private static final double MAX_CHAMFER_ANGLE = 75;

    /** Where an edge is sampled, as fractions of its length: in the middle, and just inside each end. */
    private static final List<Double> SAMPLE_FRACTIONS = List.of(0.01, 0.5, 0.99);

    /** A way down one side of a rib: the fillets and chamfers passed, and where it enters the face below them. */
    private record Descent(List<FaceNode> blends, CoedgePoint end) {}

    private final Map<FaceNode, FaceNode> representatives = new HashMap<>();
    private final CoedgeCurves curves;
    private final double maxTaper;
    private final double maxWidth;

    EndFaceFinder(RibContext context) {
        curves = context.curves();
        maxTaper = context.get(RibSettings.SIDE_ANGLE).value();
        maxWidth = context.get(RibSettings.MAX_THICKNESS).value();
    }

    /** One candidate for each two faces that the edge pair leads to, the face with the lesser id first. */
    List<EndFacePair> of(ParallelEdgePair pair) {
        Map<List<FaceNode>, List<RibSection>> byFaces = new LinkedHashMap<>();
        for (RibSection found : sections(pair)) {
            RibSection section = representative(found.first()).id()
                            <= representative(found.second()).id()
                    ? found
                    : found.mirrored();
            byFaces.computeIfAbsent(
                            List.of(representative(section.first()), representative(section.second())),
                            key -> new ArrayList<>())
                    .add(section);
        }
        return byFaces.values().stream()
                .map(sections -> new EndFacePair(List.of(pair), sections))
                .toList();
    }

    /** Where lower ribs run into a chamfer, each end face between them gets cross-sections of its own. */
    private List<RibSection> sections(ParallelEdgePair pair) {
        List<RibSection> sections = new ArrayList<>();
        for (int i = 0; i < pair.first().size(); i++) {
            sections.add(section(pair.first().get(i), pair.second().get(i)));
        }
        CoedgePoint start = pair.first().get(0);
        CoedgePoint end = pair.first().get(pair.first().size() - 1);
        CoedgeCurve other = pair.second().get(0).curve();
        for (CoedgeCurve foot : Stream.of(start, pair.second().get(0))
                .flatMap(this::splitChamferFoot)
                .toList()) {
            for (double fraction : SAMPLE_FRACTIONS) {
                double parameter = start.curve()
                        .line()
                        .nearest(foot.line().at(fraction * foot.line().length()));
                if ((parameter - start.parameter()) * (end.parameter() - parameter) > 0) {
                    CoedgePoint here = start.curve().at(parameter);
                    sections.add(section(here, other.at(other.line().nearest(here.point()))));
                }
            }
        }
        return sections;
    }

    /** The convex edges along the foot of the chamfer beyond an edge, if there are several. */
    private Stream<CoedgeCurve> splitChamferFoot(CoedgePoint edge) {
        CoedgePoint entry = curves.onPartner(edge);
        if (!edge.curve().isStraight()
                || entry.face().width() > maxWidth
                || edge.normal().angleTo(entry.normal()) >= MAX_CHAMFER_ANGLE) {
            return Stream.empty();
        }
        List<CoedgeCurve> foot = curves.around(entry.face()).stream()
                .filter(curve -> curve.arc().isConvex()
                        && curve.middle().tangent().negated().angleTo(entry.tangent()) <= maxTaper)
                .toList();
        return foot.size() > 1 ? foot.stream() : Stream.empty();
    }

    /** The face that stands for all pieces of the end face at a point. */
    private FaceNode representative(CoedgePoint onEdge) {
        return representatives.computeIfAbsent(
                onEdge.face(), face -> EndFaceGroup.of(face).get(0));
    }

    /**
     * The cross-section down to the nearest two faces that are parallel or, if none are, to the first that are no
     * fillets.
     */
    private RibSection section(CoedgePoint first, CoedgePoint second) {
        // A rounded top rises above the middle of its edges.
        double rise = first.point().distanceTo(second.point())
                / 2
                * Math.tan(Math.toRadians(first.normal().angleTo(second.normal())) / 4);
        Vec3 up = first.normal()
                .plus(second.normal())
                .plus(first.inward())
                .plus(second.inward())
                .unit();
        Vec3 crest = first.point().midway(second.point()).plus(up.times(rise));
        RibSection direct = new RibSection(crest, curves.onPartner(first), curves.onPartner(second), List.of());
        if (direct.taper() <= maxTaper) {
            return direct;
        }
        List<Descent> left = descents(direct.first());
        List<Descent> right = descents(direct.second());
        List<RibSection> parallel = new ArrayList<>();
        for (Descent one : left) {
            for (Descent other : right) {
                RibSection section = section(crest, one, other);
                if (section.taper() <= maxTaper && section.thickness() > 0) {
                    parallel.add(section);
                }
            }
        }
        return parallel.isEmpty()
                ? section(crest, pastFillets(left), pastFillets(right))
                : Collections.min(
                        parallel,
                        Comparator.comparingInt(section -> section.blends().size()));
    }

    private static RibSection section(Vec3 crest, Descent left, Descent right) {
        List<FaceNode> blends = new ArrayList<>(left.blends());
        blends.addAll(right.blends());
        return new RibSection(crest, left.end(), right.end(), blends);
    }

    private static Descent pastFillets(List<Descent> descents) {
        return descents.stream()
                .filter(descent -> !isFillet(descent.end()))
                .findFirst()
                .orElse(descents.get(0));
    }

    /** The ways down from an edge, the shortest first. */
    private List<Descent> descents(CoedgePoint start) {
        List<Descent> descents = new ArrayList<>(List.of(new Descent(List.of(), start)));
        List<CoedgePoint> path = new ArrayList<>(List.of(start));
        for (Optional<CoedgePoint> next = below(start);
                next.isPresent() && path.size() <= MAX_BLENDS_PASSED;
                next = below(next.get())) {
            Vec3 normal = next.get().normal();
            if (path.stream()
                    .allMatch(onEdge -> isFillet(onEdge) || onEdge.normal().angleTo(normal) < MAX_CHAMFER_ANGLE)) {
                descents.add(new Descent(path.stream().map(CoedgePoint::face).toList(), next.get()));
            }
            path.add(next.get());
        }
        return descents;
    }

    private Optional<CoedgePoint> below(CoedgePoint entry) {
        return entry.face().width() > maxWidth
                ? Optional.empty()
                : CoedgeCurves.walkAcross(entry, curves.around(entry.face()), maxWidth)
                        .filter(exit -> exit.arc().isConvex())
                        .map(curves::onPartner);
    }

    private static boolean isFillet(CoedgePoint onEdge) {
        return onEdge.face().blend().filter(Blend::convex).isPresent();
    }
}
