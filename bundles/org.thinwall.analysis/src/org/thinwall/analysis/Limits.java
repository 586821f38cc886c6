package org.thinwall.analysis;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.stage.Budget;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Unit;

/** The settings at which a worker is ended. */
final class Limits {
    private static final Threshold TIME = new Threshold(
            "maxTime",
            1800,
            Unit.COUNT,
            "seconds",
            1e6,
            "",
            "A worker is ended if reading, or one stage on one solid, takes longer.");
    private static final Threshold MEMORY = new Threshold(
            "maxMemory",
            8000,
            Unit.COUNT,
            "MB",
            1e7,
            "",
            "A worker is ended if it needs more memory, together with the programs that it runs.");

    static final List<Setting<?>> SETTINGS = List.of(TIME, MEMORY);

    private Limits() {}

    /** Fails with a message for users if one of them is wrong. */
    static Budget of(Map<String, String> changes) {
        Map<String, String> own = new HashMap<>(changes);
        own.keySet()
                .removeIf(name ->
                        SETTINGS.stream().noneMatch(setting -> setting.name().equalsIgnoreCase(name)));
        Settings settings = Settings.of(SETTINGS, own);
        return new Budget(
                Duration.ofMillis(Math.round(1000 * settings.get(TIME).value())),
                Math.round(settings.get(MEMORY).value()));
    }
}
