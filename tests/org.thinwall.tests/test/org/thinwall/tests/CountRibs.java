package org.thinwall.tests;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Job;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.RibResult;
import org.thinwall.model.study.RibSegment;

/** Uses the bundles as plain jars. The docs show this method. */
final class CountRibs {
    private CountRibs() {}

    static void print(Path file, PrintStream out) throws IOException {
        try (Analyzer analyzer = Analyzer.inProcess()) {
            Job job = new Job(file, List.of("ribs"), Map.of());
            for (Part part : analyzer.analyze(job, activity -> {}).study().getParts()) {
                RibResult ribs = Parts.result(part, RibResult.class).orElseThrow();
                out.println(Parts.findings(ribs, RibSegment.class).size() + " segments");
            }
        }
    }
}
