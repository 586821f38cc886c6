package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomShellsTest {
    @Property(tries = 15, seed = "9", shrinking = ShrinkingMode.OFF)
    void blocksAddedAndCutAtRandomLeaveNoFaceWithoutAType(@ForAll long seed, @ForAll boolean ownRules) {
        Random random = new Random(seed);
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            // Each block crosses the floor, so that the part stays in one piece.
            int x = random.nextInt(70) - 4;
            int y = random.nextInt(40) - 4;
            script.append(String.format(
                    Locale.ROOT,
                    "block %d %d -3 %d %d %d; %s%n",
                    x,
                    y,
                    x + 6 + random.nextInt(12),
                    y + 6 + random.nextInt(12),
                    1 + random.nextInt(15),
                    i == 3 ? "cut" : "add"));
        }
        Analysed part =
                new Analysed(Analysed.read(Draw.tray(script.toString())), Map.of("ownRules", String.valueOf(ownRules)));
        assertEquals(part.solid.getFaces().size(), part.shell.getFaceTypes().size());
    }
}
