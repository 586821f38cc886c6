package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.brep.Face;

/** The options of {@code modes} for supports, materials, pictures and programs, on a cantilever strip. */
class FixedModesTest {
    private static final double LENGTH = 100;
    private static final double THICKNESS = 2;

    @TempDir
    static Path out;

    private static Path study;

    @BeforeAll
    static void nameTheRoot() throws IOException {
        Path strip = Draw.step("block 0 0 0 100 8 2; start");
        assertEquals(
                0,
                Console.run("analyze", strip, "--only", "graph", "--out", out, "--in-process")
                        .status());
        study = out.resolve(PartFolder.stem(strip)).resolve(PartFolder.STUDY);
        Face root = Collections.min(
                StudyFile.read(study).study().getParts().get(0).getSolid().getFaces(),
                Comparator.comparingDouble(face -> face.getCentroid().x()));
        assertEquals(
                0,
                Console.run("mark", study, "--face", root.getId(), "--name", "the root, *left")
                        .status());
    }

    /** Euler and Bernoulli's cantilever first rings at the frequency parameter 1.8751². */
    @ParameterizedTest
    @ValueSource(strings = {"--size=4", "--shell"})
    void aClampedStripRingsAsBeamTheorySays(String mesh) {
        Console run = modes(mesh, "--fix", "the root, *left", "--material", "aluminium", "--json");
        assertEquals(0, run.status(), run.err());
        JsonObject json = JsonParser.parseString(run.out()).getAsJsonObject();
        double theory =
                1.8751 * 1.8751 * THICKNESS * Math.sqrt(69_000 / 12.0 / 2.7e-9) / (LENGTH * LENGTH) / (2 * Math.PI);
        assertEquals(1, json.getAsJsonArray("hertz").get(0).getAsDouble() / theory, 0.02, run.out());
        assertEquals("the root, *left", json.getAsJsonArray("fixed").get(0).getAsString());
    }

    @Test
    void theTetrahedraAreHeldAtTheSameFace() {
        Console run = modes("--size=4", "--fix", "the root, *left", "--compare", "--json");
        assertEquals(0, run.status(), run.err());
        JsonObject json = JsonParser.parseString(run.out()).getAsJsonObject();
        double ours = json.getAsJsonArray("hertz").get(0).getAsDouble();
        for (String other : List.of("dense", "gmsh")) {
            assertEquals(
                    1,
                    json.getAsJsonObject(other).getAsJsonArray("hertz").get(0).getAsDouble() / ours,
                    0.02,
                    run.out());
        }
    }

    @Test
    void eachModeGetsAPictureOfItsOwn() throws IOException {
        Path folder = out.resolve("pictures");
        Console run = modes("--size=4", "--png", "--out", folder);
        assertEquals(0, run.status(), run.err());
        // The legends differ too, so only the right half is compared.
        assertFalse(Arrays.equals(rightHalf(folder.resolve("mode-1.png")), rightHalf(folder.resolve("mode-2.png"))));
    }

    @Test
    void anUnknownNameOrMaterialIsRefusedWithThoseThatThereAre() {
        Console run = modes("--size=4", "--fix", "root");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("no face is named 'root'; the names are 'the root, *left'"), run.err());
        modes("--material", "cheese").assertRefused("there are Steel, Aluminium");
    }

    private static int[] rightHalf(Path file) throws IOException {
        BufferedImage picture = ImageIO.read(file.toFile());
        int half = picture.getWidth() / 2;
        return picture.getRGB(half, 0, half, picture.getHeight(), null, 0, half);
    }

    private static Console modes(Object... options) {
        return Console.run(Stream.concat(Stream.of("modes", study, "--count", 2, "--in-process"), Stream.of(options))
                .toArray());
    }
}
