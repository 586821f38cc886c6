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
import org.thinwall.ribs.web.SideEdge;
import org.thinwall.ribs.web.Web;

/** Where other ribs meet a web: a band across its whole height, which is a mere line if the web ends there. */
final class Zone {
    /** Contacts within this many degrees of the longest run up the web with it. */
    private static final double UPRIGHT = 20;

    private final List<Contact> contacts;
    private final Vector2D direction;
    private final Geometry band;

    Zone(Web web, List<Contact> contacts, List<SideEdge> overTops) {
        this.contacts = contacts;
        direction = Collections.max(
                        contacts,
                        Comparator.comparingDouble(contact -> contact.chord().length()))
                .chord()
                .normalize();
        DoubleSummaryStatistics heights = contacts.stream()
                .flatMapToDouble(contact -> heights(web, contact))
                .summaryStatistics();
        List<Coordinate> corners = new ArrayList<>();
        BiConsumer<Coordinate, Vector2D> extend = (start, along) -> DoubleStream.of(
                        heights.getMin() - web.thickness(), heights.getMax() + web.thickness())
                .forEach(height -> corners.add(along.multiply((height - height(start)) / along.dot(direction))
                        .translate(start)));
        for (Contact contact : contacts) {
            corners.addAll(List.of(contact.border().line().getCoordinates()));
            Vector2D own = contact.chord().normalize();
            if (Math.abs(own.dot(direction)) > Math.cos(Math.toRadians(UPRIGHT))) {
                extend.accept(contact.border().line().getCoordinateN(0), own);
            }
        }
        Geometry between = Polygons.hull(corners);
        overTops.stream()
                .flatMap(edge -> Stream.of(edge.line().getCoordinates()))
                .filter(corner -> !between.isWithinDistance(Polygons.point(corner), web.thickness() / 10))
                .forEach(corner -> extend.accept(corner, direction));
        band = Polygons.hull(corners);
    }

    List<Contact> contacts() {
        return contacts;
    }

    Geometry band() {
        return band;
    }

    /** How far an area reaches at right angles to the band. */
    double extentOf(Polygon area) {
        return Extents.extent(area, direction.rotateByQuarterCircle(1));
    }

    private double height(Coordinate place) {
        return new Vector2D(place).dot(direction);
    }

    /** The heights of a contact's ends, and those at which the web ends above and below it. */
    private DoubleStream heights(Web web, Contact contact) {
        Coordinate beside = web.chart()
                .flatten(contact.root().point().plus(contact.root().inward().times(web.thickness() / 20)));
        DoubleStream own = Stream.of(contact.border().line().getCoordinates()).mapToDouble(this::height);
        return DoubleStream.concat(
                own,
                web.outline().stream()
                        .filter(area -> Polygons.contains(area, beside))
                        .flatMapToDouble(area -> DoubleStream.of(
                                height(beside) + Extents.reach(area, beside, direction),
                                height(beside) - Extents.reach(area, beside, direction.negate()))));
    }
}
