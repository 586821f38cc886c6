package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thinwall.model.Mesh;
import org.thinwall.tests.Meshed.Kind;

/** A mid-surface from any CAD system is meshed, with a given thickness or with that of its solid. */
class GivenSurfaceTest {
    @Test
    void aChannelHasItsAreaAndTheGivenThickness() throws IOException {
        Meshed channel = Meshed.unanalysed(Meshed.reported("surface-channel"));
        Deck deck = channel.mesh(Kind.SHELL, "--thickness", 1.5, "--size", 5);
        Mesh mesh = channel.stored(Kind.SHELL);
        assertEquals(10_000, area(mesh), 0.1);
        assertEquals(List.of("THICKNESS_1_5, MATERIAL=MATERIAL"), deck.after("*SHELL SECTION, ELSET="));
        channel.assertAsked("shell.surface", 1, 0);
        channel.assertAsked("gate.area", 1, 0);
    }

    @Test
    void aClosedSurfaceIsNotTakenForASolidHoweverThinItsWall() throws IOException {
        Meshed ball = Meshed.unanalysed(Draw.step("psphere t 50; explode t f; copy t_1 s"));
        ball.mesh(Kind.SHELL, "--thickness", 0.05, "--size", 12);
        Mesh mesh = ball.stored(Kind.SHELL);
        for (int node = 0; node < mesh.nodeCount(); node++) {
            assertEquals(50, mesh.point(node).length(), 0.01);
        }
    }

    @Test
    void ourOwnMidSurfaceComesBackWithItsJunctionsAndItsThicknesses() throws IOException {
        Meshed tee = Meshed.unanalysed(
                Draw.step("block 0 0 0 80 40 2; start; block 0 19.4 0 80 20.6 16; add; pin 20 8 -1 3 4; cut; tidy"));
        tee.mesh(Kind.SHELL, "--size", 4);
        double built = area(tee.stored(Kind.SHELL));
        Path surface = tee.file("midsurface.step");

        Deck measured = tee.mesh(Kind.SHELL, "--size", 4, "--surface", surface);
        assertEquals("its mid-surface is given", tee.stored(Kind.SHELL).stored().getRouteReason());
        assertTrue(measured.after("*ELSET, ELSET=THICKNESS_").containsAll(List.of("2_0", "1_2")));
        assertEquals(1, area(tee.stored(Kind.SHELL)) / built, 0.002);

        Files.writeString(
                surface, Files.readString(surface).replaceFirst("ADVANCED_FACE\\(''", "ADVANCED_FACE('WALL'"));
        Meshed alone = Meshed.unanalysed(surface);
        Deck given = alone.mesh(Kind.SHELL, "--size", 4, "--thickness", 3);
        assertEquals(1, area(alone.stored(Kind.SHELL)) / built, 0.002);
        assertEquals(1, given.sideLabels("WALL").size());
        alone.assertAsked("mesh.set.face", 1, 0);
    }

    @Test
    void aSurfaceInLoosePiecesHasFailed() throws IOException {
        Meshed pair = Meshed.unanalysed(Draw.step("block 0 0 0 30 20 10; explode t f; compound t_5 t_6 s"));
        Console run = pair.tryMesh(Kind.SHELL, "--thickness", 1, "--size", 5);
        assertEquals(3, run.status(), run.err());
        assertTrue(run.err().contains("it has 50.0% of the surface's area"), run.err());
        assertTrue(run.err().contains("left out in loose pieces"), run.err());
        pair.assertAsked("shell.crumb", 1, 0);
    }

    @Test
    void eachWrongUseSaysWhatIsRight() throws IOException {
        Meshed channel = Meshed.unanalysed(Meshed.reported("surface-channel"));
        Console bare = channel.tryMesh(Kind.SHELL);
        assertEquals(2, bare.status());
        assertTrue(bare.err().contains("if it is a mid-surface, give --thickness"), bare.err());
        channel.tryMesh(Kind.SOLID, "--thickness", 2).assertRefused("add --shell");
        channel.tryMesh(Kind.SHELL, "--thickness", 0).assertRefused("must be more than 0");
        channel.tryMesh(Kind.SHELL, "--thickness", "2mm").assertRefused("must be a number");
        Meshed solid = Meshed.unanalysed(Meshed.reported("named-faces"));
        solid.tryMesh(Kind.SHELL, "--thickness", 2).assertRefused("a solid has its own thickness");
        solid.tryMesh(Kind.SHELL, "--surface", solid.file("none.step")).assertRefused("there is no such file");
        solid.tryMesh(Kind.SOLID, "--surface", Meshed.reported("surface-channel"))
                .assertRefused("goes with --shell");
    }

    private static double area(Mesh mesh) {
        return mesh.elements().stream()
                .mapToDouble(shell -> shell.shape().size(mesh.corners(shell)))
                .sum();
    }
}
