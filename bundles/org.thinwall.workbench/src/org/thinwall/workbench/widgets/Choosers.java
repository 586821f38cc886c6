package org.thinwall.workbench.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;

/** The file dialogs. */
public final class Choosers {
    private Choosers() {}

    public static Optional<Path> partOrStudy(Shell shell) {
        return toOpen(shell, "Open a Part or a Study", cadPatterns() + ";*" + StudyFile.EXTENSION);
    }

    /** What the names of CAD files look like. */
    public static String cadPatterns() {
        return PartFolder.EXTENSIONS.stream()
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT), extension + ".gz"))
                .map(extension -> "*." + extension)
                .collect(Collectors.joining(";"));
    }

    public static Optional<Path> toOpen(Shell shell, String title, String patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterExtensions(patterns, "*");
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    public static Optional<Path> folder(Shell shell) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText("Open a Folder of Parts");
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Proposes a name like that of another file, and asks before overwriting. */
    public static Optional<Path> toSave(Shell shell, String title, Path like, String extension) {
        return toSave(shell, title, like, Map.of(extension, "Files"));
    }

    /** The same with a choice of titles by their extensions. An extension that the user has typed wins. */
    public static Optional<Path> toSave(Shell shell, String title, Path like, Map<String, String> kinds) {
        List<String> extensions = List.copyOf(kinds.keySet());
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(String.valueOf(like.getParent()));
        dialog.setFileName(PartFolder.stem(like) + (kinds.size() == 1 ? extensions.get(0) : ""));
        dialog.setFilterExtensions(
                extensions.stream().map(extension -> "*" + extension).toArray(String[]::new));
        dialog.setFilterNames(extensions.stream()
                .map(extension -> kinds.get(extension) + " (*" + extension + ")")
                .toArray(String[]::new));
        return Optional.ofNullable(dialog.open())
                .flatMap(name -> extensions.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)
                        ? Optional.of(Path.of(name))
                        : completed(shell, Path.of(name + extensions.get(Math.max(0, dialog.getFilterIndex())))));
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
