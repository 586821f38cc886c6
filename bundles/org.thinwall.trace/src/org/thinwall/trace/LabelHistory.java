package org.thinwall.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The labels that subjects held at each moment of a trace. A moment is just after the event with that number. */
public final class LabelHistory {
    private final Map<String, Map<Subject, TreeMap<Integer, Optional<Label>>>> layers = new LinkedHashMap<>();

    LabelHistory() {}

    void add(int number, Event.Change change) {
        layers.computeIfAbsent(change.layer(), layer -> new LinkedHashMap<>())
                .computeIfAbsent(change.subject(), subject -> new TreeMap<>())
                .put(number, change.after());
    }

    /** The names of the layers, in the order of their first use. */
    public List<String> layers() {
        return List.copyOf(layers.keySet());
    }

    /** The labels of one layer at a moment. */
    public Map<Subject, Label> inLayer(String layer, int moment) {
        Map<Subject, Label> held = new LinkedHashMap<>();
        layers.getOrDefault(layer, Map.of()).forEach((subject, changes) -> Optional.ofNullable(changes.floorEntry(moment))
                .flatMap(Map.Entry::getValue)
                .ifPresent(label -> held.put(subject, label)));
        return held;
    }

    /** What to show at a moment: for each subject, its label in the last layer where it has one. */
    public Map<Subject, Label> at(int moment) {
        Map<Subject, Label> shown = new LinkedHashMap<>();
        layers.keySet().forEach(layer -> shown.putAll(inLayer(layer, moment)));
        return shown;
    }
}
