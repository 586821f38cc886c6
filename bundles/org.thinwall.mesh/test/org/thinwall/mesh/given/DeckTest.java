package org.thinwall.mesh.given;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thinwall.geometry.Vec3;

class DeckTest {
    private static final String ABAQUS = """
            ** A strip of two shells
            *Shell Section, elset=Both, material=Steel
            1.5, 5
            *Node
            10, 0, 0
            20, 4, 0, 0
            30, 4., 3.D0, 0
            40, 0, 3, 0
            50, 8, 0, 0
            *Element, type=S4R
            7, 10, 20, 30, 40
            *Element, type=S3, elset=Tip
            9, 20, 50, 30
            *Elset, elset=Root, generate
            1, 7, 3
            *Elset, elset=Both
            Root, Tip
            """;

    private static final String NASTRAN = """
            BEGIN BULK
            GRID    10              0.      0.      0.      $ small fields
            GRID,20,,4.,0.,0.
            GRID*   30                              .4+1            30.-1
            *       0.
            GRID,40,,0.,3.,0.
            GRID,50,,8.,0.,0.
            CQUAD4  7       1       10      20      30      40
            CTRIA3,9,1,20,50,30
            ,,,1.,2.,1.5
            PSHELL,1,1,1.5
            ENDDATA
            """;

    @Test
    void bothFormatsGiveTheSameShells() throws IOException {
        for (Deck deck : List.of(AbaqusReader.read(lines(ABAQUS)), NastranReader.read(lines(NASTRAN)))) {
            assertEquals(
                    List.of(new Deck.Shell(7, 4, List.of(10, 20, 30, 40)), new Deck.Shell(9, 3, List.of(20, 50, 30))),
                    deck.shells);
            assertEquals(new Vec3(4, 3, 0), deck.points.get(30));
            assertEquals(Map.of(7, 1.5, 9, 1.5), deck.thicknesses);
        }
    }

    @Test
    void aFaultyAbaqusDeckIsRefusedWithItsCause() {
        Map.of(
                        ABAQUS.replace("4., 3.D0", "4., NaN"),
                        "the *NODE of line 4 has a missing or wrong number",
                        ABAQUS.replace("50, 8, 0, 0", ""),
                        "element 9 has node 50, which is not defined",
                        ABAQUS.replace("Root, Tip", "Root"),
                        "element 9 has no thickness",
                        "*INCLUDE, INPUT=other.inp",
                        "includes another file",
                        "",
                        "no shell elements")
                .forEach((text, cause) -> {
                    IOException refusal = assertThrows(
                            IOException.class,
                            () -> AbaqusReader.read(lines(text)).toMesh(Vec3.ZERO));
                    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
                });
    }

    @Test
    void aGridInALocalSystemIsRefused() {
        IOException refusal = assertThrows(IOException.class, () -> NastranReader.read(List.of("GRID,1,5,0.,0.,0.")));
        assertEquals("the GRID of line 1 is in a coordinate system of its own", refusal.getMessage());
    }

    private static List<String> lines(String text) {
        return text.lines().toList();
    }
}
