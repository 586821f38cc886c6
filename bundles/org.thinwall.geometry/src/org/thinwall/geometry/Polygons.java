package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Boolean operations, offsets and simplification of 2D polygons, through the JTS Topology Suite. */
public final class Polygons {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** In millimetres: corners this close are one. */
    private static final double COINCIDENCE_TOLERANCE = 1e-6;

    /** In offset distances: an offset corner that would reach further is bevelled. */
    private static final double MITRE_LIMIT = 3;

    /** Keeps the mitre of a very sharp corner from growing without bound. */
    private static final double MIN_MITRE_DIVISOR = 0.5;

    private Polygons() {}

    /** The area within some corners. An outline that crosses itself is mended, and one with no area is empty. */
    public static Geometry within(List<Coordinate> corners) {
        if (corners.size() < 3) {
            return FACTORY.createPolygon();
        }
        Polygon polygon = FACTORY.createPolygon(closed(corners).toArray(Coordinate[]::new));
        return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    }

    /** The convex hull: a polygon, a line or a point. */
    public static Geometry hull(Collection<Coordinate> points) {
        return new ConvexHull(points.toArray(Coordinate[]::new), FACTORY).getConvexHull();
    }

    public static LineString line(List<Coordinate> points) {
        return FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    public static Geometry point(Coordinate point) {
        return FACTORY.createPoint(point);
    }

    public static Geometry union(Collection<? extends Geometry> all) {
        return all.isEmpty()
                ? FACTORY.createPolygon()
                : all.size() == 1 ? all.iterator().next() : OverlayNGRobust.union(List.<Geometry>copyOf(all));
    }

    /** Intersects two figures, and returns the separate areas. */
    public static List<Polygon> common(Geometry first, Geometry second) {
        return pieces(
                areAlike(first, second)
                        ? first
                        : OverlayNGRobust.overlay(areas(first), areas(second), OverlayNG.INTERSECTION));
    }

    /** The pieces of a figure within a box. Its holes elsewhere, of which a base has thousands, cost little. */
    public static List<Polygon> clipped(Geometry figure, Envelope window) {
        List<Polygon> near = pieces(figure).stream()
                .filter(piece -> window.intersects(piece.getEnvelopeInternal()))
                .map(piece -> FACTORY.createPolygon(
                        piece.getExteriorRing(),
                        IntStream.range(0, piece.getNumInteriorRing())
                                .mapToObj(piece::getInteriorRingN)
                                .filter(hole -> window.intersects(hole.getEnvelopeInternal()))
                                .toArray(LinearRing[]::new)))
                .toList();
        return common(together(near), box(window));
    }

    /** Subtracts the second figure from the first. */
    public static Geometry minus(Geometry first, Geometry second) {
        return OverlayNGRobust.overlay(areas(first), areas(second), OverlayNG.DIFFERENCE);
    }

    /** The separate areas of a figure, without its lines and points. */
    public static List<Polygon> pieces(Geometry figure) {
        return IntStream.range(0, figure.getNumGeometries())
                .mapToObj(figure::getGeometryN)
                .filter(piece -> piece instanceof Polygon && !piece.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    /** Offsets a figure outwards, or inwards by a negative distance, with mitred corners. */
    public static Geometry grown(Geometry figure, double distance) {
        return BufferOp.bufferOp(
                figure,
                distance,
                new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, MITRE_LIMIT));
    }

    /** The corners of a polygon's outline and then of each hole, each running with the area on its left. */
    public static List<List<Coordinate>> rings(Polygon polygon) {
        List<List<Coordinate>> rings = new ArrayList<>();
        for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
            Coordinate[] closed = (i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i)).getCoordinates();
            List<Coordinate> ring = new ArrayList<>(Arrays.asList(closed).subList(1, closed.length));
            if (Orientation.isCCWArea(closed) != (i < 0)) {
                Collections.reverse(ring);
            }
            rings.add(ring);
        }
        return rings;
    }

    /** A line with only the corners that it needs to stay within a tolerance. */
    public static List<Coordinate> simplified(List<Coordinate> line, double tolerance) {
        return List.of(DouglasPeuckerSimplifier.simplify(line(line), tolerance).getCoordinates());
    }

    /** The corners of a ring, with the first again at the end. */
    public static List<Coordinate> closed(List<Coordinate> ring) {
        return Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList();
    }

    public static boolean contains(Polygon area, Coordinate point) {
        return SimplePointInAreaLocator.isContained(point, area);
    }

    /** The edges of all its {@link #rings}. */
    public static List<LineSegment> edges(Polygon area) {
        List<LineSegment> edges = new ArrayList<>();
        for (List<Coordinate> ring : rings(area)) {
            for (int i = 0; i < ring.size(); i++) {
                edges.add(new LineSegment(ring.get(i), ring.get((i + 1) % ring.size())));
            }
        }
        return edges;
    }

