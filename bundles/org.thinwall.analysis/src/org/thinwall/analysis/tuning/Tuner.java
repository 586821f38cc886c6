package org.thinwall.analysis.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.thinwall.analysis.Analyzer;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Reviews;
import org.thinwall.marks.Score;
import org.thinwall.model.Parts;
import org.thinwall.model.study.SettingValue;

/** Searches for the settings with the fewest wrong answers to some marks. */
public final class Tuner {
    private static final int SHORTLIST = 8;

    private final List<Trials> studies;
    private final Consumer<String> progress;
    private final Map<String, SettingValue> settings = new LinkedHashMap<>();
    private final Set<SettingChange> moves = new LinkedHashSet<>();
    private final Set<String> announced = new LinkedHashSet<>();

    private Tuner(List<Trials> studies, Consumer<String> progress) throws IOException {
        this.studies = studies;
        this.progress = progress;
        for (Trials study : studies) {
            for (SettingValue setting : study.settings()) {
                settings.merge(
                        setting.getName(),
                        setting,
                        (known, other) -> known.getValue().equals(known.getPreset()) ? other : known);
                moves.addAll(SettingChange.of(setting));
            }
        }
    }

    /**
     * Starts from each study's own settings, with the given ones on top. Studies with no marks are passed over.
     *
     * @throws IllegalArgumentException with a message for users, if no study has a mark
     */
    public static Tuning tune(
            Map<String, StudyFile> studies, Map<String, String> given, Analyzer analyzer, Consumer<String> progress)
            throws IOException {
        List<Trials> marked = new ArrayList<>();
        studies.forEach((name, study) -> {
            if (Reviews.marks(study.review()).findAny().isPresent()) {
                marked.add(new Trials(name, study, given, analyzer));
            }
        });
        if (marked.isEmpty()) {
            throw new IllegalArgumentException("there are no marks to tune to; 'thinwall mark' makes them");
        }
        return new Tuner(marked, progress).run();
    }

    private Tuning run() throws IOException {
        Map<String, String> best = search(studies);
        Score before = new Score(List.of());
        Score after = before;
        Score leftOut = before;
        for (Trials study : studies) {
            before = before.plus(study.score(Map.of()));
            after = after.plus(study.score(best));
            if (studies.size() > 1) {
                progress.accept("Leaving out part " + (studies.indexOf(study) + 1) + " of " + studies.size());
                leftOut = leftOut.plus(study.score(search(
                        studies.stream().filter(other -> !other.equals(study)).toList())));
            }
        }
        Map<String, String> all = new TreeMap<>(studies.get(0).start());
        studies.forEach(study -> all.entrySet().retainAll(study.start().entrySet()));
        all.putAll(best);
        List<Parts.SettingChange> changes = settings.values().stream()
                .filter(setting -> best.containsKey(setting.getName()))
                .map(setting -> new Parts.SettingChange(
                        setting.getName(), setting.getValue(), best.getOrDefault(setting.getName(), "")))
                .toList();
        return new Tuning(all, changes, before, after, studies.size() > 1 ? Optional.of(leftOut) : Optional.empty());
    }

    /** Returns the changes that suit some of the studies best. */
    private Map<String, String> search(List<Trials> some) throws IOException {
        Map<String, String> changes = descend(
                some, Map.of(), moves.stream().filter(SettingChange::resets).toList());
        changes = descend(some, changes, shortlist(some, changes));
        for (String name : List.copyOf(changes.keySet())) {
            Map<String, String> without = new TreeMap<>(changes);
            without.remove(name);
            if (errors(some, without) <= errors(some, changes)) {
                changes = without;
            }
        }
        return changes;
    }

    /** The moves that mend most on the studies that still have wrong answers. */
    private List<SettingChange> shortlist(List<Trials> some, Map<String, String> changes) throws IOException {
        List<Trials> wrong = new ArrayList<>();
        for (Trials study : some) {
            if (study.errors(changes) > 0) {
                wrong.add(study);
            }
        }
        Map<SettingChange, Integer> gains = new LinkedHashMap<>();
        for (SettingChange move : wrong.isEmpty() ? Set.<SettingChange>of() : moves) {
            int gain = errors(wrong, changes) - errors(wrong, tried(move, changes));
            if (gain > 0) {
                gains.put(move, gain);
            }
        }
        return gains.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(SHORTLIST)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Takes the best of some moves, until none is left that helps. */
    private Map<String, String> descend(List<Trials> some, Map<String, String> from, List<SettingChange> offered)
            throws IOException {
        Map<String, String> changes = from;
        List<SettingChange> left = new ArrayList<>(offered);
        while (true) {
            Optional<SettingChange> best = Optional.empty();
            int bestGain = -1;
            for (SettingChange move : left) {
                int gain = errors(some, changes) - errors(some, tried(move, changes));
                if (gain > bestGain && (gain > 0 || move.resets())) {
                    best = Optional.of(move);
                    bestGain = gain;
                }
            }
            if (best.isEmpty()) {
                return changes;
            }
            left.remove(best.get());
            changes = best.get().after(changes);
        }
    }

    private Map<String, String> tried(SettingChange move, Map<String, String> changes) {
        if (announced.add(move.setting())) {
            progress.accept("Trying " + move.setting());
        }
        return move.after(changes);
    }

    private static int errors(List<Trials> some, Map<String, String> changes) throws IOException {
        int errors = 0;
        for (Trials study : some) {
            errors += study.errors(changes);
        }
        return errors;
    }
}
