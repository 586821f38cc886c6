package org.thinwall.stage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Runs other programs, out of reach of the user's own settings for Gmsh and CalculiX. */
public final class Programs {
    private static final long POLL_MILLISECONDS = 200;
    /** The variables by which Gmsh, CalculiX and its equation solvers are steered. */
    private static final Pattern USERS_SETTING = Pattern.compile("(GMSH|CCX_|PASTIX|OMP_).*|NUMBER_OF_CPUS");

    private Programs() {}

    /**
     * Runs one in a folder until it ends or has spent its budget, and returns what it wrote, which it keeps in a log.
     */
    public static String run(Path folder, String log, Budget budget, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(USERS_SETTING.asMatchPredicate());
        // Gmsh looks here for .gmshrc and .gmsh-options, and only failing that in the user's home.
        builder.environment().put("GMSH_HOME", folder.toAbsolutePath().toString());
        Process process;
        try {
            process = builder.directory(folder.toFile())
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
