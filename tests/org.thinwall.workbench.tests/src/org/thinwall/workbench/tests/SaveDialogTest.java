package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thinwall.export.Format;
import org.thinwall.export.mesh.MeshFormat;

/** The system's save dialog, with the proposed name and another type. */
@ExtendWith(SharedWindow.class)
class SaveDialogTest {
    private final Window window;

    @TempDir
    Path folder;

    SaveDialogTest(Window window) {
        this.window = window;
    }

    @BeforeEach
    void openACopy() throws IOException {
        window.open(Files.copy(Window.SAMPLES.resolve("flanged-tray.step"), folder.resolve("tray.step")));
    }

    @Test
    void exportsTheChosenTypeAndAsksBeforeItReplacesThatFile() throws IOException {
        Path model = Files.writeString(folder.resolve("tray-annotated.glb"), "old");
        window.press("ctrl+shift+e");
        Xdotool.chooseType("Export", Format.GLB.ordinal());
        assertEquals("Replace " + model + "?", window.question("Replace File"));
        window.answer("Replace File", "Replace");
        window.await("the export", () -> model.toFile().length() > 3);
        assertEquals("glTF", new String(Files.readAllBytes(model), 0, 4, StandardCharsets.US_ASCII));
        assertFalse(Files.exists(folder.resolve("tray-annotated.step")));
    }

    @Test
    void savesTheMeshInTheChosenFormat() throws IOException {
        window.showTab("Mesh");
        window.send(window.find(Button.class, "Shell mesh"), SWT.Selection);
        Button save = window.find(Button.class, "Save mesh…");
        window.await("the mesh", save::isEnabled);
        window.display().asyncExec(() -> save.notifyListeners(SWT.Selection, new Event()));
        Xdotool.chooseType("Save Mesh", MeshFormat.INP.ordinal());
        Path deck = folder.resolve("tray.inp");
        window.await("the deck", () -> Files.exists(deck));
        assertTrue(Files.readString(deck).contains("*ELEMENT"));
        assertFalse(Files.exists(folder.resolve("tray.msh")));
    }
}
