package org.thinwall.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Shell;
import org.thinwall.workbench.widgets.Choosers;

/** Asks where to write a CAD file. One that lands in the folder under review would be listed there as a part. */
public final class Exports {
    private static final String FOLDER = "exports";

    private Exports() {}

    /**
     * Hands a save dialog a name beside the open file or, if that lies in the folder under review, in its subfolder
     * {@code exports}. The dialog needs the subfolder to exist; it stays only if it is chosen.
     */
    public static <T> Optional<T> choose(
            Session session, String name, Function<Path, Optional<T>> dialog, Function<T, Path> file) {
        Path beside = session.run().orElseThrow().path().resolveSibling(name);
        if (!session.folder().equals(Optional.ofNullable(beside.getParent()))) {
            return dialog.apply(beside);
        }
        Path folder = beside.resolveSibling(FOLDER);
        boolean made = folder.toFile().mkdir();
        Optional<T> chosen = dialog.apply(
                (Files.isDirectory(folder) ? folder : Path.of(System.getProperty("user.home"))).resolve(name));
        if (made
                && chosen.map(file).filter(path -> path.startsWith(folder)).isEmpty()
                && !folder.toFile().delete()) {
            ILog.of(Exports.class).warn("Cannot delete " + folder);
        }
        return chosen;
    }

    /** The same for a STEP file. */
    public static Optional<Path> chooseStep(Session session, Shell shell, String title, String name) {
        return choose(session, name, like -> Choosers.toSave(shell, title, like, ".step"), Function.identity());
    }
}
