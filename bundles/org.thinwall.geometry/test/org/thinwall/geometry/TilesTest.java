package org.thinwall.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class TilesTest {
    private final Tiles tiles = new Tiles();

    @Test
    void neighboursMergeIntoOnePolygon() {
        add(0, 0, 4, 0, 4, 4);
        add(0, 0, 4, 4, 0, 4);
        assertEquals(16, tiles.area().getArea(), 1e-12);
        assertEquals(16, tiles.area().getLength(), 1e-12);
    }

    @Test
    void aFoldCountsOnce() {
        add(0, 0, 4, 0, 4, 4);
        add(0, 0, 4, 4, 3, 1);
        assertEquals(8, tiles.area().getArea(), 1e-12);
    }

    @Test
    void anOverlapCountsOnce() {
        add(0, 0, 4, 0, 0, 4);
        add(2, 0, 6, 0, 2, 4);
        assertEquals(14, tiles.area().getArea(), 1e-12);
    }

    private void add(double... xy) {
        tiles.add(List.of(new Coordinate(xy[0], xy[1]), new Coordinate(xy[2], xy[3]), new Coordinate(xy[4], xy[5])));
    }
}
