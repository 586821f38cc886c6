package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.thinwall.geometry.Vec3;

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

    @Property(tries = 20, seed = "8", shrinking = ShrinkingMode.OFF)
    void aRandomCoverHasItsKnownTypesInAnyPose(@ForAll long seed) {
        RandomShell cover = new RandomShell(seed);
        Analysed upright = new Analysed(Draw.step(cover.script.toString()));
        cover.answers.forEach((at, type) -> upright.assertType(type, at.x(), at.y(), at.z()));
        assertEquals(cover.rim, upright.shell.getTransitionType());
        assertEquals(0, upright.shell.getOpeningDirection().angleTo(Vec3.Z), 1e-3);

        int angle = new Random(seed).nextInt(360);
        Analysed turned = new Analysed(
                Draw.step(cover.script + "trotate s 5 -40 9 0.3 -0.8 0.5 " + angle + "; ttranslate s 300 -70 41"));
        assertEquals(upright.shell.getFaceTypes(), turned.shell.getFaceTypes());
    }
}
