package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedWindow.class)
class ReviewTest {
    private final Window window;

    @TempDir
    Path folder;

    ReviewTest(Window window) {
        this.window = window;
    }

    @BeforeEach
    void openAFolder() throws IOException {
        Files.copy(Window.SAMPLES.resolve("ribbed-cover.step"), folder.resolve("a.step"));
        Files.copy(Window.SAMPLES.resolve("flanged-tray.step"), folder.resolve("b.step"));
        window.open(folder);
        window.awaitTitle("a.step");
        window.showTab("Marks");
    }

    @Test
    void marksUndoesSavesReopensScoresAndExports() throws IOException {
        assertEquals(List.of("in review", "not seen"), column("parts", 1));
        String face = markNextFace("8");
        assertEquals(
                List.of("face " + face, "type", "flange"),
                window.rows("marks").get(0).subList(0, 3));
        markNextFace("c");
        window.press("ctrl+z");
        awaitMarks(1);
        window.press("ctrl+y");
        awaitMarks(2);
        window.press("ctrl+z");
        awaitMarks(1);
        window.press("ctrl+s");
        window.awaitTitle("a.step");

        window.press("ctrl+n");
        window.awaitTitle("b.step");
        awaitMarks(0);
        window.pickRow("parts", "a");
        window.awaitTitle("a.step");
        assertEquals(List.of("face " + face), column("marks", 0));
        window.press("a");
        window.awaitTitle("*a.step");
        window.press("ctrl+s");
        window.awaitTitle("a.step");
        assertEquals(List.of("approved", "in review"), column("parts", 1));

        window.showTab("Score");
        window.pressButton("Score");
        window.await("the score", () -> window.text("score summary").contains("76 of 77 right"));
        window.pickRow("score", "still wrong");
        assertEquals("Selected: face " + face, window.text("selected"));
        window.pressButton("Tune");
        window.await("the tuning", () -> window.text("score summary").contains("fits the marks better"));

        Path table = folder.resolve("faces.csv");
        window.press("ctrl+shift+e");
        window.chooseFile("Export", table);
        window.await("the export", () -> Files.exists(table));
        assertTrue(Files.readString(table).contains("," + face + ",flange,"));
    }

    @Test
    void asksBeforeItLeavesUnsavedMarks() {
        markNextFace("r");
        window.display().asyncExec(window.shell()::close);
        window.answer("Unsaved Work", "Cancel");
        awaitMarks(1);
        window.press("ctrl+n");
        window.answer("Unsaved Work", "Save");
        window.awaitTitle("b.step");
        assertEquals(List.of("1 ", ""), column("parts", 2));
    }

    @Test
    void offersTheMarksThatACrashLeft() throws IOException {
        String face = markNextFace("8");
        Path state = Platform.getStateLocation(Platform.getBundle("org.thinwall.workbench"))
                .toPath();
        try (Stream<Path> files = Files.list(state)) {
            // Under this name the draft is that of a process which no longer runs.
            Files.copy(
                    files.filter(file -> file.toString().endsWith(".draft"))
                            .findFirst()
                            .orElseThrow(),
                    state.resolve("1-1.draft"));
        }
        window.press("ctrl+n");
        window.answer("Unsaved Work", "Discard");
        window.awaitTitle("b.step");
        window.pickRow("parts", "a");
        window.answer("Recover Marks", "Restore");
        window.awaitTitle("*a.step");
        assertEquals(List.of("face " + face), column("marks", 0));
        window.press("ctrl+s");
        window.awaitTitle("a.step");
    }

    private String markNextFace(String key) {
        int marks = window.rows("marks").size();
        String before = window.text("selected");
        window.act(window.screen()::setFocus);
        window.press("space");
        window.await("the next face", () -> !window.text("selected").equals(before));
        window.press(key);
        awaitMarks(marks + 1);
        return window.text("selected").replaceAll("\\D", "");
    }

    private void awaitMarks(int count) {
        window.await(count + " marks", () -> window.rows("marks").size() == count);
    }

    private List<String> column(String table, int index) {
        return window.rows(table).stream().map(row -> row.get(index)).toList();
    }
}
