package org.thinwall.workbench.widgets;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.thinwall.analysis.Version;

/** Messages and questions. An ampersand in their text is only an ampersand. */
public final class Dialogs {
    private Dialogs() {}

    /** Tells the user of bad input. Takes a clause. */
    public static void complain(@Nullable String message) {
        complain(message, "");
    }

    /** The same for a fault that has an exception. It goes into the log, and into the details that can be copied. */
    public static void complain(@Nullable String message, Exception cause) {
        ILog.of(Dialogs.class).error(String.valueOf(message), cause);
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        complain(message, trace.toString());
    }

    private static void complain(@Nullable String message, String trace) {
        String text = String.valueOf(message);
        new MessageDialog(
                parent(),
                "Thinwall",
                null,
                text.substring(0, 1).toUpperCase(Locale.ROOT) + plain(text.substring(1)) + ".",
                MessageDialog.ERROR,
                0,
                "OK",
                "Copy Details") {
            @Override
            protected void buttonPressed(int button) {
                if (button == 0) {
                    super.buttonPressed(button);
                } else {
                    Widgets.copy(
                            String.join("\n", text, Version.details(), "Log: " + Platform.getLogFileLocation(), trace));
                }
            }
        }.open();
    }

    /** The index of the button that was pressed; negative if none was. */
    public static int choose(String title, String question, String... buttons) {
        return new MessageDialog(parent(), title, null, plain(question), MessageDialog.QUESTION, 0, buttons).open();
    }

    /** Asks for a line of text. */
    public static Optional<String> ask(String title, String question, String proposal) {
        InputDialog dialog = new InputDialog(parent(), title, plain(question), proposal, null);
        return dialog.open() == InputDialog.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }

    /** The window that a dialog belongs to. */
    public static @Nullable Shell parent() {
        Display display = Display.getCurrent();
        return Optional.ofNullable(display.getActiveShell())
                .or(() ->
                        Stream.of(display.getShells()).filter(Shell::isVisible).findFirst())
                .orElse(null);
    }

    private static String plain(String text) {
        return text.replace("&", "&&");
    }
}
