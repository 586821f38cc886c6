package org.thinwall.analysis;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A running worker, as its parent holds it. */
final class WorkerProcess implements AutoCloseable {
    private static final int SECONDS_TO_EXIT = 5;

    private final Process process;
    private final SocketChannel channel;
    private final Wire wire;

    /** Starts a worker and waits until it is ready. They meet in a private folder, which is gone again on return. */
    @SuppressWarnings("FutureReturnValueIgnored") // Hanging up has no result to wait for.
    WorkerProcess(String classPath) throws IOException {
        Path folder = Files.createTempDirectory("thinwall");
        Path socket = folder.resolve("socket");
        Path log = folder.resolve("log");
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            process = new ProcessBuilder(command(classPath, socket))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.onExit().thenRun(() -> hangUp(server));
            channel = server.accept();
            wire = new Wire(channel);
        } catch (ClosedChannelException e) {
            String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            throw new IOException(
                    "the worker did not start: " + said.lines().findFirst().orElse("no message"), e);
        } finally {
            for (Path made : List.of(socket, log, folder)) {
                Files.deleteIfExists(made);
            }
        }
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
                    ? "the worker ended with status " + process.exitValue()
                    : "the worker stopped answering";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "the run was interrupted";
        }
    }

    /** Ends the worker at once. Any thread may call this. */
    @Override
    public void close() {
        List<ProcessHandle> helpers = process.descendants().toList();
        process.destroyForcibly();
        helpers.forEach(ProcessHandle::destroyForcibly);
        hangUp(channel);
    }

    private static List<String> command(String classPath, Path socket) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                // A stage is over before the optimising compiler, which takes a core from it, has paid off.
                "-XX:TieredStopAtLevel=1",
                "-Xms256m",
                "-XX:MaxRAMPercentage=50",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                // A crash is reported to the user. It should leave no dump in their folder.
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-cp",
                classPath,
                WorkerMain.class.getName(),
                socket.toString());
    }

    private static void hangUp(Closeable end) {
        try {
            end.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
