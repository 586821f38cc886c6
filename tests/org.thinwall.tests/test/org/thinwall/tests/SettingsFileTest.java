package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.exchange.SettingsFile;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;

/** Settings are read as people write them. */
class SettingsFileTest {
    private static final Path PLATE = Draw.step(Profiles.PLATE);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "draftAngle = \"1.5\"",
                "draftAngle = '1.5'  # degrees",
                "draftAngle = “1.5”",
                "DRAFTANGLE = 1.5",
                "\"DraftAngle\" = \" 1.5 \"",
                "draftAngle = 2\nDRAFTANGLE = 3\ndraftAngle = 1.5"
            })
    void quotesAndCapitalsAreRead(String text) throws IOException {
        assertEquals(Map.of("draftAngle", "1.5"), changed(text));
    }

    @Test
    void anOptionOverridesTheFileInWhateverCase() throws IOException {
        Path out = TestParts.scratch();
        Path file = Files.writeString(out.resolve("settings"), "draftangle = 4\nMAXTIME = \"900\"");
        Console run = Console.run(
                "analyze",
                PLATE,
                "--only",
                "graph",
                "--out",
                out,
                "--settings",
                file,
                "--set",
                "DRAFTANGLE=1.5",
                "--in-process");
        assertEquals(0, run.status(), run.err());
        assertEquals(
                Map.of("draftAngle", "1.5", "maxTime", "900"),
                Parts.ownSettings(
                        StudyFile.read(out.resolve("part/study.thinwall")).study()));
    }

    @Test
    void aQuoteThatIsNotClosedIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> changed("draftAngle = \"1.5"));
    }

    private static Map<String, String> changed(String text) throws IOException {
        Path file = Files.writeString(TestParts.scratch().resolve("settings"), text);
        Job job = new Job(PLATE, List.of("graph"), SettingsFile.read(file));
        return Parts.ownSettings(
                Analyzer.inProcess().analyze(job, activity -> {}).study());
    }
}
