package org.thinwall.export.modal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizeSearchTest {
    @ParameterizedTest
    @ValueSource(ints = {6_000, 20_000, 99_000, 400_000})
    void aTargetAboveTheFloorIsMet(int target) {
        assertEquals(target, last(target, size -> (int) (4_000 + 100_000 / (size * size))), 0.05 * target);
    }

    @Test
    void theSearchEndsAtTheFloor() {
        assertEquals(9_000, last(2_000, size -> (int) Math.max(9_000, 100_000 / (size * size))));
    }

    @Test
    void aSizeThatFailsIsFollowedByAFinerOne() {
        assertEquals(10_000, last(10_000, size -> size > 2.5 ? 0 : (int) (100_000 / Math.pow(size, 3))), 500);
    }

    private static int last(int target, DoubleToIntFunction mesher) {
        SizeSearch search = new SizeSearch(target);
        for (double size = 1; ; size = search.nextSize()) {
            int unknowns = mesher.applyAsInt(size);
            search.add(size, unknowns);
            if (search.isOver()) {
                return unknowns;
            }
        }
    }
}
