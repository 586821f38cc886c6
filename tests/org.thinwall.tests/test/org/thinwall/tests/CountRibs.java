package org.thinwall.tests;
import java.io.PrintStream;
import org.thinwall.analysis.Analyzer;
import java.io.IOException;
import org.thinwall.analysis.Job;
import java.util.List;
import java.util.Map;
import org.thinwall.model.study.Part;
import org.thinwall.model.Parts;
import java.nio.file.Path;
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
