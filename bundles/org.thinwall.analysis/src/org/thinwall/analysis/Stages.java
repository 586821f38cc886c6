package org.thinwall.analysis;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.trace.Rule;

/** The stages on the class path. */
public final class Stages {
    private final Map<String, Stage> byName = new TreeMap<>();

    private Stages() {}

    public static Stages installed() {
        Stages stages = new Stages();
        ServiceLoader.load(Stage.class, Stages.class.getClassLoader())
                .forEach(stage -> stages.byName.put(stage.name(), stage));
        return stages;
    }

    /** The settings of all stages, in the order in which they run, and then those of reading and of the worker. */
    public List<Setting<?>> settings() {
        return Stream.concat(
                        plan(List.copyOf(byName.keySet())).stream().flatMap(stage -> stage.settings().stream()),
                        Stream.concat(InputSettings.ALL.stream(), Limits.SETTINGS.stream()))
                .toList();
    }

    /** The name of the stage that declares a setting. */
    Optional<String> ownerOf(Setting<?> setting) {
        return byName.values().stream()
                .filter(stage -> stage.settings().contains(setting))
                .map(Stage::name)
                .findFirst();
    }

    /** The rules of reading, and then those of all stages, in the order in which the stages run. */
    public List<Rule> rules() {
        return Stream.concat(
                        Repairs.RULES.stream(),
                        plan(List.copyOf(byName.keySet())).stream().flatMap(stage -> stage.rules().stream()))
                .toList();
    }

    /**
     * The named stages, or all but the optional ones if none is named, each after those that it needs.
     *
     * @throws IllegalArgumentException with a message for users, if there is no such stage
     */
    public List<Stage> plan(List<String> only) {
        Set<Stage> order = new LinkedHashSet<>();
        for (String name : only.isEmpty()
                ? byName.values().stream()
                        .filter(stage -> !stage.isOptional())
                        .sorted(Comparator.comparing(Stage::isSlow))
                        .map(Stage::name)
                        .toList()
                : optionalLast(only)) {
            if (name.equals(Job.QUICK)) {
                byName.values().stream()
                        .filter(stage -> !stage.isSlow() && !stage.isOptional())
                        .forEach(stage -> add(stage.name(), order));
            } else {
                add(name, order);
            }
        }
        return List.copyOf(order);
    }

    /** An optional stage may use what the others leave, though it does not need them. */
    private List<String> optionalLast(List<String> names) {
        return names.stream()
                .sorted(Comparator.comparing(name -> Optional.ofNullable(byName.get(name))
                        .filter(Stage::isOptional)
                        .isPresent()))
                .toList();
    }

    private void add(String name, Set<Stage> order) {
        Stage stage = byName.get(name);
        if (stage == null) {
            throw new IllegalArgumentException(
                    "there is no stage '" + name + "'; the stages are " + String.join(", ", byName.keySet()));
        }
        stage.needs().forEach(needed -> add(needed, order));
        order.add(stage);
    }
}
