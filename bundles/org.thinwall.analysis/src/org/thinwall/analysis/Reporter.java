package org.thinwall.analysis;

import java.util.List;
import java.util.OptionalInt;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;

/** Hears of a run as it goes. A part's trace and results follow its start, and come before the next. */
interface Reporter {
    /** The job names a stage or a setting wrongly. Nothing follows. */
    void rejected(String message);

    /** The study with its settings and no parts, and the names of the stages that will run. */
    void started(Study study, List<String> stages);

    void progress(String activity);

    /** The file could not be read. Nothing follows. */
    void refused(String cause);

    /** A part with its solid has been read. All are told before the first is worked on. */
    void read(Part part);

    /** Work on the next part begins. */
    void nextPart();

    /** The number of the call that the kernel is about to make on the part, or nothing once that has returned. */
    void kernelCall(OptionalInt number);

    void trace(byte[] piece);

    void result(StageResult result);
}
