package org.thinwall.debugger;

import java.util.List;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Stepper;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;

/** The ways to move through a trace. */
enum Move {
    START("To the start (Alt+Home)"),
    RESUME_BACK("Resume backwards (Shift+F8)"),
    PREVIOUS_STEP("Previous step (Ctrl+[)"),
    OUT_BACK("Step out backwards (Shift+F7)"),
    OVER_BACK("Step over backwards (Shift+F6)"),
    INTO_BACK("Step into backwards (Shift+F5)"),
    INTO("Step into (F5)"),
    OVER("Step over (F6)"),
    OUT("Step out (F7)"),
    NEXT_STEP("Next step (Ctrl+])"),
    RESUME("Resume (F8)"),
    END("To the end (Alt+End)");

    private final String tip;

    Move(String tip) {
        this.tip = tip;
    }

    String tip() {
        return tip;
    }

    void make(Session session, Breakpoints breakpoints) {
        session.run().ifPresent(run -> {
            int target = target(run, session.moment(), breakpoints);
            if (this == RESUME || this == RESUME_BACK) {
                List<String> stops = target == session.moment() ? List.of() : breakpoints.stopsAt(run.trace(), target);
                session.goTo(target);
                session.tell(
                        stops.isEmpty()
                                ? "No breakpoint stopped it before the " + (this == RESUME ? "end." : "start.")
                                : "Stopped at the breakpoint " + String.join(" and ", stops) + ".");
            } else {
                session.stepTo(target);
                session.tell("");
            }
        });
    }

    private int target(Run run, int from, Breakpoints breakpoints) {
        Stepper stepper = new Stepper(run.trace());
        return switch (this) {
            case START -> Trace.ROOT;
            case END -> run.end();
            case INTO, INTO_BACK -> stepper.into(from, this == INTO);
            case OVER, OVER_BACK -> stepper.over(from, this == OVER);
            case OUT, OUT_BACK -> stepper.out(from, this == OUT);
            case NEXT_STEP, PREVIOUS_STEP -> stepper.toStep(from, this == NEXT_STEP);
            case RESUME, RESUME_BACK -> stepper.resume(from, this == RESUME, breakpoints.enabled());
        };
    }
}
