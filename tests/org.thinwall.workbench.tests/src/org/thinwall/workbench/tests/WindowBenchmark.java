package org.thinwall.workbench.tests;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.thinwall.workbench.view.Screen;

/** Times what a user waits for in the real window. docs/results.md says how to run it. */
class WindowBenchmark {
    private static final int ROUNDS = 40;
    private static final int CHANGES = 9;

    private final Window window = new Window();
    private final Screen screen = window.screen();

    @AfterEach
    void quit() throws InterruptedException {
        window.close();
    }

    @Test
    void measure() {
        window.open(Path.of(System.getenv("THINWALL_BENCHMARK_PART")));
        jumps();
        changesOfASetting();
    }

    private void changesOfASetting() {
        double[] changes = new double[CHANGES];
        for (int round = 0; round < CHANGES; round++) {
            String value = String.valueOf(41 + round);
            window.showTab("Settings");
            window.pickRow("settings", "steepAngle");
            Object before = window.call(screen::look);
            long start = System.nanoTime();
            window.enter("setting value", value);
            window.await("the picture of the new run", () -> !screen.look().equals(before));
            changes[round] = (System.nanoTime() - start) / 1e6;
            window.showTab("Compare");
            window.await("the new run", () -> window.text("comparison").endsWith("→ " + value + "."));
        }
        double first = changes[0];
        Arrays.sort(changes);
        System.out.printf(
                Locale.ROOT, "setting benchmark: first %.0f ms, median %.0f ms%n", first, changes[CHANGES / 2]);
    }

    private void jumps() {
        Scale scrubber = window.find(Scale.class, "scrubber");
        Random random = new Random(1);
        double[] frames = new double[ROUNDS];
        double[] jumps = new double[ROUNDS];
        for (int round = -10; round < ROUNDS; round++) {
            int event = 1 + random.nextInt(window.call(scrubber::getMaximum));
            double jump = millisToPicture(event - 1, () -> {
                scrubber.setSelection(event);
                scrubber.notifyListeners(SWT.Selection, new Event());
            });
            Event key = new Event();
            key.keyCode = round % 2 == 0 ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT;
            double frame = millisToPicture(event - 1, () -> screen.notifyListeners(SWT.KeyDown, key));
            jumps[Math.max(0, round)] = jump;
            frames[Math.max(0, round)] = frame;
        }
        double worst = IntStream.range(0, ROUNDS)
                .mapToDouble(i -> jumps[i] / frames[i])
                .max()
                .orElseThrow();
        Arrays.sort(frames);
        Arrays.sort(jumps);
        System.out.printf(
                Locale.ROOT,
                "jump benchmark: frame %.0f ms, jump %.0f ms (medians), slowest jump %.0f ms, "
                        + "worst ratio at one event %.2f; %d rows for %s%n",
                frames[ROUNDS / 2],
                jumps[ROUNDS / 2],
                jumps[ROUNDS - 1],
                worst,
                window.rows("events").size(),
                window.text("position").replaceFirst(".* of ", "") + " events");
    }

    private double millisToPicture(int moment, Runnable action) {
        Optional<BufferedImage> before = window.call(screen::picture);
        long start = System.nanoTime();
        window.act(action);
        window.await(
                "a new picture",
                () -> !screen.picture().equals(before) && screen.moment().equals(Optional.of(moment)));
        return (System.nanoTime() - start) / 1e6;
    }
}
