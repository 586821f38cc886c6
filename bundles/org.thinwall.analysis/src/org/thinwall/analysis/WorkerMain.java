package org.thinwall.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.thinwall.kernel.Kernel;
import org.thinwall.model.Binary;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.stage.WorkFolder;

/** The worker process. It runs jobs until its parent hangs up or dies, and keeps the last parts for a re-run. */
public final class WorkerMain {
    private WorkerMain() {}

    /** Takes the path of the parent's socket. Standard output is no channel, since OpenCascade prints to it. */
    public static void main(String[] args) throws IOException {
        WorkFolder own = new WorkFolder(Objects.requireNonNull(Path.of(args[0]).getParent()));
        Thread watcher = new Thread(() -> haltWithParent(own), "parent watcher");
        watcher.setDaemon(true);
        watcher.start();
        CompletableFuture<Void> kernel = CompletableFuture.runAsync(Kernel::load);
        Stages stages = Stages.installed();
        // The model sets itself up at its first use, which is best spent while the libraries load.
        Binary.write(StudyFactory.eINSTANCE.createStudy());
        JitWarmUp warmUp = new JitWarmUp();
        kernel.thenRun(() -> warmUp.start(stages)).join();
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(args[0]))) {
            Wire wire = new Wire(channel);
            try (Pipeline pipeline = new Pipeline(stages, wire, warmUp::stop)) {
                while (true) {
                    wire.serve(pipeline);
                }
            }
        }
    }

    /** Standard input closes when the parent dies, even while the kernel hangs. */
    private static void haltWithParent(WorkFolder own) {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            own.close();
            Runtime.getRuntime().halt(0);
        }
    }
}
