package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thinwall.kernel.Kernel;
import org.thinwall.kernel.UnreadableException;

/** Triangles are not read, and the user is told so. */
class TessellatedInputTest {
    private static final Path PLATE = TestParts.ROOT.resolve("tests/parts/tessellated-plate.step");

    @Test
    void aStepFileOfTrianglesIsRefusedWithThatCause() throws IOException {
        Console run = Console.run("analyze", PLATE, "--out", TestParts.scratch(), "--in-process");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("it holds only triangles"), run.err());
        Console.run("validate", Draw.step(Profiles.PLATE), PLATE, "--in-process")
                .assertRefused("only triangles");
    }

    @Test
    void soIsABrepFile() throws IOException {
        Path folder = TestParts.scratch();
        Path brep = folder.resolve("mesh.brep");
        Draw.step(Profiles.PLATE + "; pload XSDRAW; incmesh s 1; writestl s {" + folder + "/a.stl}; readstl m {"
                + folder + "/a.stl}; writebrep m {" + brep + "}");
        Console run = Console.run("analyze", brep, "--out", folder, "--in-process");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("holds only triangles"), run.err());
    }

    @Test
    void aBodyOfTrianglesBesideASolidIsSaidToBeLeftOut() throws IOException, UnreadableException {
        Path file = Draw.step(Profiles.PLATE);
        Files.writeString(file, Files.readString(file).replace("\nDATA;", """

                DATA;
                #9001=COORDINATES_LIST('',3,((0.,0.,9.),(1.,0.,9.),(0.,1.,9.)));
                #9002=TRIANGULATED_FACE('',#9001,3,(),$,(),((1,2,3)));
                #9003=TESSELLATED_SHELL('',(#9002),$);"""));
        assertEquals(
                List.of("bodies of triangles were left out: 1"),
                Kernel.read(file, activity -> {}).get(0).getRepairs());
    }
}
