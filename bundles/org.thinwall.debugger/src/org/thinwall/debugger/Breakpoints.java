package org.thinwall.debugger;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.thinwall.trace.query.EventQuery;
import org.thinwall.workbench.Preferences;

/** The breakpoints, each a query with a switch. They are stored at every change, as lines that begin with + or -. */
@Creatable
@Singleton
public final class Breakpoints {
    private static final String KEY = "breakpoints";

    private final Map<String, Boolean> all = new LinkedHashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();

    public Breakpoints() {
        Preferences.read(KEY).stream()
                .filter(line -> line.length() > 1 && faultIn(line.substring(1)).isEmpty())
                .forEach(line -> all.put(line.substring(1), line.startsWith("+")));
    }

    /** What is wrong with a query, if anything. */
    static Optional<String> faultIn(String query) {
        try {
            return new EventQuery(query).toString().isEmpty() ? Optional.of("Enter a query") : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** Each query, and whether it is switched on. */
    public Map<String, Boolean> all() {
        return Collections.unmodifiableMap(all);
    }

    List<EventQuery> enabled() {
        return all.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(entry -> new EventQuery(entry.getKey()))
                .toList();
    }

    void set(String query, boolean enabled) {
        all.put(query.strip(), enabled);
        store();
    }

    void remove(String query) {
        all.remove(query);
        store();
    }

    /** Adds a breakpoint, or removes it if it is there. */
    void toggle(String query) {
        if (all.containsKey(query)) {
            remove(query);
        } else {
            set(query, true);
        }
    }

    /** Calls a listener now, and after each change for as long as a widget lives. */
    void on(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listener.run();
    }

    private void store() {
        Preferences.write(
                KEY,
                all.entrySet().stream()
                        .map(entry -> (entry.getValue() ? "+" : "-") + entry.getKey())
                        .toList());
        listeners.forEach(Runnable::run);
    }
}
