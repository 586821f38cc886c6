package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Polygons;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.ribs.plate.RibSettings;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;

/** Divides each plate's outline at its transition zones (Lai et al., 4.3.2). */
final class PlateSubdivision {
    private static final Rule DIVIDES = Rule.of(
            "ribs.divide.height",
            Paper.LAI.section("4.3.2"),
            "Where another rib meets an end face, the edges between them are extended up to the shell face. "
                    + "They divide the rib that is met.");
    private static final Rule IS_SEGMENT = Rule.of(
            "ribs.divide.tiny",
            Paper.LAI.section("3"),
            "A piece of rib beside a transition region is a segment, unless it is very short for its "
                    + "thickness. Then it becomes part of that region.");

    /** In millimetres: an area that is narrower than this comes from rounding. */
    private static final double MIN_WIDTH = 2e-3;

    /** In least widths: a piece this close to a zone borders on it, although it was shrunk, grown and simplified. */
    private static final double ZONE_REACH = 5;

    private final RibContext context;
    private final List<PlatePiece> segments = new ArrayList<>();
    private final List<PlatePiece> shortPieces = new ArrayList<>();

    PlateSubdivision(RibContext context, Map<RibPlate, List<TransitionZone>> zonesByPlate) {
        this.context = context;
        zonesByPlate.forEach((plate, zones) -> {
            for (Polygon area : divide(plate, zones)) {
                PlatePiece piece = new PlatePiece(
                        plate,
                        (Polygon) TopologyPreservingSimplifier.simplify(area, MIN_WIDTH),
                        zones.stream()
                                .filter(zone -> zone.band().isWithinDistance(area, ZONE_REACH * MIN_WIDTH))
                                .toList());
                if (isSegment(piece)) {
                    segments.add(piece);
                } else {
                    shortPieces.add(piece);
                }
            }
        });
    }

    List<PlatePiece> segments() {
        return segments;
    }

    /** The pieces that are too short to be segments. */
    List<PlatePiece> shortPieces() {
        return shortPieces;
    }

    private List<Polygon> divide(RibPlate plate, List<TransitionZone> zones) {
        List<Geometry> bands = zones.stream()
                .map(TransitionZone::band)
                .filter(band -> band.getArea() > MIN_WIDTH * band.getLength())
                .toList();
        if (bands.isEmpty()) {
            return plate.outline();
        }
        Geometry taken = Polygons.union(bands);
        List<Polygon> left = plate.outline().stream()
                .flatMap(area -> Polygons.pieces(Polygons.minus(area, taken)).stream())
                .flatMap(area -> Polygons.pieces(Polygons.grown(Polygons.grown(area, -MIN_WIDTH), MIN_WIDTH)).stream())
                .toList();
        context.trace()
                .check(DIVIDES, plate.endFaces())
                .drawing(left.stream()
                        .flatMap(area -> plate.pattern().loops(area).stream())
                        .toList())
                .above(
                        "pieces after the division",
                        left.size(),
                        Limit.count(plate.outline().size()))
                .passes();
        return left;
    }

    private boolean isSegment(PlatePiece piece) {
        double length = piece.zones().stream()
                .mapToDouble(zone -> zone.extentOf(piece.area()))
                .min()
                .orElseGet(() -> Extents.diameter(piece.area()));
        return context.ask(IS_SEGMENT, piece.endFaces())
                .drawing(piece.loops())
                .atLeast(
                        "length of the piece",
                        length,
                        context.get(RibSettings.MIN_SEGMENT)
                                .ofLength(piece.plate().thickness()))
                .passes();
    }
}
