package org.thinwall.workbench.widgets;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Messages and questions. An ampersand in their text is only an ampersand. */
public final class Dialogs {
    private Dialogs() {}

    /** Tells the user of bad input. Takes a clause. */
    public static void complain(@Nullable String message) {
        String text = String.valueOf(message);
        MessageDialog.openError(
                parent(), "Thinwall", text.substring(0, 1).toUpperCase(Locale.ROOT) + plain(text.substring(1)) + ".");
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

    private static @Nullable Shell parent() {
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
