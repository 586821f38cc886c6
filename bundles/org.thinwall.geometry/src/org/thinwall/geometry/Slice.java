package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** A planar cutting face. The first of its rings is its outline, and the others are holes. */
public record Slice(Plane plane, List<List<Vec3>> rings) implements CuttingFace {
    /** In millimetres: slices this close to one plane are put into it. Any more would open gaps between them. */
    public static final double SAME_PLANE = 4e-5;

    /** A face with more corners is divided, since the kernel's time grows with their square. */
    private static final int MAX_CORNERS = 150;

    /** In millimetres: four corners this close to a plane are one face, within the kernel's tolerance. */
    private static final double FLATNESS_TOLERANCE = 1e-5;

    /** A quick test before the distances are measured: planes within a quarter of a degree may be one. */
    private static final double MIN_PARALLEL_COSINE = 0.99999;

    /** In millimetres: a corner this close to a straight side is dropped. */
    private static final double COLLINEAR_TOLERANCE = 1e-6;

    /** A face is divided just off its middle, where a symmetric part has an edge. */
    private static final double SPLIT_FRACTION = 0.4771;

    /** In square millimetres: a smaller face has no reliable normal. */
    private static final double MIN_AREA_VECTOR = 1e-9;

    /** The slices that span a four-sided loop: one if it is flat, else two triangles, and none if it has no area. */
    public static List<Slice> spanning(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        List<Slice> whole = flat(List.of(a, b, c, d), c.minus(a).cross(d.minus(b)));
        return whole.stream().allMatch(slice -> slice.plane.holds(slice.outline(), FLATNESS_TOLERANCE))
                ? whole
                : Stream.concat(
                                flat(List.of(a, b, c), b.minus(a).cross(c.minus(a))).stream(),
                                flat(List.of(a, c, d), c.minus(a).cross(d.minus(a))).stream())
                        .toList();
    }

    /** Unites the slices that overlap in one plane. In the result, those of one plane follow each other. */
    public static List<Slice> united(List<Slice> slices) {
        Map<Plane, List<Geometry>> byPlane = new LinkedHashMap<>();
        for (Slice slice : slices) {
            Plane plane = byPlane.keySet().stream()
                    .filter(known -> Math.abs(known.normal().dot(slice.plane.normal())) > MIN_PARALLEL_COSINE
                            && known.holds(slice.outline(), SAME_PLANE))
                    .findFirst()
                    .orElse(slice.plane);
            byPlane.computeIfAbsent(plane, unused -> new ArrayList<>()).add(slice.areaIn(plane));
        }
        List<Slice> united = new ArrayList<>();
        byPlane.forEach((plane, areas) -> Polygons.pieces(Polygons.union(areas)).stream()
                .flatMap(Slice::tiles)
                .forEach(area -> united.add(of(plane, area))));
        return united;
    }

    /** Makes a slice from an area in the UV coordinates of {@link Plane#flatten}. */
    public static Slice of(Plane plane, Polygon area) {
        return new Slice(
                plane,
                Polygons.rings((Polygon) TopologyPreservingSimplifier.simplify(area, COLLINEAR_TOLERANCE)).stream()
                        .map(ring -> ring.stream().map(plane::lift).toList())
                        .toList());
    }

    public List<Vec3> outline() {
        return rings.get(0);
    }

    @Override
    public List<Slice> facets() {
        return List.of(this);
    }

    @Override
    public double distanceTo(Vec3 point) {
        return Math.hypot(plane.height(point), areaIn(plane).distance(Polygons.point(plane.flatten(point))));
    }

    /** Halves an area until no part has too many corners. */
    private static Stream<Polygon> tiles(Polygon area) {
        if (area.getNumPoints() <= MAX_CORNERS) {
            return Stream.of(area);
        }
        Envelope box = new Envelope(area.getEnvelopeInternal());
        boolean wide = box.getWidth() > box.getHeight();

        double x = box.getMinX() + SPLIT_FRACTION * box.getWidth();
        double y = box.getMinY() + SPLIT_FRACTION * box.getHeight();

        box.expandBy(1);
        return Stream.of(
                        new Envelope(box.getMinX(), wide ? x : box.getMaxX(), box.getMinY(), wide ? box.getMaxY() : y),
                        new Envelope(wide ? x : box.getMinX(), box.getMaxX(), wide ? box.getMinY() : y, box.getMaxY()))
                .flatMap(half -> Polygons.common(area, area.getFactory().toGeometry(half)).stream())
                .flatMap(Slice::tiles);
    }

    private Geometry areaIn(Plane common) {
        return rings.stream()
                .map(ring -> Polygons.within(ring.stream().map(common::flatten).toList()))
                .reduce(Polygons::minus)
                .orElseThrow();
    }

    private static List<Slice> flat(List<Vec3> corners, Vec3 normal) {
        return normal.length() < MIN_AREA_VECTOR
                ? List.of()
                : List.of(new Slice(new Plane(corners.get(0), normal.unit()), List.of(corners)));
    }

    /** Intersects the slice with another plane, and returns the lines in that plane's UV coordinates. */
    public List<LineSegment> section(Plane other) {
        Vec3 along = plane.normal().cross(other.normal());
        List<Vec3> crossings = new ArrayList<>();
        for (List<Vec3> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                other.crossing(ring.get(i), ring.get((i + 1) % ring.size())).ifPresent(crossings::add);
            }
        }
        crossings.sort(Comparator.comparingDouble(along::dot));
        return IntStream.range(0, crossings.size() / 2)
                .mapToObj(i ->
                        new LineSegment(other.flatten(crossings.get(2 * i)), other.flatten(crossings.get(2 * i + 1))))
                .toList();
    }
}
