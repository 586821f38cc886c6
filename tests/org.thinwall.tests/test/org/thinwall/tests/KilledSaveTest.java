package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.thinwall.exchange.StudyFile;
import org.thinwall.exchange.StudyStore;
import org.thinwall.marks.Marker;

class KilledSaveTest {
    /** Saves without end, with a rising number as the note of every mark, and prints each number once it is saved. */
    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0]);
        StudyFile study = StudyFile.read(file);
        for (int number = 1; ; number++) {
            Marker marker = new Marker(study.review(), 0, study.answers(0), "test");
            marker.note(marker.confirm(List.of(1, 2, 3)), String.valueOf(number));
            StudyStore.save(file, stored -> study.with(marker.result()));
            System.out.println(number);
        }
    }

    @Test
    void aKillDuringASaveLeavesTheOldStudyOrTheNew() throws IOException, InterruptedException {
        Marked marked = Marked.of(Draw.tray(""));
        Random random = new Random(5);
        Path log = marked.out().resolve("log");
        for (int round = 0; round < 12; round++) {
            Process saver = new ProcessBuilder(
                            "java",
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            getClass().getName(),
                            marked.file().toString())
                    .redirectOutput(log.toFile())
                    .start();
            while (Files.size(log) == 0) {
                assertTrue(saver.isAlive());
                LockSupport.parkNanos(1_000_000);
            }
            LockSupport.parkNanos(random.nextInt(40_000_000));
            saver.destroyForcibly().waitFor();

            int saved = Files.readAllLines(log).size();
            List<Integer> notes = marked.marks().stream()
                    .map(mark -> Integer.valueOf(mark.getNote()))
                    .toList();
            assertTrue(
                    Set.of(Collections.nCopies(3, saved), Collections.nCopies(3, saved + 1))
                            .contains(notes),
                    saved + ": " + notes);
            assertEquals(
                    1,
                    StudyFile.read(Path.of(marked.file() + ".bak"))
                            .study()
                            .getParts()
                            .size());
        }
        marked.mark("--face", 4, "--confirm");
        assertEquals(
                Set.of("report.json", "study.thinwall", "study.thinwall.bak"),
                Set.of(marked.file().getParent().toFile().list()));
    }
}
