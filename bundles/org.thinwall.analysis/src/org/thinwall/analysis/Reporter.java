package org.thinwall.analysis;

import java.util.List;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;

/** Hears of a run as it goes. A part's trace and results follow that part, and come before the next. */
interface Reporter {
    /** The study with its settings and no parts, first of all. */
    void started(Study study);

    void progress(String activity);

    /** The file could not be read. Nothing follows. */
    void refused(String cause);

    /** A part with its solid, and the names of the stages that will run on it. */
    void part(Part part, List<String> stages);

    void trace(byte[] piece);

    void result(StageResult result);
}
