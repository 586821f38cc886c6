package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thinwall.exchange.PartFolder;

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
        assertTrue(window.question("Approve Part").contains("There are 76 of them"));
        window.answer("Approve Part", "Approve");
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
        Xdotool.chooseFile("Export", table);
        window.awaitFocus();
        window.await("the export", () -> Files.exists(table));
        assertTrue(Files.readString(table).contains("," + face + ",flange,"));
    }

    @Test
    void aMarkClearsTheSelectionAndCountsInTheLegend() {
        String face = markNextFace("8");
        assertTrue(window.text("selected").startsWith("Click a face"), window.text("selected"));
        window.await(
                "the legend",
                () -> window.screen().look().orElseThrow().legend().stream()
                        .anyMatch(key -> key.text().equals("flange (1)")));
        window.press("n");
        assertEquals("A note on face " + face + ":", window.question("Note"));
        window.answer("Note", "Cancel");
    }

    @Test
    void theNextPartsFacesStartAtTheirClosestCall() {
        Table faces = window.find(Table.class, "queue");
        window.act(() -> faces.setTopIndex(12));
        window.press("ctrl+n");
        window.awaitTitle("b.step");
        assertEquals(0, window.call(faces::getTopIndex));
    }

    @Test
    void anExportDoesNotBecomeAPart() throws IOException {
        window.press("ctrl+shift+e");
        Xdotool.chooseType("Export", 0);
        window.await("the export", () -> Files.exists(folder.resolve("exports/a-annotated.step")));
        assertEquals(2, PartFolder.parts(folder).size());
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
            assertEquals(
                    folder.resolve("a.step").toUri() + " " + folder.toUri(),
                    Files.readAllLines(state.resolve("1-1.draft")).get(0),
                    "the draft names the folder under review too");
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
        String face = window.text("selected").replaceAll("\\D", "");
        window.press(key);
        awaitMarks(marks + 1);
        return face;
    }

    private void awaitMarks(int count) {
        window.await(count + " marks", () -> window.rows("marks").size() == count);
    }

    private List<String> column(String table, int index) {
        return window.rows(table).stream().map(row -> row.get(index)).toList();
    }
}
