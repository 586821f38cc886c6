package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.cli.Main;
import org.thinwall.exchange.StudyFile;
import org.thinwall.exchange.StudyStore;
import org.thinwall.model.study.StageResult;

/** What a user has set for their own runs of Gmsh and CalculiX does not change ours. */
class UsersSettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"HOME", "GMSH_HOME"})
    void theMeshAndTheSolversRunAreTheSame(String variable) throws IOException, InterruptedException {
        Path part = Draw.step(Profiles.TEE_WITH_HOLE);
        Path plain = folder.resolve("plain");
        Console run = Console.run("modes", part, "--shell", "--count", 1, "--out", plain, "--in-process");
        assertEquals(0, run.status(), run.err());

        Path home = Files.createDirectory(folder.resolve("home"));
        Files.writeString(home.resolve(".gmsh-options"), "Mesh.ElementOrder = 2;\nMesh.Binary = 1;\n");
        Files.writeString(home.resolve(".gmshrc"), "Mesh.ScalingFactor = 1000;\n");
        Path set = folder.resolve("set");
        Path log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(
                "java",
                "-XX:TieredStopAtLevel=1",
                "-Djava.library.path=" + System.getProperty("java.library.path"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        builder.command()
                .addAll(List.of("modes", part.toString(), "--shell", "--count=1", "--in-process", "--out=" + set));
        builder.environment()
                .putAll(Map.of(variable, home.toString(), "OMP_NUM_THREADS", "2", "CCX_NPROC_RESULTS", "2"));
        Process command =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        assertEquals(0, command.waitFor(), Files.readString(log));

        assertEquals(Files.readString(plain.resolve("shell.inp")), Files.readString(set.resolve("shell.inp")));
        List<String> processors = Files.readAllLines(set.resolve("shell-modes.log")).stream()
                .filter(line -> line.contains("cpu(s)"))
                .toList();
        assertTrue(
                !processors.isEmpty() && processors.stream().allMatch(line -> line.contains("up to 1 cpu")),
                processors.toString());
    }

    @Test
    void aReasonThatQuotesBinaryOutputDoesNotBreakTheStudy() throws IOException {
        Path file = Marked.of(Draw.tray("")).file();
        StudyFile study = StudyFile.read(file);
        firstResult(study).setReason("Gmsh said \0\1\33 and stopped");
        StudyStore.save(file, marks -> study);
        assertEquals(
                "Gmsh said     and stopped", firstResult(StudyFile.read(file)).getReason());
    }

    private static StageResult firstResult(StudyFile study) {
        return study.study().getParts().get(0).getResults().get(0);
    }
}
