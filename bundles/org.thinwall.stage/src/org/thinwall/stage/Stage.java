package org.thinwall.stage;

import java.util.List;
import org.thinwall.model.study.StageResult;
import org.thinwall.trace.Rule;

/** One algorithm. An instance holds no state between runs. */
public interface Stage {
    /** Its name in {@code --only} and in the report. */
    String name();

    /** Its name in the trace and in progress messages. */
    String title();

    /** The names of the stages that must have run before it. */
    List<String> needs();

    /** Whether it can do without one of those, if that has failed. */
    default boolean canSpare(String stage) {
        return false;
    }

    /** The settings that it brings. */
    List<Setting<?>> settings();

    /** The rules that it may ask. {@link org.thinwall.trace.Rule#declaredIn} gathers them. */
    List<Rule> rules();

    /** Whether it takes much longer than reading the part does. The workbench runs such a stage only when asked. */
    default boolean isSlow() {
        return false;
    }

    /** Whether it runs only when it is named, and not as one of all stages. */
    default boolean isOptional() {
        return false;
    }

    /** Whether it also works on a part that was read as a mid-surface. It then goes without the stages it needs. */
    default boolean takesSurface() {
        return false;
    }

    /** Does the work. The caller fills in the result's stage and seconds, and turns an exception into a failure. */
    StageResult run(StageContext context);
}
