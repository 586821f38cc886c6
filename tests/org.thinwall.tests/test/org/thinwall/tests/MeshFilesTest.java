package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thinwall.export.mesh.MeshFormat;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.ElementBlock;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;

/** The files of a mesh, as their readers take them. */
class MeshFilesTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @EnumSource(MeshFormat.class)
    void eachFileStatesItsUnitAndAnyStatusButOk(MeshFormat format) throws IOException {
        MeshResult wedge = wedge(0);
        String text = String.join("\n", lines(wedge, format));
        assertTrue(text.contains("Lengths are in millimetres."), text);
        assertFalse(text.contains("status"), text);
        wedge.setStatus(Status.FAILED);
        assertTrue(String.join("\n", lines(wedge, format)).contains("The status of this mesh is failed."));
    }

    /** From VTK 9.7, the normal of a wedge's first triangle points at its second, as in Gmsh. */
    @Test
    void aLinearWedgeHasGmshsOrderInVtk() throws IOException {
        List<String> lines = lines(wedge(0), MeshFormat.VTU);
        int start = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).contains("connectivity"))
                .findFirst()
                .orElseThrow();
        assertEquals("0 1 2 3 4 5", lines.get(start + 1));
    }

    @Test
    void theBareCardsAreTheBulkDataWithoutItsFirstAndLastLine() throws IOException {
        List<String> bulk = lines(wedge(0), MeshFormat.BDF);
        assertEquals("BEGIN BULK", bulk.get(0));
        assertEquals("ENDDATA", bulk.get(bulk.size() - 1));
        assertEquals(bulk.subList(1, bulk.size() - 1), lines(wedge(0), MeshFormat.BLK));
        assertTrue(bulk.contains("$ All properties refer to material 1, which is not here."), bulk.toString());
        assertTrue(bulk.contains("PSOLID         1       1"), bulk.toString());
    }

    @Test
    void siteCoordinatesKeepTheirDigits() throws IOException {
        double north = -5_300_000_000.123456;
        String node = lines(wedge(north), MeshFormat.INP).get(2);
        assertEquals("1, 0.0, -5300000000.123456, 0.0", node);
        String grid = lines(wedge(north), MeshFormat.BDF).stream()
                .filter(line -> line.startsWith("GRID*"))
                .findFirst()
                .orElseThrow();
        assertEquals("-5300000000.1235", grid.substring(56));
    }

    @Test
    void aFormatThatRoundsTheNodesSaysByHowMuch() throws IOException {
        Path far = Draw.step("block 0 0 0 20 20 2; start; trotate s 0 0 0 0 0 1 30; ttranslate s 0 -5.3e9 0");
        Console run = Console.run("mesh", far, "--out", out, "--format", "blk", "--in-process");
        String warning = "fields of 16 characters move nodes by up to 0.0000[45]";
        assertTrue(run.err().matches("(?s).*solid.blk: warning: " + warning + ".*"), run.err());
        assertEquals(
                1, run.err().lines().filter(line -> line.contains("warning")).count(), run.err());
        assertTrue(Files.readString(out.resolve("part/solid.blk")).matches("(?s).*\\$ Warning: " + warning + ".*"));
        assertTrue(MeshFormat.BDF.loss(new Mesh(wedge(1000 / 3.0))).isEmpty());
    }

    private List<String> lines(MeshResult mesh, MeshFormat format) throws IOException {
        Path file = out.resolve("mesh" + format.extension());
        format.write(new Mesh(mesh), file);
        return Files.readAllLines(file);
    }

    private static MeshResult wedge(double y) {
        ElementBlock block = StudyFactory.eINSTANCE.createElementBlock();
        block.setShape("prism");
        block.setNodes(IntStream.range(0, 6).toArray());
        block.setGroups(new int[1]);
        MeshResult mesh = StudyFactory.eINSTANCE.createMeshResult();
        mesh.setStatus(Status.OK);
        mesh.setPoints(new double[] {0, y, 0, 1, y, 0, 0, y + 1, 0, 0, y, 1, 1, y, 1, 0, y + 1, 1});
        mesh.setFaceNodes(new int[0]);
        mesh.getGroups().add("solid");
        mesh.getBlocks().add(block);
        return mesh;
    }
}
