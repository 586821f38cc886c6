package org.thinwall.trace;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The labels that subjects held at each moment of a trace. A moment is just after the event with that number. */
public final class LabelHistory {
    private final Map<String, Map<Subject, NavigableMap<Integer, Optional<Label>>>> layers = new LinkedHashMap<>();
    private final Set<Label> known = new LinkedHashSet<>();

    private final Set<String> overlays = new HashSet<>();

    LabelHistory() {}

    void startOverlay(String layer) {
        overlays.add(layer);
        start(layer);
    }

    Map<Subject, NavigableMap<Integer, Optional<Label>>> start(String layer) {
        return layers.computeIfAbsent(layer, unused -> new LinkedHashMap<>());
    }

    void add(int number, Event.Change change) {
        start(change.layer())
                .computeIfAbsent(change.subject(), subject -> new TreeMap<>())
                .put(number, change.after());
        change.after().ifPresent(known::add);
    }

    void offered(Label label) {
        known.add(label);
    }

    /** The labels that anything has held or been offered, in the order of their first use. */
    public List<Label> known() {
        return List.copyOf(known);
    }

    /** The names of the layers, from the lowest. */
    public List<String> layers() {
        return List.copyOf(layers.keySet());
    }

    /** The labels of one layer at a moment. */
    public Map<Subject, Label> inLayer(String layer, int moment) {
        Map<Subject, Label> held = new LinkedHashMap<>();
        layers.getOrDefault(layer, Map.of())
                .forEach((subject, changes) -> Optional.ofNullable(changes.floorEntry(moment))
                        .flatMap(Map.Entry::getValue)
                        .ifPresent(label -> held.put(subject, label)));
        return held;
    }

    /** The number of the last change to a subject in a layer, up to a moment. */
    public Optional<Integer> lastChange(Subject subject, String layer, int moment) {
        return Optional.ofNullable(layers.getOrDefault(layer, Map.of()).get(subject))
                .map(changes -> changes.floorKey(moment));
    }

    /** The labels that one subject holds at a moment, in the order of the layers. */
    public List<Label> of(Subject subject, int moment) {
        return layers.values().stream()
                .flatMap(layer -> Stream.ofNullable(layer.get(subject)))
                .flatMap(changes -> Stream.ofNullable(changes.floorEntry(moment)))
                .flatMap(change -> change.getValue().stream())
                .toList();
    }

    /** Whether a layer adds to those below it, instead of refining them. */
    public boolean isOverlay(String layer) {
        return overlays.contains(layer);
    }

    /** What a subject is taken to be at a moment: its last label outside the overlays, then those in the overlays. */
    public List<Label> results(Subject subject, int moment) {
        List<Label> held = of(subject, moment);
        return Stream.concat(
                        held.stream()
                                .filter(label -> !isOverlay(label.layer()))
                                .reduce((lower, higher) -> higher)
                                .stream(),
                        held.stream().filter(label -> isOverlay(label.layer())))
                .toList();
    }

    /** What to show at a moment: for each subject, its label in the last layer where it has one. */
    public Map<Subject, Label> at(int moment) {
        Map<Subject, Label> shown = new LinkedHashMap<>();
        layers.keySet().forEach(layer -> shown.putAll(inLayer(layer, moment)));
        return shown;
    }
}
