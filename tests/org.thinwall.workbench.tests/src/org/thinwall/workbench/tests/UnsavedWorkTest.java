package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thinwall.exchange.StudyFile;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Study;

/** Stages, settings and rejected pairs are not dropped without a question. */
@ExtendWith(SharedWindow.class)
class UnsavedWorkTest {
    private static final String QUESTION = "Unsaved Work";

    private final Window window;

    @TempDir
    Path folder;

    UnsavedWorkTest(Window window) {
        this.window = window;
    }

    @BeforeEach
    void openACopy() throws IOException {
        Files.copy(Window.SAMPLES.resolve("flanged-tray.step"), folder.resolve("b.step"));
        window.open(Files.copy(Window.SAMPLES.resolve("ribbed-cover.step"), folder.resolve("a.step")));
        window.awaitTitle("a.step");
    }

    @Test
    void keepsBuiltStagesOnCancelAndSavesThemWithARejectedPair() throws IOException {
        window.showTab("Pairs");
        window.pressButton("Find pairs");
        window.awaitTitle("*a.step");
        window.pickMenu("File", "Quit");
        assertTrue(window.question(QUESTION).contains("the stages pairs, sheets"), window.question(QUESTION));
        window.answer(QUESTION, "Cancel");
        window.display().asyncExec(window.shell()::close);
        window.answer(QUESTION, "Cancel");

        String faces = window.rows("pairs").get(0).get(2);
        window.pickRow("pairs", faces);
        window.send(window.find(Button.class, "Reject"), SWT.Selection);
        window.await("the new run", window.find(Button.class, "Forget choices")::isEnabled);
        drop("b.step");
        String pair = faces.replace(", ", "-");
        assertTrue(window.question(QUESTION).contains("rejectPairs = " + pair), window.question(QUESTION));
        window.answer(QUESTION, "Save");
        window.awaitTitle("b.step");
        assertEquals(Map.of("rejectPairs", pair), Parts.ownSettings(stored()));
        assertTrue(Parts.result(stored().getParts().get(0), "sheets").isPresent());
    }

    @Test
    void asksOnceAboutASettingAndDiscardsIt() {
        setSteepAngle("60");
        drop("b.step");
        assertTrue(window.question(QUESTION).contains("steepAngle = 60"), window.question(QUESTION));
        window.answer(QUESTION, "Discard");
        window.awaitTitle("b.step");
        assertFalse(Files.exists(folder.resolve("a.thinwall")));
    }

    @Test
    void stillAsksAfterAFileThatCouldNotBeOpened() throws IOException {
        setSteepAngle("60");
        Files.writeString(folder.resolve("empty.step"), "");
        drop("empty.step");
        window.dismiss(QUESTION, "Discard");
        window.answer("Thinwall", "OK");
        drop("b.step");
        window.answer(QUESTION, "Cancel");
        window.awaitTitle("*a.step");
    }

    @Test
    void asksBeforeACadFileOverwritesTheSettingsInTheStudyBesideIt() throws IOException {
        setSteepAngle("60");
        drop("a.step");
        window.answer(QUESTION, "Save");
        window.await("the defaults", () -> window.rows("settings").stream().noneMatch(this::isSteepAt60));
        setSteepAngle("70");
        drop("b.step");
        window.dismiss(QUESTION, "Save");
        assertTrue(window.question("Replace Study").contains("steepAngle = 60"), window.question("Replace Study"));
        window.answer("Replace Study", "Cancel");
        window.awaitTitle("*a.step");
        assertEquals(Map.of("steepAngle", "60"), Parts.ownSettings(stored()));
    }

    private boolean isSteepAt60(List<String> row) {
        return row.get(0).equals("steepAngle") && row.get(1).startsWith("60");
    }

    private void setSteepAngle(String value) {
        window.showTab("Settings");
        window.pickRow("settings", "steepAngle");
        window.enter("setting value", value);
        window.awaitTitle("*a.step");
    }

    private void drop(String name) {
        window.display().asyncExec(() -> window.drop(folder.resolve(name)));
    }

    private Study stored() throws IOException {
        return StudyFile.read(folder.resolve("a.thinwall")).study();
    }
}
