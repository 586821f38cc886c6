package org.thinwall.workbench;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** Lists of lines that outlast a restart. */
public final class Preferences {
    private Preferences() {}

    public static List<String> read(String key) {
        return node().get(key, "").lines().toList();
    }

    /** Stores at once, so that a crash loses nothing. */
    public static void write(String key, List<String> lines) {
        IEclipsePreferences node = node();
        node.put(key, String.join("\n", lines));
        try {
            node.flush();
        } catch (BackingStoreException e) {
            ILog.of(Preferences.class).warn("Cannot store the preference " + key, e);
        }
    }

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.thinwall.workbench");
    }
}
