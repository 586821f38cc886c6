package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.ribs.plate.CoedgeCurves;
import org.thinwall.ribs.plate.CoedgePoint;
import org.thinwall.ribs.plate.EndFaceEdge;
import org.thinwall.ribs.plate.RibPlate;

/** Divides a piece's outline into stretches, by what lies beyond each. */
final class OutlineClassifier {

    /** In degrees: a stretch ends where the outline turns by this much. */
    private static final double MIN_CORNER_ANGLE = 30;
    /** A base within this many degrees of square to the rib is sliced in its plane, even if only one side meets it. */
    private static final double MAX_SQUARE_DEVIATION = 10;
    /** A base that the rib meets at fewer degrees than this is not sliced in its plane. */
    private static final double MIN_BASE_ANGLE = 20;

    /** Where an edge of the outline is sampled: clear of its ends, which other edges touch. */
    private static final List<Double> SAMPLE_FRACTIONS = List.of(0.3, 0.7);

    /** A bevel's upper edge lies up to this many of its heights from a sloping outline. */
    private static final double BEVEL_FACTOR = 1.5;

    /** In millimetres: how closely an edge must lie in a plane. */
    private static final double PLANE_TOLERANCE = 1e-3;

    private final PlatePiece piece;
    private final RibPlate plate;
    private final CoedgeCurves curves;
    private final List<EndFaceEdge> endFaceEdges;

    OutlineClassifier(PlatePiece piece, CoedgeCurves curves) {
        this.piece = piece;
        this.curves = curves;
        plate = piece.plate();
        endFaceEdges = piece.near(plate.endFaceEdges());
    }

    /** The loops of the outline. */
    List<OutlineLoop> loops() {
        return Polygons.rings(piece.area()).stream()
                .map(ring -> new OutlineLoop(along(ring)))
                .toList();
    }

    private List<OutlineStretch> along(List<Coordinate> ring) {
        List<OutlineStretch> stretches = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            OutlineStretch stretch = stretchOf(new LineSegment(ring.get(i), ring.get((i + 1) % ring.size())));
            if (i > 0 && continues(stretches.get(stretches.size() - 1), stretch)) {
                stretch = stretches.remove(stretches.size() - 1).followedBy(stretch);
            }
            stretches.add(stretch);
        }
        if (stretches.size() > 1 && continues(stretches.get(stretches.size() - 1), stretches.get(0))) {
            stretches.set(0, stretches.remove(stretches.size() - 1).followedBy(stretches.get(0)));
        }
        return stretches;
    }

    /**
     * Whether two stretches are one. A long straight edge stays a stretch of its own, so that it can be sliced exactly.
     */
    private boolean continues(OutlineStretch before, OutlineStretch next) {
        return before.free() == next.free()
                && before.zone().equals(next.zone())
                && before.turnInto(next) < MIN_CORNER_ANGLE
                && before.base().isPresent() == next.base().isPresent()
                && (before.root().equals(next.root()) || (before.base().isEmpty() && !isLong(before) && !isLong(next)));
    }

    private boolean isLong(OutlineStretch stretch) {
        return stretch.root()
                .filter(root -> root.curve().isStraight() && root.arc().length() > plate.thickness())
                .isPresent();
    }

    private OutlineStretch stretchOf(LineSegment edge) {
        List<Coordinate> line = List.of(edge.p0, edge.p1);
        Optional<TransitionZone> zone = piece.zones().stream()
                .filter(near -> line.stream()
                        .allMatch(end -> near.band().isWithinDistance(Polygons.point(end), RibPlate.OUTLINE_TOLERANCE)))
                .findFirst();
        Optional<EndFaceEdge> root = endFaceEdges.stream()
                .filter(faceEdge -> faceEdge.arc().isConcave() && follows(edge, faceEdge))
                .max(Comparator.comparingDouble(faceEdge -> faceEdge.arc().length()));
        boolean free = isSeam(edge) || (zone.isEmpty() && root.isEmpty() && isUnderShell(edge));
        return new OutlineStretch(
                line, free, root, root.flatMap(this::basePlane).filter(plane -> facesEdge(plane, edge)), zone);
    }

    /**
     * Whether an edge of the outline runs in a plane. A very short one may seem to follow the roots at both its ends.
     */
    private boolean facesEdge(Plane plane, LineSegment edge) {
        Vec3 along = plate.pattern().direction(edge.midPoint(), new Vector2D(edge.p0, edge.p1).normalize());
        return plane.normal().angleToLine(along) > 90 - MAX_SQUARE_DEVIATION;
    }

    /** Whether an edge of the outline lies along an edge of an end face, or the other way round. */
    private static boolean follows(LineSegment edge, EndFaceEdge faceEdge) {
        return SAMPLE_FRACTIONS.stream()
                        .allMatch(fraction -> faceEdge.isNear(edge.pointAlong(fraction), RibPlate.OUTLINE_TOLERANCE))
                || (Stream.of(faceEdge.line().getCoordinates())
                                .allMatch(point -> edge.distancePerpendicular(point) <= RibPlate.OUTLINE_TOLERANCE)
                        && overlaps(edge, faceEdge));
    }

    private static boolean overlaps(LineSegment edge, EndFaceEdge faceEdge) {
        DoubleSummaryStatistics fractions = Stream.of(faceEdge.line().getCoordinates())
                .mapToDouble(edge::segmentFraction)
                .summaryStatistics();
        return (fractions.getMax() - fractions.getMin()) * edge.getLength() > 2 * RibPlate.OUTLINE_TOLERANCE;
    }

    /** Whether both sides end in convex edges there. A bevelled top lies higher on one side than on the other. */
    private boolean isUnderShell(LineSegment edge) {
        double slack = RibPlate.OUTLINE_TOLERANCE
                + BEVEL_FACTOR * plate.bevelHeight()
                + SlicingFaceBuilder.OVERSHOOT * plate.thickness();
        return Stream.of(true, false)
                .allMatch(side -> SAMPLE_FRACTIONS.stream()
                        .map(edge::pointAlong)
                        .allMatch(uv -> endFaceEdges.stream()
                                .anyMatch(faceEdge -> faceEdge.onFirstSide() == side
                                        && faceEdge.arc().isConvex()
                                        && faceEdge.isNear(uv, slack))));
    }

    private boolean isSeam(LineSegment edge) {
        return plate.pattern().circumference().stream()
                .anyMatch(circumference -> DoubleStream.of(0, circumference)
                        .anyMatch(x -> Math.abs(edge.p0.x - x) + Math.abs(edge.p1.x - x) < RibPlate.OUTLINE_TOLERANCE));
    }

    private Optional<Plane> basePlane(EndFaceEdge root) {
        CoedgePoint onEdge = root.curve().middle();
        return curves.onPartner(onEdge).curve().plane().filter(plane -> {
            double angle = plane.normal().angleToLine(onEdge.normal());
            return angle > 90 - MAX_SQUARE_DEVIATION || (angle > MIN_BASE_ANGLE && isMetFromBehind(plane, root));
        });
    }

    private boolean isMetFromBehind(Plane plane, EndFaceEdge root) {
        return endFaceEdges.stream()
                .anyMatch(other -> other.onFirstSide() != root.onFirstSide()
                        && other.arc().isConcave()
                        && plane.holds(other.curve().line().points(), PLANE_TOLERANCE));
    }
}
