package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thinwall.model.study.Finding;

class RandomRibsTest {
    /** A grid of ribs of random sizes and heights, in a tray in a random pose. */
    @Property(tries = 8, seed = "4")
    void everyStretchOfAGridIsASegmentAndIsCutOut(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int across = 1 + random.nextInt(3);
        int along = 1 + random.nextInt(2);
        StringBuilder script = new StringBuilder("block 0 0 0 80 50 20; start; block 2 2 2 78 48 30; ");
        script.append(random.nextBoolean() ? "round 2 1.5; cut\n" : "cut\n");
        double level = random.nextDouble(5, 18);
        for (int i = 0; i < across + along; i++) {
            double half = random.nextDouble(0.4, 0.9);
            double top = random.nextBoolean() ? level : random.nextDouble(5, 18);
            double at = (i < across ? 80.0 * (i + 1) / (across + 1) : 50.0 * (i - across + 1) / (along + 1))
                    + random.nextDouble(-4, 4);
            script.append(String.format(
                    Locale.ROOT,
                    i < across ? "block %f 1 1 %f 49 %f; add%n" : "block 1 %f 1 79 %f %f; add%n",
                    at - half,
                    at + half,
                    top));
        }
        script.append(String.format(
                Locale.ROOT,
                "tidy; trotate s 5 0 9 %f %f 1 %f",
                random.nextGaussian(),
                random.nextGaussian(),
                random.nextDouble(360)));
        Analysed part = Analysed.cut(Draw.step(script.toString()));
        assertEquals(
                across * (along + 1) + along * (across + 1), part.segments().size());
        assertEquals(
                Collections.nCopies(across * along, "x"),
                part.junctions().stream().map(Finding::getCategory).toList());
        part.assertAllCut();
    }
}
