package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check that each package must pass before it is written. */
class LicencesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeAPackage() throws IOException {
        add("licences/THIRD-PARTY.md", "| work | files | licence | texts |\n| SWT | `org.eclipse.*` | EPL | `EPL` |\n");
        add("licences/EPL", "text");
        add("plugins/org.eclipse.swt_1.jar", "");
        add("plugins/org.thinwall.cli_1.jar", "");
    }

    @Test
    void passesAPackageWithAllItsTexts() throws IOException, InterruptedException {
        assertEquals(List.of(), faults());
    }

    @Test
    void namesALibraryWithoutARowAndAMissingText() throws IOException, InterruptedException {
        add("lib/libz.so.1", "");
        Files.delete(folder.resolve("licences/EPL"));
        assertEquals(
                List.of(
                        "thinwall: libz.so.1 is shipped, but THIRD-PARTY.md has no row for it",
                        "thinwall: THIRD-PARTY.md names the text EPL, which is not in licences/"),
                faults());
    }

    private void add(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name.substring(0, name.indexOf('/'))));
        Files.writeString(folder.resolve(name), text);
    }

    private List<String> faults() throws IOException, InterruptedException {
        Path script = TestParts.ROOT.resolve("releng/packaging/check-licences");
        Process check = new ProcessBuilder(script.toString(), folder.toString())
                .redirectErrorStream(true)
                .start();
        List<String> lines = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertEquals(lines.isEmpty() ? 0 : 3, check.waitFor());
        return lines;
    }
}
