package org.thinwall.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Answers;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Study;
import org.thinwall.render.Picker;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.CloseCall;
import org.thinwall.trace.query.Tally;

/** One part of a study, with all that the views ask of it worked out beforehand. Immutable. */
public record Run(
        StudyFile file,
        Path path,
        int index,
        Picker picker,
        List<CloseCall> closeCalls,
        Map<String, Tally> tallies,
        Answers answers) {
    /** Takes a while, so call it off the display's thread. The path is that of the file that was opened. */
    static Run of(StudyFile file, Path path, int index, Optional<Picker> known) {
        Trace trace = file.trace(index);
        Picker picker = known.orElseGet(
                () -> new Picker(file.study().getParts().get(index).getSolid()));
        return new Run(
                file, path, index, picker, CloseCall.all(trace, Subject.FACE), Tally.of(trace), file.answers(index));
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
}
