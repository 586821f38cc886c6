package org.thinwall.mesh.shell;

import java.util.Locale;
import java.util.stream.Stream;
import org.thinwall.stage.Setting;

/** Where the mid-surface of a shell mesh comes from. */
enum Route {
    /** From the mid-surface stage if its result is valid, and else from the solid. */
    AUTO,
    /** From the mid-surface stage. */
    EXACT,
    /** From the solid. */
    DIRECT;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The setting that names a route. */
    record Choice(String name, String description) implements Setting<Route> {
        @Override
        public String unit() {
            return "";
        }

        @Override
        public String defaultText() {
            return AUTO.word();
        }

        @Override
        public Route parse(String text) {
            return Stream.of(values())
                    .filter(route -> route.word().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("auto, exact or direct"));
        }
    }
}
