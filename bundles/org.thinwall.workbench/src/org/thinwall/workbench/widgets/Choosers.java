package org.thinwall.workbench.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        return toSave(shell, title, like, new FileTypes<>(List.of(extension), type -> "Files", type -> type))
                .map(FileTypes.Target::file);
    }

    /** The same with a choice of types. */
    public static <T> Optional<FileTypes.Target<T>> toSave(Shell shell, String title, Path like, FileTypes<T> types) {
        List<T> all = types.all();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        // The dialog would ask about the name in its field, which may not be the one that is written.
        dialog.setOverwrite(false);
        dialog.setFilterPath(String.valueOf(like.getParent()));
        dialog.setFileName(PartFolder.nameOf(like) + types.extension().apply(all.get(0)));
        dialog.setFilterExtensions(
                all.stream().map(type -> "*" + types.extension().apply(type)).toArray(String[]::new));
        dialog.setFilterNames(all.stream()
                .map(type ->
                        types.title().apply(type) + " (*" + types.extension().apply(type) + ")")
                .toArray(String[]::new));
        for (String name = dialog.open(); name != null; name = dialog.open()) {
            FileTypes.Target<T> target = types.resolve(name, all.get(Math.max(0, dialog.getFilterIndex())));
            if (!Files.exists(target.file())
                    || Dialogs.choose("Replace File", "Replace " + target.file() + "?", "&Replace", "Cancel") == 0) {
                return Optional.of(target);
            }
        }
        return Optional.empty();
    }
}
