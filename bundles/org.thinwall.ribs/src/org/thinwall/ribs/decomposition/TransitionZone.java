package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Polygons;
import org.thinwall.ribs.plate.EndFaceEdge;
import org.thinwall.ribs.plate.RibPlate;

/**
 * The part of one plate that a junction takes: a band across the plate's whole height in its flat pattern. The band is
 * a mere line if the plate ends there.
 */
final class TransitionZone {
    /** In degrees: a contact this close to parallel with the longest is extended over the plate's whole height. */
    private static final double MAX_CONTACT_ANGLE = 20;

    /** A rib thickness divided by this is a step from a contact that ends just inside the end face. */
    private static final double INSIDE_DIVISOR = 20;

    private final List<RibContact> contacts;
    private final Vector2D direction;
    private final Geometry band;

    TransitionZone(RibPlate plate, List<RibContact> contacts, List<EndFaceEdge> edgesOverLowerRibs) {
        this.contacts = contacts;
        direction = Collections.max(
                        contacts,
                        Comparator.comparingDouble(contact -> contact.chord().length()))
                .chord()
                .normalize();
        DoubleSummaryStatistics heights = contacts.stream()
                .flatMapToDouble(contact -> heights(plate, contact))
                .summaryStatistics();
        List<Coordinate> corners = new ArrayList<>();
        BiConsumer<Coordinate, Vector2D> extend = (start, along) -> DoubleStream.of(
                        heights.getMin() - plate.thickness(), heights.getMax() + plate.thickness())
                .forEach(height -> corners.add(along.multiply((height - height(start)) / along.dot(direction))
                        .translate(start)));
        for (RibContact contact : contacts) {
            corners.addAll(List.of(contact.edge().line().getCoordinates()));
            Vector2D own = contact.chord().normalize();
            if (Math.abs(own.dot(direction)) > Math.cos(Math.toRadians(MAX_CONTACT_ANGLE))) {
                extend.accept(contact.edge().line().getCoordinateN(0), own);
            }
        }
        Geometry between = Polygons.hull(corners);
        edgesOverLowerRibs.stream()
                .flatMap(edge -> Stream.of(edge.line().getCoordinates()))
                .filter(corner -> !between.isWithinDistance(Polygons.point(corner), plate.nearDistance()))
                .forEach(corner -> extend.accept(corner, direction));
        band = Polygons.hull(corners);
    }

    List<RibContact> contacts() {
        return contacts;
    }

    Geometry band() {
        return band;
    }

    /** How far an area reaches at right angles to the band. */
    double extentOf(Polygon area) {
        return Extents.extent(area, direction.rotateByQuarterCircle(1));
    }

    private double height(Coordinate uv) {
        return new Vector2D(uv).dot(direction);
    }

    /** The heights of a contact's ends, and those at which the plate ends above and below it. */
    private DoubleStream heights(RibPlate plate, RibContact contact) {
        Coordinate beside = plate.pattern()
                .flatten(
                        contact.root().point().plus(contact.root().inward().times(plate.thickness() / INSIDE_DIVISOR)));
        DoubleStream own = Stream.of(contact.edge().line().getCoordinates()).mapToDouble(this::height);
        return DoubleStream.concat(
                own,
                plate.outline().stream()
                        .filter(area -> Polygons.contains(area, beside))
                        .flatMapToDouble(area -> DoubleStream.of(
                                height(beside) + Extents.reach(area, beside, direction),
                                height(beside) - Extents.reach(area, beside, direction.negate()))));
    }
}
