package org.thinwall.analysis;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.kernel.FaceStyle;
import org.thinwall.kernel.Kernel;
import org.thinwall.kernel.Reading;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.model.Binary;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;

/** The messages between a worker and its parent: a job one way, and the calls on a {@link Reporter} back. */
final class Wire implements Reporter {
    private enum Request {
        READ,
        REPEAT,
        ANNOTATE
    }

    private enum Message {
        REJECTED,
        STARTED,
        PROGRESS,
        REFUSED,
        READ,
        NEXT_PART,
        KERNEL_CALL,
        TRACE,
        RESULT,
        DONE
    }

    /** A cause may quote from the file. */
    private static final int LONGEST_CAUSE = 600;

    private final DataInputStream in;
    private final DataOutputStream out;

    Wire(SocketChannel channel) {
        in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
    }

    void askToRead(Job job) throws IOException {
        out.writeUTF(Request.READ.name());
        write(job);
        out.flush();
    }

    /**
     * Takes no parts if the worker holds them already.
     *
     * @param source the CAD file that they were read from
     */
    void askToRepeat(Job job, List<Part> parts, InputStream source, Restart restart) throws IOException {
        out.writeUTF(Request.REPEAT.name());
        write(job);
        out.writeInt(parts.size());
        for (Part part : parts) {
            write(part);
        }
        write(parts.isEmpty() ? new byte[0] : source.readAllBytes());
        out.writeInt(restart.part());
        write(restart.crashedCalls().stream().map(String::valueOf).toList());
        out.flush();
    }

    /** Waits for the answer, which is the text of a STEP file. */
    byte[] askToAnnotate(byte[] source, Reading reading, List<FaceStyle> styles)
            throws IOException, UnreadableException {
        out.writeUTF(Request.ANNOTATE.name());
        write(source);
        out.writeUTF(reading.name());
        out.writeInt(styles.size());
        for (FaceStyle style : styles) {
            write(style.name().getBytes(StandardCharsets.UTF_8));
            out.writeInt(style.rgb());
        }
        out.flush();
        if (Message.valueOf(in.readUTF()) == Message.REFUSED) {
            throw new UnreadableException(in.readUTF());
        }
        return bytes();
    }

    /** Waits for one request, and carries it out. */
    void serve(Pipeline pipeline) throws IOException {
        Request request = Request.valueOf(in.readUTF());
        if (request == Request.ANNOTATE) {
            annotate();
            return;
        }
        Job job = job();
        if (request == Request.READ) {
            pipeline.read(job);
        } else {
            List<Part> parts = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                parts.add(Binary.read(bytes(), Part.class));
            }
            pipeline.repeat(job, parts, bytes(), restart());
        }
        send(Message.DONE, () -> {});
    }

    private void annotate() throws IOException {
        byte[] source = bytes();
        Reading reading = Reading.valueOf(in.readUTF());
        List<FaceStyle> styles = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            styles.add(new FaceStyle(new String(bytes(), StandardCharsets.UTF_8), in.readInt()));
        }
        try {
            byte[] step = Kernel.annotate(source, reading, styles);
            send(Message.DONE, () -> write(step));
        } catch (UnreadableException e) {
            refused(Objects.requireNonNull(e.getMessage()));
        }
    }

    /** Passes on what the worker reports, until its job is done. Tells a listener whenever a phase begins. */
    void relayTo(Reporter reporter, Runnable phase) throws IOException {
        while (true) {
            switch (Message.valueOf(in.readUTF())) {
                case REJECTED -> reporter.rejected(in.readUTF());
                case STARTED -> reporter.started(Binary.read(bytes(), Study.class), texts());
                case PROGRESS -> {
                    phase.run();
                    reporter.progress(in.readUTF());
                }
                case REFUSED -> reporter.refused(in.readUTF());
                case READ -> reporter.read(Binary.read(bytes(), Part.class));
                case NEXT_PART -> reporter.nextPart();
                case KERNEL_CALL ->
                    reporter.kernelCall(in.readBoolean() ? OptionalInt.of(in.readInt()) : OptionalInt.empty());
                case TRACE -> reporter.trace(bytes());
                case RESULT -> reporter.result(Binary.read(bytes(), StageResult.class));
                case DONE -> {
                    return;
                }
            }
        }
    }

    @Override
    public void rejected(String message) {
        send(Message.REJECTED, () -> out.writeUTF(message));
    }

    @Override
    public void started(Study study, List<String> stages) {
        send(Message.STARTED, () -> {
            write(study);
            write(stages);
        });
    }

    @Override
    public void progress(String activity) {
        send(Message.PROGRESS, () -> out.writeUTF(activity));
    }

    @Override
    public void refused(String cause) {
        send(Message.REFUSED, () -> out.writeUTF(cause.substring(0, Math.min(LONGEST_CAUSE, cause.length()))));
    }

    @Override
    public void read(Part part) {
        send(Message.READ, () -> write(part));
    }

    @Override
    public void nextPart() {
        send(Message.NEXT_PART, () -> {});
    }

    @Override
    public void kernelCall(OptionalInt number) {
        send(Message.KERNEL_CALL, () -> {
            out.writeBoolean(number.isPresent());
            if (number.isPresent()) {
                out.writeInt(number.getAsInt());
            }
        });
    }

    @Override
    public void trace(byte[] piece) {
        send(Message.TRACE, () -> write(piece));
    }

    @Override
    public void result(StageResult result) {
        send(Message.RESULT, () -> write(result));
    }

    private void send(Message message, Body body) {
        try {
            out.writeUTF(message.name());
            body.write();
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(Job job) throws IOException {
        out.writeUTF(job.file().toAbsolutePath().toString());
        write(job.only());
        write(job.settings().entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                .toList());
        write(EcoreUtil.copy(job.marks()));
        write(job.surface().stream()
                .map(path -> path.toAbsolutePath().toString())
                .toList());
    }

    private Job job() throws IOException {
        Path file = Path.of(in.readUTF());
        List<String> only = texts();
        Map<String, String> settings = new HashMap<>();
        for (Iterator<String> pairs = texts().iterator(); pairs.hasNext(); ) {
            settings.put(pairs.next(), pairs.next());
        }
        return new Job(
                file,
                only,
                settings,
                Binary.read(bytes(), Review.class),
                texts().stream().map(Path::of).findFirst());
    }

    private Restart restart() throws IOException {
        return new Restart(in.readInt(), texts().stream().map(Integer::valueOf).collect(Collectors.toSet()));
    }

    private void write(EObject model) throws IOException {
        write(Binary.write(model));
    }

    private void write(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private void write(List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    private byte[] bytes() throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    private List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(in.readUTF());
        }
        return texts;
    }

    private interface Body {
        void write() throws IOException;
    }
}
