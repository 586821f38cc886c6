package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Polygons;
import org.thinwall.ribs.web.RibSettings;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Web;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;

/** Divides each web where lower ribs meet it (Lai et al., 4.3.2). */
final class Subdivision {
    private static final Rule DIVIDES = Rule.of(
            "ribs.divide.height",
            Paper.LAI.section("4.3.2"),
            "Where a lower rib meets an end face, the edges between them are extended up to the shell face. "
                    + "They divide the higher rib and its loop.");
    private static final Rule IS_SEGMENT = Rule.of(
            "ribs.divide.tiny",
            Paper.LAI.section("4.2.1"),
            "A piece of rib beside a transition region is a segment, unless it is very short for its "
                    + "thickness. Then it becomes part of that region.");

    /** In millimetres: what is narrower than this is rounding. */
    private static final double HAIR = 2e-3;

    private final Site site;
    private final List<Piece> segments = new ArrayList<>();
    private final List<Piece> scraps = new ArrayList<>();

    Subdivision(Site site, Map<Web, List<Zone>> zonesOf) {
        this.site = site;
        zonesOf.forEach((web, zones) -> {
            for (Polygon area : divide(web, zones)) {
                Piece piece = new Piece(
                        web,
                        (Polygon) TopologyPreservingSimplifier.simplify(area, HAIR),
                        zones.stream()
                                .filter(zone -> zone.band().isWithinDistance(area, 5 * HAIR))
                                .toList());
                (isSegment(piece) ? segments : scraps).add(piece);
            }
        });
    }

    List<Piece> segments() {
        return segments;
    }

    /** The pieces that are too short to be segments. */
    List<Piece> scraps() {
        return scraps;
    }

    private List<Polygon> divide(Web web, List<Zone> zones) {
        List<Geometry> bands = zones.stream()
                .map(Zone::band)
                .filter(band -> band.getArea() > HAIR * band.getLength())
                .toList();
        if (bands.isEmpty()) {
            return web.outline();
        }
        Geometry taken = Polygons.union(bands);
        List<Polygon> left = web.outline().stream()
                .flatMap(area -> Polygons.pieces(Polygons.minus(area, taken)).stream())
                .flatMap(area -> Polygons.pieces(Polygons.grown(Polygons.grown(area, -HAIR), HAIR)).stream())
                .toList();
        site.trace()
                .check(DIVIDES, web.sides())
                .drawing(left.stream()
                        .flatMap(area -> web.chart().loops(area).stream())
                        .toList())
                .above(
                        "pieces after the division",
                        left.size(),
                        Limit.count(web.outline().size()))
                .passes();
        return left;
    }

    private boolean isSegment(Piece piece) {
        double length = piece.zones().stream()
                .mapToDouble(zone -> zone.extentOf(piece.area()))
                .min()
                .orElseGet(() -> Extents.diameter(piece.area()));
        return site.ask(IS_SEGMENT, piece.endFaces())
                .drawing(piece.loops())
                .atLeast(
                        "length of the piece",
                        length,
                        site.get(RibSettings.MIN_SEGMENT).ofLength(piece.web().thickness()))
                .passes();
    }
}
