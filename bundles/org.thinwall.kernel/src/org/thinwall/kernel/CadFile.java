package org.thinwall.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thinwall.model.Texts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StudyFactory;

/** A CAD file that the kernel holds in its memory until it is closed. */
public final class CadFile implements AutoCloseable {
    private static final String STEP_MAGIC = "ISO-10303-21";
    /** Comments may come before the first keyword, so this many bytes are searched for it. */
    private static final int HEAD = 1 << 16;

    private final Occt document;
    private final Map<Integer, Body> bodies = new HashMap<>();

    private CadFile(Occt document) {
        this.document = document;
    }

    /** Reads a file. */
    public static CadFile open(Path file, Consumer<String> progress) throws UnreadableException {
        progress.accept("Reading");
        return new CadFile(read(file, Occt::new));
    }

    /** One read runs at a time, since OpenCascade keeps a file's unit in a global variable. */
    static synchronized <T> T read(Path file, Function<String, T> reader) throws UnreadableException {
        requireStep(file);
        try {
            return reader.apply(file.toAbsolutePath().toString());
        } catch (RuntimeException e) {
            throw unreadable(e);
        }
    }

    /** Opens the content of a file. */
    public static CadFile open(byte[] content) throws UnreadableException {
        try (Scratch copy = new Scratch()) {
            return open(Files.write(copy.file(), content), activity -> {});
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Its distinct solids, as parts with no results yet. */
    public List<Part> parts(Consumer<String> progress) throws UnreadableException {
        progress.accept("Tessellating");
        try {
            List<Part> parts = new ArrayList<>();
            for (int i = 0; i < document.solidCount(); i++) {
                Part part = StudyFactory.eINSTANCE.createPart();
                part.setName(Texts.line(document.name(i)).strip());
                part.setSolid(new SolidDecoder(DoubleBuffer.wrap(document.describe(i))).solid());
                List<String> names = document.faceNames(i).lines().toList();
                part.getSolid().getFaces().stream()
                        .filter(face -> !names.get(face.getId() - 1).isBlank())
                        .forEach(face -> face.setName(Texts.line(names.get(face.getId() - 1))));
                parts.add(part);
            }
            return parts;
        } catch (RuntimeException e) {
            throw unreadable(e);
        }
    }

    /** The solid with this index, from 0. It is closed with the file. */
    public Body body(int solid) {
        return bodies.computeIfAbsent(solid, index -> new Body(new Occt.Exact(document, index)));
    }

    /** Spoils the document, so it is the last thing to ask of it. */
    byte[] annotate(List<FaceStyle> styles) throws UnreadableException {
        try (Scratch written = new Scratch()) {
            document.annotate(
                    styles.stream().map(style -> Texts.line(style.name())).collect(Collectors.joining("\n")),
                    styles.stream().mapToInt(FaceStyle::rgb).toArray(),
                    written.file().toString());
            return Files.readAllBytes(written.file());
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    @Override
    public void close() {
        bodies.values().forEach(Body::close);
        document.close();
    }

    private static UnreadableException unreadable(Exception cause) {
        return new UnreadableException(Objects.toString(cause.getMessage(), cause.toString()));
    }

    static void requireStep(Path file) throws UnreadableException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
            if (head.isBlank()) {
                throw new UnreadableException("it is empty");
            }
            if (!head.contains(STEP_MAGIC)) {
                throw new UnreadableException("it is not a STEP file");
            }
        } catch (IOException e) {
            throw new UnreadableException("it cannot be opened (" + e.getMessage() + ")");
        }
    }
}
