package org.thinwall.workbench.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.thinwall.exchange.StudyFile;

/** The file dialogs. */
public final class Choosers {
    private Choosers() {}

    public static Optional<Path> partOrStudy(Shell shell) {
        return toOpen(shell, "Open a Part or a Study", "*.step;*.stp;*.STEP;*.STP;*" + StudyFile.EXTENSION);
    }

    public static Optional<Path> toOpen(Shell shell, String title, String patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterExtensions(patterns, "*");
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Proposes a name like that of another file, and asks before overwriting. */
    public static Optional<Path> toSave(Shell shell, String title, Path like, String extension) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(String.valueOf(like.getParent()));
        dialog.setFileName(String.valueOf(like.getFileName()).replaceFirst("\\.[^.]*$", "") + extension);
        return Optional.ofNullable(dialog.open())
                .map(name -> name.toLowerCase(Locale.ROOT).endsWith(extension)
                        ? Optional.of(Path.of(name))
                        : completed(shell, Path.of(name + extension)))
                .flatMap(Function.identity());
    }

    private static Optional<Path> completed(Shell shell, Path file) {
        return Optional.of(file)
                .filter(path -> !Files.exists(path)
                        || MessageDialog.openQuestion(
                                shell,
                                "Replace File",
                                "Replace " + path.toString().replace("&", "&&") + "?"));
    }
}
