package org.thinwall.midsurface.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The worked example of Kulkarni et al., 3.1.2 and 3.2.3. */
class CountsTest {
    @Test
    void thePracticalExampleComesOutOfItsCounts() {
        Counts surface = Counts.HOLE
                .times(5)
                .plus(Counts.ofCell(1).times(3))
                .plus(Counts.ofCell(2).times(13))
                .plus(Counts.INTERFACE.times(14));
        assertEquals(new Counts(16, 54, 39), surface);
        assertEquals(1 - 5, surface.euler(5));
        Counts solid = new Census(15, 9, 3, 10, 19, 5, 2 * 12 + 4 * 2, 8, 5, 2 * 24).solid();
        assertEquals(new Counts(47, 119, 74), solid);
        assertEquals(2 * (1 - 5), solid.euler(10));
    }
}
