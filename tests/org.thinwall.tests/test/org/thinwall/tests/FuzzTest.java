package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Xmi;

/** The readers that we wrote either succeed or name a cause, whatever they are given. */
class FuzzTest {
    private static final Path STUDY = TestParts.ROOT.resolve("tests/studies/format-1-marked.thinwall");
    private static final List<String> ODD = List.of("", "-1", "0", "99999", "NaN", "other.xmi#/0", "//@parts.7", "x");

    private final Path folder;

    FuzzTest() throws IOException {
        folder = TestParts.scratch();
    }

    @Property(tries = 150, seed = "9")
    void aStudyWithDamagedBytesIsRefusedOrReadsAsItWas(@ForAll long seed) throws IOException {
        Path file = Files.write(folder.resolve("a.thinwall"), damaged(Files.readAllBytes(STUDY), new Random(seed)));
        try {
            assertArrayEquals(
                    Xmi.write(StudyFile.read(STUDY).study()),
                    Xmi.write(StudyFile.read(file).study()));
        } catch (FileException e) {
            assertEquals(1, e.getMessage().lines().count());
        }
    }

    @Property(tries = 400, seed = "9")
    void aForgedStudyIsRefusedOrCanBeUsed(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path file = Files.copy(STUDY, folder.resolve("b.thinwall"), StandardCopyOption.REPLACE_EXISTING);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path entry = zip.getPath(
                    List.of("model.xmi", "model.xmi", "marks.xmi", "trace-1").get(random.nextInt(4)));
            Files.write(
                    entry,
                    entry.toString().endsWith(".xmi")
                            ? forged(Files.readString(entry), random)
                            : damaged(Files.readAllBytes(entry), random));
        }
        for (Console run : List.of(
                Console.run("explain", file, "--face", 1, "--history"),
                Console.run("export", file, "--to", folder.resolve("b.json")))) {
            assertFalse(run.err().contains("internal error"), run.err());
            assertTrue(run.err().lines().count() <= 1, run.err());
        }
    }

    @Property(tries = 300, seed = "9")
    void aDamagedSettingsFileIsRefusedOrGivesSettings(@ForAll long seed) throws IOException {
        byte[] text = "# ours\ndraftAngle = 4\nopeningDirection = 0, 0, 1\nownRules = false\nmeshLayers = 2\n"
                .getBytes(StandardCharsets.UTF_8);
        Path file = Files.write(folder.resolve("settings"), damaged(text, new Random(seed)));
        Console.run("analyze", folder.resolve("none.step"), "--out", folder, "--settings", file, "--in-process")
                .assertRefused("thinwall: ");
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        byte[] changed = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        for (int flips = random.nextInt(4); flips >= 0; flips--) {
            changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
        }
        return changed;
    }

    /** Drops one attribute, or gives it an odd value. Each name is as likely as any other. */
    private static byte[] forged(String xml, Random random) {
        List<List<MatchResult>> byName = List.copyOf(Pattern.compile(" (\\w+)=\"[^\"]*\"")
                .matcher(xml)
                .results()
                .collect(Collectors.groupingBy(found -> found.group(1), TreeMap::new, Collectors.toList()))
                .values());
        List<MatchResult> alike = byName.get(random.nextInt(byName.size()));
        MatchResult attribute = alike.get(random.nextInt(alike.size()));
        String replacement = random.nextBoolean()
                ? ""
                : " " + attribute.group(1) + "=\"" + ODD.get(random.nextInt(ODD.size())) + "\"";
        return (xml.substring(0, attribute.start()) + replacement + xml.substring(attribute.end()))
                .getBytes(StandardCharsets.UTF_8);
    }
}
