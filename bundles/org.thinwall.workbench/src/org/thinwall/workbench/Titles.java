package org.thinwall.workbench;

import java.nio.file.Path;
import java.util.Map;
import org.thinwall.exchange.PartFolder;

/** What files and the window are called. */
public final class Titles {
    private Titles() {}

    /** A file's name. Every study among results has the same one, so that goes by its part. */
    public static String of(Path file) {
        return file.endsWith(PartFolder.STUDY) ? PartFolder.nameOf(file) : String.valueOf(file.getFileName());
    }

    /** The part that is open, and the settings that differ from their defaults. */
    static String of(Run run) {
        Map<String, String> changed = run.changedSettings();
        String settings = changed.size() == 1
                ? changed.keySet().iterator().next() + " changed"
                : changed.size() + " settings changed";
        return of(run.path()) + (changed.isEmpty() ? "" : " [" + settings + "]");
    }
}
