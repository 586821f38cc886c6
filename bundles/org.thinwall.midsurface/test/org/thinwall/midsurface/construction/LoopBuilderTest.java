package org.thinwall.midsurface.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Polygons;

class LoopBuilderTest {
    /** A square with a roof, whose ridge is the fourth corner. */
    private static final List<Coordinate> HOUSE = List.of(
            new Coordinate(0, 0),
            new Coordinate(10, 0),
            new Coordinate(10, 10),
            new Coordinate(5, 12),
            new Coordinate(0, 10));

    @Test
    void eachSegmentIsAnEdgeWhereThereIsNoJoint() {
        assertEquals(List.of(2, 2, 2, 2, 2), pointsPerEdge(HOUSE, List.of()));
    }

    @Test
    void theSegmentsAlongAJointAreOneEdge() {
        assertEquals(List.of(2, 2, 2, 3), pointsPerEdge(HOUSE, List.of(HOUSE.subList(2, 5))));
    }

    @Test
    void aJointThatGoesAllRoundComesInHalves() {
        assertEquals(List.of(3, 4), pointsPerEdge(HOUSE, List.of(Polygons.closed(HOUSE))));
    }

    private static List<Integer> pointsPerEdge(List<Coordinate> outline, List<List<Coordinate>> joints) {
        return new LoopBuilder(joints, 1)
                .loopsOf(Polygons.polygon(List.of(outline)))
                .edges()
                .map(List::size)
                .sorted()
                .toList();
    }
}
