package org.thinwall.analysis;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.thinwall.stage.AtExit;
import org.thinwall.stage.WorkFolder;

/** A running worker, as its parent holds it. */
final class WorkerProcess implements AutoCloseable {
    private static final int SECONDS_TO_EXIT = 5;

    /** The status with which the Java machine ends when its heap is full. */
    private static final int OUT_OF_MEMORY = 3;

    private final Jit jit;
    private final Process process;
    private final SocketChannel channel;
    private final Wire wire;
    private final Runnable ending;

    /**
     * Starts a worker and waits until it is ready. They meet in a private folder, which holds its temporary files too.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Hanging up has no result to wait for.
    WorkerProcess(String classPath, Jit jit) throws IOException {
        this.jit = jit;
        WorkFolder folder = WorkFolder.create();
        Path socket = folder.path().resolve("socket");
        Path log = folder.path().resolve("log");
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            ProcessBuilder builder = new ProcessBuilder(command(classPath, jit, socket));
            // OpenCascade then allocates through oneTBB, which is quicker than the C library.
            builder.environment().putIfAbsent("MMGT_OPT", "2");
            builder.environment().putIfAbsent("TBB_MALLOC_USE_HUGE_PAGES", "1");
            process = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.onExit().thenRun(() -> hangUp(server));
            channel = server.accept();
            wire = new Wire(channel);
        } catch (IOException e) {
            String said =
                    Files.exists(log) ? new String(Files.readAllBytes(log), StandardCharsets.UTF_8) : e.toString();
            folder.close();
            throw new IOException(
                    "the worker did not start: " + said.lines().findFirst().orElse("no message"), e);
        }
        Files.delete(log);
        ending = AtExit.schedule(() -> end(folder));
    }

    Jit jit() {
        return jit;
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    Wire wire() {
        return wire;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Says how the worker ended, once it has fallen silent. */
    String fate() {
        try {
            return process.waitFor(SECONDS_TO_EXIT, TimeUnit.SECONDS)
                    ? process.exitValue() == OUT_OF_MEMORY
                            ? "the worker ran out of memory"
                            : "the worker ended with status " + process.exitValue()
                    : "the worker stopped answering";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "the run was interrupted";
        }
    }

    /** Ends the worker at once. Any thread may call this. */
    @Override
    public void close() {
        ending.run();
    }

    private void end(WorkFolder folder) {
        List<ProcessHandle> helpers = process.descendants().toList();
        process.destroyForcibly();
        helpers.forEach(ProcessHandle::destroyForcibly);
        hangUp(channel);
        process.onExit()
                .completeOnTimeout(process, SECONDS_TO_EXIT, TimeUnit.SECONDS)
                .join();
        folder.close();
    }

    private static List<String> command(String classPath, Jit jit, Path socket) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Optional.ofNullable(System.getProperty("thinwall.classes"))
                .ifPresent(archive -> command.add("-XX:SharedArchiveFile=" + archive));
        Collections.addAll(
                command,
                "-Xlog:disable",
                "-XX:+UseSerialGC",
                jit.option(),
                "-Xms256m",
                "-XX:NewSize=128m",
                "-XX:MaxTenuringThreshold=1",
                "-XX:+UseTransparentHugePages",
                "-XX:MaxRAMPercentage=50",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                // A crash is reported to the user. It should leave no dump in their folder.
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Djava.io.tmpdir=" + socket.getParent(),
                "-Djava.library.path=" + System.getProperty("java.library.path"),
                "-D" + JitWarmUp.PART + "=" + System.getProperty(JitWarmUp.PART, ""),
                "-cp",
                classPath,
                WorkerMain.class.getName(),
                socket.toString());
        return command;
    }

    private static void hangUp(Closeable end) {
        try {
            end.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
