package org.thinwall.kernel;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.model.Places;
import org.thinwall.model.Texts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StudyFactory;

/** A CAD file that the kernel holds in its memory until it is closed. */
public final class CadFile implements AutoCloseable {

    static {
        LocalOperations.install(new SplitOperations());
    }

    private final Occt document;
    private final Reading reading;
    private final Map<Integer, Body> bodies = new HashMap<>();
    private final Map<Integer, Vec3> origins = new HashMap<>();

    private CadFile(CadData data, Reading reading) throws UnreadableException {
        document = data.read((path, format) -> new Occt(path, format, reading));
        this.reading = reading;
    }

    /** Reads the solids of a file. */
    public static CadFile open(Path file, Consumer<String> progress) throws UnreadableException {
        return open(file, Reading.SOLIDS, progress);
    }

    public static CadFile open(Path file, Reading reading, Consumer<String> progress) throws UnreadableException {
        progress.accept("Reading");
        return new CadFile(CadData.of(file), reading);
    }

    /** Reads the solids in the content of a file. */
    public static CadFile open(byte[] content) throws UnreadableException {
        return open(content, Reading.SOLIDS);
    }

    public static CadFile open(byte[] content, Reading reading) throws UnreadableException {
        return new CadFile(new CadData(content), reading);
    }

    /** Its distinct solids, as parts with no results yet. {@link Places} tells where their coordinates count from. */
    public List<Part> parts(Consumer<String> progress) throws UnreadableException {
        progress.accept("Tessellating");
        try {
            List<Part> parts = new ArrayList<>();
            for (int i = 0; i < document.solidCount(); i++) {
                Part part = StudyFactory.eINSTANCE.createPart();
                part.setName(Texts.line(document.name(i)).strip());
                Vec3 origin = origin(i);
                part.setSolid(new SolidDecoder(DoubleBuffer.wrap(document.describe(i))).solid());
                List<String> names = document.faceNames(i).lines().toList();
                part.getSolid().getFaces().stream()
                        .filter(face -> face.getId() <= names.size()
                                && !names.get(face.getId() - 1).isBlank())
                        .forEach(face -> face.setName(Texts.line(names.get(face.getId() - 1))));
                part.setPlacements(Places.countingFrom(origin, document.placements(i)));
                part.getRepairs().addAll(document.repairs(i).lines().toList());
                part.setOpen(document.isOpen(i));
                part.setMidsurface(reading == Reading.MIDSURFACE);
                parts.add(part);
            }
            return parts;
        } catch (RuntimeException e) {
            throw new UnreadableException(e);
        }
    }

    /** The solid with this index, from 0, in the coordinates of its part. It is closed with the file. */
    public Body body(int solid) {
        return body(solid, origin(solid));
    }

    /** The same for a part that was read earlier, and has its origin already. */
    public Body body(int solid, Vec3 origin) {
        requireOrigin(solid, origin);
        return bodies.computeIfAbsent(solid, index -> new Body(new Occt.Exact(document, index)));
    }

    String journal(int solid, Vec3 origin) {
        requireOrigin(solid, origin);
        return document.journal(solid);
    }

    private void requireOrigin(int solid, Vec3 origin) {
        if (origins.computeIfAbsent(solid, index -> moveTo(index, origin)).distanceTo(origin) > 0) {
            throw new IllegalStateException("Solid " + solid + " has another origin than " + origin);
        }
    }

    private Vec3 origin(int solid) {
        return origins.computeIfAbsent(solid, index -> {
            double[] corners = document.box(index);
            return moveTo(index, LocalOrigin.of(new Box(Vec3.at(corners, 0), Vec3.at(corners, 3))));
        });
    }

    private Vec3 moveTo(int solid, Vec3 origin) {
        document.setOrigin(solid, origin.x(), origin.y(), origin.z());
        return origin;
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
            throw new UnreadableException(e);
        }
    }

    @Override
    public void close() {
        bodies.values().forEach(Body::close);
        document.close();
    }
}
