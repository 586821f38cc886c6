package org.thinwall.debugger;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.EventQuery;
import org.thinwall.workbench.Preferences;

/** The breakpoints, each a query with a switch. They are stored at every change, as lines that begin with + or -. */
@Creatable
@Singleton
public final class Breakpoints {
    private static final String KEY = "breakpoints";

    private final Map<String, Boolean> all = new LinkedHashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();

    /** The events that each query matches, for the last trace that was asked about. */
    private final Map<Trace, Map<String, CompletableFuture<int[]>>> hits = new HashMap<>();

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

    /** The events that a query matches. Matching decodes every event, so it is done off the display's thread. */
    CompletableFuture<int[]> hits(Trace trace, String query) {
        hits.keySet().retainAll(Set.of(trace));
        return hits.computeIfAbsent(trace, unused -> new HashMap<>())
                .computeIfAbsent(
                        query, unused -> CompletableFuture.supplyAsync(() -> new EventQuery(query).all(trace)));
    }

    /** Each breakpoint that is switched on and matches an event, with which of its hits that is. */
    List<String> stopsAt(Trace trace, int event) {
        List<String> stops = new ArrayList<>();
        for (EventQuery query : enabled()) {
            if (event != Trace.ROOT && query.matches(trace.event(event))) {
                int[] events = hits(trace, query.toString()).join();
                stops.add("“" + query + "”, hit " + (Arrays.binarySearch(events, event) + 1) + " of " + events.length);
            }
        }
        return stops;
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
