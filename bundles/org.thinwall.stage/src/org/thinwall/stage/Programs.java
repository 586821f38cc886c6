package org.thinwall.stage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs other programs. */
public final class Programs {
    private static final long POLL_MILLISECONDS = 200;

    private Programs() {}

    /**
     * Runs one in a folder until it ends or has spent its budget, and returns what it wrote, which it keeps in a log.
     */
    public static String run(Path folder, String log, Budget budget, String... command) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve(log).toFile())
                    .start();
        } catch (IOException e) {
            throw new IOException("the program " + command[0] + " cannot be started; is it installed?", e);
        }
        Runnable ending = AtExit.schedule(process::destroyForcibly);
        try {
            process.getOutputStream().close();
            long start = System.nanoTime();
            boolean over = false;
            while (!over) {
                over = process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
                        || budget.overspent(process.toHandle(), start).isPresent();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            ending.run();
        }
        return Files.readString(folder.resolve(log), StandardCharsets.ISO_8859_1);
    }
}
