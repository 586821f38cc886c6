package org.thinwall.tests;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thinwall.analysis.Stages;
import org.thinwall.model.brep.Solid;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Recorder;

/** Times the quick stages with and without their trace, by turns. docs/results.md says how to run it. */
class TraceBenchmark {
    private static final int ROUNDS = 25;

    private final Stages stages = Stages.installed();
    private final List<Stage> plan = stages.plan(List.of("faces", "ribs"));

    @Test
    void measure() {
        Solid solid = Analysed.read(Path.of(System.getenv("THINWALL_BENCHMARK_PART")));
        long[][] with = new long[ROUNDS][];
        long[][] without = new long[ROUNDS][];
        for (int round = 0; round < ROUNDS; round++) {
            with[round] = nanos(solid, new Recorder(new ByteArrayOutputStream()::writeBytes));
            without[round] = nanos(solid, Recorder.forgetful());
        }
        for (int stage = 0; stage < plan.size(); stage++) {
            System.out.printf(
                    Locale.ROOT,
                    "trace benchmark: %s %.0f ms, and %+.0f%% when traced%n",
                    plan.get(stage).name(),
                    median(without, stage) / 1e6,
                    100 * (median(with, stage) / median(without, stage) - 1));
        }
    }

    private long[] nanos(Solid solid, Recorder recorder) {
        try (StageContext context = new StageContext(solid, Settings.of(stages.settings(), Map.of()), recorder)) {
            return plan.stream()
                    .mapToLong(stage -> {
                        long start = System.nanoTime();
                        recorder.step(stage.title(), () -> stage.run(context));
                        return System.nanoTime() - start;
                    })
                    .toArray();
        }
    }

    private static double median(long[][] rounds, int stage) {
        return IntStream.range(0, ROUNDS)
                .mapToLong(round -> rounds[round][stage])
                .sorted()
                .toArray()[ROUNDS / 2];
    }
}