    /** An overlay is at its slowest where all edges nearly coincide, as those of the two sides of a plate do. */
    private static boolean areAlike(Geometry first, Geometry second) {
        Coordinate[] corners = second.getCoordinates();
        return first.getNumPoints() == corners.length
                && Math.abs(first.getArea() - second.getArea()) <= COINCIDENCE_TOLERANCE * first.getLength()
                && Math.abs(first.getLength() - second.getLength()) <= COINCIDENCE_TOLERANCE * corners.length
                && Stream.of(first.getCoordinates())
                        .allMatch(corner ->
                                Stream.of(corners).anyMatch(other -> corner.equals2D(other, COINCIDENCE_TOLERANCE)));
    }

    /** The area within an outline and outside some holes, mended where they cross. */
    public static Geometry withinRings(List<List<Coordinate>> rings) {
        Polygon polygon = polygon(rings);
        return polygon.isValid()
                ? polygon
                : minus(
                        within(rings.get(0)),
                        union(rings.stream().skip(1).map(Polygons::within).toList()));
    }

    /** An outline and its holes as they are, valid or not. A hole of fewer than three corners is left out. */
    public static Polygon polygon(List<List<Coordinate>> rings) {
        List<LinearRing> closed = rings.stream()
                .filter(ring -> ring.size() > 2)
                .map(ring -> FACTORY.createLinearRing(closed(ring).toArray(Coordinate[]::new)))
                .toList();
        return rings.get(0).size() < 3
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(closed.get(0), closed.stream().skip(1).toArray(LinearRing[]::new));
    }

    /** Some areas that do not overlap, as one figure. */
    public static Geometry together(Collection<Polygon> areas) {
        return FACTORY.createMultiPolygon(areas.toArray(Polygon[]::new));
    }

    public static Geometry box(Envelope envelope) {
        return FACTORY.toGeometry(envelope);
    }

    public static Geometry shifted(Geometry figure, Vector2D step) {
        return AffineTransformation.translationInstance(step.getX(), step.getY())
                .transform(figure);
    }

    /** Simplifies a figure to the corners that it needs to stay within a tolerance. */
    public static Geometry coarse(Geometry figure, double tolerance) {
        return DouglasPeuckerSimplifier.simplify(figure, tolerance);
    }

    /** The areas that some lines enclose, once their corners are rounded to a grid. */
    public static List<Polygon> enclosed(Collection<LineSegment> lines, double grid) {
        Geometry all = FACTORY.createMultiLineString(
                lines.stream().map(line -> line.toGeometry(FACTORY)).toArray(LineString[]::new));
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(
                OverlayNG.overlay(all, FACTORY.createLineString(), OverlayNG.UNION, new PrecisionModel(1 / grid)));
        // The polygonizer starts its rings, and orders them, by the addresses of its objects.
        return pieces(polygonizer.getGeometry().norm());
    }

    /** The union of two figures, in which edges that nearly coincide are one. */
    public static Geometry welded(Geometry first, Geometry second, double tolerance) {
        return OverlayNG.overlay(areas(first), areas(second), OverlayNG.UNION, new SnappingNoder(tolerance));
    }

    /** The unit direction of a line; zero if it has no length. */
    public static Vector2D direction(LineSegment line) {
        return new Vector2D(line.p0, line.p1).normalize();
    }

    /** A figure with more corners, so that no line is longer than a distance. */
    public static Geometry dense(Geometry figure, double distance) {
        Densifier densifier = new Densifier(figure);
        densifier.setDistanceTolerance(distance);
        densifier.setValidate(false);
        return densifier.getResultGeometry();
    }

    /** The area on both sides of a line, which ends square where the line does. */
    public static Geometry band(List<Coordinate> line, double distance) {
        return BufferOp.bufferOp(
                line(line),
                distance,
                new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, MITRE_LIMIT));
    }

    /** The area on the left of a line, or with a negative distance on its right. Its corners are mitred. */
    public static Geometry beside(List<Coordinate> line, double distance) {
        List<Geometry> parts = new ArrayList<>();
        List<LineSegment> steps = IntStream.range(1, line.size())
                .mapToObj(i -> new LineSegment(line.get(i - 1), line.get(i)))
                .filter(step -> step.getLength() > 0)
                .toList();
        for (int i = 0; i < steps.size(); i++) {
            LineSegment step = steps.get(i);
            Vector2D out = direction(step).rotateByQuarterCircle(1).multiply(distance);
            parts.add(within(List.of(step.p0, step.p1, out.translate(step.p1), out.translate(step.p0))));
            LineSegment next = steps.get((i + 1) % steps.size());
            Vector2D nextOut = direction(next).rotateByQuarterCircle(1).multiply(distance);
            if (next.p0.equals2D(step.p1) && out.dot(direction(next)) < 0) {
                Vector2D mitre = out.add(nextOut)
                        .divide(Math.max(MIN_MITRE_DIVISOR, 1 + out.dot(nextOut) / (distance * distance)));
                parts.add(hull(List.of(
                        step.p1, out.translate(step.p1), mitre.translate(step.p1), nextOut.translate(step.p1))));
            }
        }
        // Neighbouring parts only touch, and growing them a little leaves no hairline between them.
        return union(
                parts.stream().map(part -> grown(part, COINCIDENCE_TOLERANCE)).toList());
    }

    /** An overlay takes no mixture of areas and lines, yet leaves one where an area collapses. */
    private static Geometry areas(Geometry figure) {
        return figure.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)
                ? together(pieces(figure))
                : figure;
    }
}
