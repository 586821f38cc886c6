package org.thinwall.explain;

import java.util.List;
import java.util.Optional;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.trace.Trace;

/** Matches the stages of a part with the top steps of its trace. */
public final class StageSteps {
    private final Trace trace;
    private final List<StageResult> timed;
    private final int[] steps;

    /** A stage that was skipped has no step and no time. One that crashed has a step, but it is the last. */
    public StageSteps(Part part, Trace trace) {
        this.trace = trace;
        timed = part.getResults().stream()
                .filter(result -> result.getSeconds() > 0)
                .toList();
        steps = trace.children(Trace.ROOT);
    }

    /** The step that holds all the events of a stage. */
    public Optional<Integer> stepOf(StageResult stage) {
        return Optional.of(timed.indexOf(stage))
                .filter(index -> index >= 0 && index < steps.length)
                .map(index -> steps[index]);
    }

    /** The stage that an event lies in; empty if that stage never ended. */
    public Optional<StageResult> stageOf(int event) {
        return timed.stream()
                .filter(stage -> stepOf(stage)
                        .filter(step -> step <= event && event <= trace.last(step))
                        .isPresent())
                .findFirst();
    }
}
