package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Presses keys on the X server, which reaches the system's own dialogs too. */
final class Xdotool {
    private Xdotool() {}

    /** Types a path into the system's file dialog, once that is up. */
    static void chooseFile(String title, Path file) {
        run("search", "--sync", "--onlyvisible", "--name", "^" + title + "$", "windowactivate", "--sync");
        run("sleep", "1", "key", "ctrl+a");
        run("type", file.toString());
        run("sleep", "0.5", "key", "Return");
    }

    /** Goes down the list of types in the system's save dialog, and accepts the name that is proposed. */
    static void chooseType(String title, int index) {
        run("search", "--sync", "--onlyvisible", "--name", "^" + title + "$", "windowactivate", "--sync");
        // From the name, the focus goes back over the two buttons to the list.
        run("sleep", "1", "key", "--delay", "100", "shift+Tab", "shift+Tab", "shift+Tab");
        for (int i = 0; i < index; i++) {
            run("key", "Down");
        }
        run("sleep", "0.5", "key", "--delay", "100", "Tab", "Tab", "space");
    }

    static void run(String... arguments) {
        try {
            assertEquals(
                    0,
                    new ProcessBuilder(Stream.concat(Stream.of("timeout", "40", "xdotool"), Stream.of(arguments))
                                    .toList())
                            .start()
                            .waitFor());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
