package org.thinwall.ribs.decomposition;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.web.CrossSection;
import org.thinwall.ribs.web.EndFace;
import org.thinwall.ribs.web.SideEdge;
import org.thinwall.ribs.web.Spot;
import org.thinwall.ribs.web.Web;
import org.thinwall.trace.Figure;

/** Part of a web's outline, with the zones that it borders on. */
record Piece(Web web, Polygon area, List<Zone> zones) {
    List<Figure> loops() {
        return web.chart().loops(area);
    }

    /** The end faces that it lies between. */
    Set<FaceNode> endFaces() {
        return web.chart().isFlat()
                ? web.sides()
                : sections().stream()
                        .flatMap(section -> Stream.of(section.first(), section.second()))
                        .map(Spot::face)
                        .distinct()
                        .flatMap(face -> EndFace.of(face).stream())
                        .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The cross-sections that lie along it, or failing that the nearest. */
    List<CrossSection> sections() {
        List<CrossSection> along = web.sections().stream()
                .filter(section -> isNear(section.middle(), section.thickness() / 2))
                .toList();
        return along.isEmpty()
                ? List.of(web.sectionAt(web.chart().lift(area.getCentroid().getCoordinate())))
                : along;
    }

    boolean isNear(Vec3 point, double distance) {
        return area.isWithinDistance(Polygons.point(web.chart().flatten(point)), distance);
    }

    /** Those of its web's edges that come within a few thicknesses of it. */
    List<SideEdge> near(List<SideEdge> edges) {
        Envelope around = new Envelope(area.getEnvelopeInternal());
        around.expandBy(3 * web.thickness());
        return edges.stream()
                .filter(edge -> edge.line().getEnvelopeInternal().intersects(around))
                .toList();
    }
}
