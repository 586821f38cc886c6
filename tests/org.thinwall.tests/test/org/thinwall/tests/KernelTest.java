package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Kernel;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.brep.SurfaceKind;

class KernelTest {
    @Test
    void measuresASolidExactly() {
        Solid solid = Analysed.read(Draw.step("block 0 0 0 30 20 10; start; pin 15 10 -1 11 4; cut"));
        assertEquals(6000 - 160 * Math.PI, solid.getVolume(), 1e-6);
        assertEquals(7, solid.getFaces().size());
        Face bore = solid.getFaces().stream()
                .filter(face -> face.getSurface() == SurfaceKind.CYLINDER)
                .findFirst()
                .orElseThrow();
        assertEquals(0, bore.getCentroid().distanceTo(new Vec3(15, 10, 5)), 1e-6);
        for (Probe probe : Probe.all(bore)) {
            assertEquals(
                    4, probe.point().minus(bore.getCentroid()).across(Vec3.Z).length(), 1e-6);
            assertEquals(-0.25, probe.curvature(), 1e-6);
            assertTrue(probe.normal().dot(bore.getCentroid().minus(probe.point())) > 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nurbsconvert s s"})
    void measuresCurvedFacesOfAnyForm(String conversion) {
        Solid solid = Analysed.read(Draw.step("ptorus s 20 5; trotate s 1 2 3 4 5 6 70;" + conversion));
        assertEquals(1, solid.getVolume() / (2 * Math.PI * Math.PI * 20 * 25), 1e-5);
        assertEquals(1, solid.getArea() / (4 * Math.PI * Math.PI * 20 * 5), 1e-5);
    }

    @Test
    void findsTheCurvesOnSplinesThatAFileLeavesOut() throws IOException {
        Path file = Draw.step("block 0 0 0 30 20 10; start; pin 0 0 -1 11 8; cut; pin 20 10 -1 11 4; cut;"
                + "nurbsconvert s s; param write.surfacecurve.mode Off");
        assertFalse(Files.readString(file).contains("PCURVE"));
        assertEquals(6000 - 320 * Math.PI, Analysed.read(file).getVolume(), 0.05);
    }

    @Test
    void turnsASolidThatIsInsideOut() throws IOException {
        Path file = Draw.step("box s 10 20 30");
        String flipped = Pattern.compile("((?:ADVANCED_FACE|FACE_BOUND)\\([^;]*)\\.([TF])\\.")
                .matcher(Files.readString(file))
                .replaceAll(flag -> flag.group(2).equals("T") ? "$1.F." : "$1.T.");
        Solid solid = Analysed.read(Files.writeString(file, flipped));
        assertEquals(6000, solid.getVolume(), 1e-6);
        solid.getFaces().stream()
                .flatMap(face -> Probe.all(face).stream())
                .forEach(probe -> assertTrue(probe.point().beyond(new Vec3(5, 10, 15), probe.normal()) > 0));
    }

    @Test
    void probesLieOnARingWhoseCentroidDoesNot() {
        List<Probe> probes = new Analysed(Draw.tray("")).face(1, 25, 20).probes();
        assertTrue(probes.size() > 5);
        probes.stream()
                .map(Probe::point)
                .forEach(at -> assertTrue(Math.abs(at.x() - 40) >= 38 || Math.abs(at.y() - 25) >= 23, at.toString()));
    }

    @Test
    void readsEachDistinctSolidOnce() throws UnreadableException {
        Path file = Draw.step("box a 1 2 3; box b 10 0 0 4 4 4; copy a c; ttranslate c 0 20 0; compound a b c s");
        assertEquals(
                List.of(6L, 64L),
                Kernel.read(file, activity -> {}).stream()
                        .map(part -> Math.round(part.getSolid().getVolume()))
                        .toList());
    }

    @Test
    void passesOverAFaultOutsideTheShape() throws IOException {
        Path file = Draw.tray("");
        Files.writeString(
                file,
                "\ufeff" + Files.readString(file).replace("DATA;\n", "DATA;\n#99999 = COLOUR_RGB('',1.,.RED.);\n"));
        assertEquals(11, Analysed.read(file).getFaces().size());
    }

    @Test
    void refusesAMissingEntity() throws IOException {
        Path file = Draw.tray("");
        Files.writeString(file, Files.readString(file).replaceFirst("#\\d+ = VERTEX_POINT[^;]*;", ""));
        assertTrue(assertThrows(UnreadableException.class, () -> Kernel.read(file, activity -> {}))
                .getMessage()
                .contains("damaged"));
    }
}
