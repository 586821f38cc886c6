package org.thinwall.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.thinwall.kernel.Kernel;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.stage.Corrections;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Recorder;

/**
 * Runs the quick stages on a small part, while the kernel reads a worker's first file and another core is idle. Java
 * has then loaded and compiled their code when the real part comes. The results are dropped.
 */
final class JitWarmUp {
    /** The system property that names the part. */
    static final String PART = "thinwall.warmUpPart";

    private static final List<String> STAGES = List.of("faces", "ribs");

    private volatile boolean over;

    /** Does nothing if no part is named, or if there is one core. */
    void start(Stages stages) {
        String part = System.getProperty(PART, "");
        if (!part.isEmpty() && Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(() -> play(stages, Path.of(part)), "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    void stop() {
        over = true;
    }

    private void play(Stages stages, Path part) {
        try (StageContext context = new StageContext(
                Kernel.read(part, activity -> {}).get(0).getSolid(),
                Settings.of(stages.settings(), Map.of()),
                new Recorder(piece -> leaveIfOver()))) {
            context.provide(Corrections.class, new Corrections(Map.of()));
            for (Stage stage : stages.plan(STAGES)) {
                stage.run(context);
            }
        } catch (UnreadableException | CancellationException e) {
            stop();
        }
    }

    private void leaveIfOver() {
        if (over) {
            throw new CancellationException();
        }
    }
}
