package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The docs are true of the bundles. */
class StructureTest {
    private static final Pattern BUNDLE = Pattern.compile("org\\.thinwall\\.(\\w+)");

    @Test
    void eachBundleUsesOnlyThoseAboveItInTheArchitecture() throws IOException {
        List<String> order = Pattern.compile("(?m)^\\| `(\\w+)` \\|")
                .matcher(doc("architecture"))
                .results()
                .map(row -> row.group(1))
                .toList();
        for (File folder : TestParts.ROOT
                .resolve("bundles")
                .toFile()
                .listFiles(file -> BUNDLE.matcher(file.getName()).matches())) {
            int own = order.indexOf(folder.getName().replace("org.thinwall.", ""));
            assertTrue(own >= 0, folder + " is not listed");
            String manifest = Files.readString(folder.toPath().resolve("META-INF/MANIFEST.MF"))
                    .replaceAll("x-friends:=\"[^\"]*\"", "");
            assertEquals(
                    List.of(),
                    BUNDLE.matcher(manifest)
                            .results()
                            .map(used -> used.group(1))
                            .filter(used -> order.indexOf(used) > own)
                            .toList(),
                    folder.getName());
        }
    }

    @Test
    void theExampleOfPlainJarsRunsAsTheDocsShowIt() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CountRibs.print(Draw.tray("block 1 24 1 79 25 10; add"), new PrintStream(out, true, StandardCharsets.UTF_8));
        assertEquals("1 segments\n", out.toString(StandardCharsets.UTF_8));
        String source = Files.readString(
                TestParts.ROOT.resolve("tests/org.thinwall.tests/test/org/thinwall/tests/CountRibs.java"));
        assertTrue(doc("api")
                .contains(source.substring(source.indexOf("    static void"), source.lastIndexOf("\n}"))
                        .stripIndent()));
    }

    private static String doc(String name) throws IOException {
        return Files.readString(TestParts.ROOT.resolve("docs/" + name + ".md"));
    }
}
