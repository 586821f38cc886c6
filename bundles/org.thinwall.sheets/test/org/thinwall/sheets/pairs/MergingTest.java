package org.thinwall.sheets.pairs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.thinwall.geometry.Polygons;

class MergingTest {
    private static final double TOLERANCE = 0.2;

    /** Side 2 is side 1 with each corner and a point of each edge shaken, by less than the tolerance. */
    @Property(tries = 300, seed = "6")
    void outlinesThatNearlyCoincideLeaveNoSliverAndDoNotCross(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Coordinate> first = star(random);
        List<Coordinate> second = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            second.add(shaken(first.get(i), random));
            if (random.nextBoolean()) {
                second.add(shaken(
                        new LineSegment(first.get(i), first.get((i + 1) % first.size()))
                                .pointAlong(random.nextDouble(0.3, 0.7)),
                        random));
            }
        }
        Merging.Merged merged = merge(first, second);
        assertTrue(merged.isValid());
        assertEquals(
                0,
                merged.first()
                        .geometry()
                        .symDifference(merged.second().geometry())
                        .getArea(),
                1e-8);
    }

    /** Side 2 is a part of side 1 that runs close along two of its edges. */
    @Property(tries = 300, seed = "7")
    void aSmallerOutlineThatRunsAlongAnotherLeavesNoSliverEither(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Merging.Merged merged = merge(
                box(60, 40),
                box(random.nextDouble(10, 50), random.nextDouble(10, 30)).stream()
                        .map(corner -> shaken(corner, random))
                        .toList());
        assertTrue(merged.isValid());
        assertEquals(
                0,
                merged.second().geometry().difference(merged.first().geometry()).getArea(),
                1e-8);
        Geometry rest = merged.first().geometry().difference(merged.second().geometry());
        assertEquals(
                rest.getArea(),
                Polygons.grown(Polygons.grown(rest, -TOLERANCE), TOLERANCE).getArea(),
                1e-3);
    }

    @Test
    void whatLiesFurtherApartStaysAsItIs() {
        assertEquals(
                61 * 41, merge(box(60, 40), box(61, 41)).second().geometry().getArea(), 1e-9);
    }

    private static Merging.Merged merge(List<Coordinate> first, List<Coordinate> second) {
        return Merging.of(outline(first), outline(second), 1.5 * TOLERANCE, move -> move.distance() < TOLERANCE);
    }

    private static Outline outline(List<Coordinate> corners) {
        return new Outline(List.of(List.of(IntStream.range(0, corners.size())
                .mapToObj(i -> new Outline.Node(corners.get(i), i + 1))
                .toList())));
    }

    private static List<Coordinate> box(double width, double height) {
        return List.of(
                new Coordinate(0, 0),
                new Coordinate(width, 0),
                new Coordinate(width, height),
                new Coordinate(0, height));
    }

    private static List<Coordinate> star(Random random) {
        int corners = random.nextInt(4, 12);
        return IntStream.range(0, corners)
                .mapToObj(i -> {
                    double angle = 2 * Math.PI * (i + random.nextDouble(0.4)) / corners;
                    double radius = random.nextDouble(10, 40);
                    return new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle));
                })
                .toList();
    }

    private static Coordinate shaken(Coordinate place, Random random) {
        return new Coordinate(
                place.x + TOLERANCE * random.nextDouble(-0.6, 0.6), place.y + TOLERANCE * random.nextDouble(-0.6, 0.6));
    }
}
