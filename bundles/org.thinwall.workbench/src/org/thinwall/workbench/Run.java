package org.thinwall.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thinwall.exchange.StudyFile;
import org.thinwall.explain.Provenance;
import org.thinwall.marks.Answers;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Study;
import org.thinwall.render.Picker;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.CloseCall;
import org.thinwall.trace.query.Tally;

/** One part of a study, with all that the views ask of it worked out beforehand. Immutable, but for
 * what its provenance looks up: ask that on the display's thread alone. */
public record Run(
        StudyFile file,
        Path path,
        int index,
        Picker picker,
        List<CloseCall> closeCalls,
        Map<String, Tally> tallies,
        Answers answers,
        Provenance provenance) {
    /** Takes a while, so call it off the display's thread. The path is that of the file that was opened. */
    static Run of(StudyFile file, Path path, int index, Optional<Picker> known) {
        Trace trace = file.trace(index);
        Picker picker = known.orElseGet(
                () -> new Picker(file.study().getParts().get(index).getSolid()));
        return new Run(
                file,
                path,
                index,
                picker,
                CloseCall.all(trace, Subject.FACE),
                Tally.of(trace),
                file.answers(index),
                new Provenance(file.study().getParts().get(index), trace));
    }

    public Study study() {
        return file.study();
    }

    public Part part() {
        return study().getParts().get(index);
    }

    public Solid solid() {
        return part().getSolid();
    }

    public Trace trace() {
        return file.trace(index);
    }

    /** The number of the last event. */
    public int end() {
        return trace().size() - 1;
    }

    /** The settings that differ from their defaults. */
    public Map<String, String> changedSettings() {
        return Parts.ownSettings(study());
    }

    /** The label that a subject shows at a moment. */
    public Optional<Label> label(Subject subject, int moment) {
        return trace().labels().of(subject, moment).stream().reduce((lower, higher) -> higher);
    }

    /** What stands for a subject in another run. Findings are numbered anew in each, so one is found by its shape. */
    Optional<Subject> counterpart(Subject subject, Run other) {
        if (!picker.equals(other.picker)) {
            return Optional.empty();
        }
        if (trace().equals(other.trace()) || List.of(Subject.FACE, Subject.EDGE).contains(subject.kind())) {
            return Optional.of(subject);
        }
        return Subjects.finding(part(), subject)
                .flatMap(own -> Parts.findings(other.part())
                        .filter(found -> found.getKind().equals(own.getKind())
                                && found.getFaces().equals(own.getFaces())
                                && Objects.equals(found.getCentroid(), own.getCentroid())
                                && Arrays.equals(found.getWires(), own.getWires()))
                        .findFirst())
                .map(Subjects::of);
    }
}
