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
import org.thinwall.ribs.plate.CoedgePoint;
import org.thinwall.ribs.plate.EndFaceEdge;
import org.thinwall.ribs.plate.EndFaceGroup;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.ribs.plate.RibSection;
import org.thinwall.trace.Figure;

/** A piece of a plate's outline in its flat pattern, with the transition zones that it borders on. */
record PlatePiece(RibPlate plate, Polygon area, List<TransitionZone> zones) {
    /** In rib thicknesses: edges further from a piece do not bound it, even beyond a fillet or a step in the base. */
    private static final double NEAR_REACH = 3;

    List<Figure> loops() {
        return plate.pattern().loops(area);
    }

    /** The end faces that it lies between. */
    Set<FaceNode> endFaces() {
        return plate.pattern().isFlat()
                ? plate.endFaces()
                : sections().stream()
                        .flatMap(section -> Stream.of(section.first(), section.second()))
                        .map(CoedgePoint::face)
                        .distinct()
                        .flatMap(face -> EndFaceGroup.of(face).stream())
                        .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The cross-sections that lie along it, or failing that the nearest. */
    List<RibSection> sections() {
        List<RibSection> along = plate.sections().stream()
                .filter(section -> isNear(section.middle(), section.thickness() / 2))
                .toList();
        return along.isEmpty()
                ? List.of(
                        plate.sectionAt(plate.pattern().lift(area.getCentroid().getCoordinate())))
                : along;
    }

    boolean isNear(Vec3 point, double distance) {
        return area.isWithinDistance(Polygons.point(plate.pattern().flatten(point)), distance);
    }

    /** Those of its plate's edges that come within a few thicknesses of it. */
    List<EndFaceEdge> near(List<EndFaceEdge> edges) {
        Envelope around = new Envelope(area.getEnvelopeInternal());
        around.expandBy(NEAR_REACH * plate.thickness());
        return edges.stream()
                .filter(edge -> edge.line().getEnvelopeInternal().intersects(around))
                .toList();
    }
}
