package org.thinwall.kernel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.local.Journal;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.kernel.occt.Occt;
import org.thinwall.model.Places;
import org.thinwall.model.Texts;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StudyFactory;

/** A CAD file that the kernel holds in its memory until it is closed. */
public final class CadFile implements AutoCloseable {

    static {
        LocalOperations.install(new SplitOperations());
    }

    private final Occt.CadFile document;
    private final Reading reading;
    private final Map<Integer, Body> bodies = new HashMap<>();
    private final Map<Integer, Vec3> origins = new HashMap<>();

    private CadFile(CadData data, Reading reading) throws UnreadableException {
        document = data.read((path, format) -> new Occt.CadFile(path, format, Occt.Reading.valueOf(reading.name())));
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
                parts.add(part(i));
            }
            return parts;
        } catch (RuntimeException e) {
            throw new UnreadableException(e);
        }
    }

    private Part part(int solid) {
        Vec3 origin = origin(solid);
        try (Occt.Part read = document.part(solid)) {
            Part part = StudyFactory.eINSTANCE.createPart();
            part.setName(Texts.line(read.name()).strip());
            part.setSolid(SolidBuilder.copyOf(read.solid()));
            String[] names = read.faceNames().get();
            for (Face face : part.getSolid().getFaces()) {
                if (face.getId() <= names.length && !names[face.getId() - 1].isBlank()) {
                    face.setName(Texts.line(names[face.getId() - 1]));
                }
            }
            part.setPlacements(Places.countingFrom(origin, read.placements()));
            part.getRepairs().addAll(List.of(read.repairs().get()));
            part.setOpen(read.open());
            part.setMidsurface(reading == Reading.MIDSURFACE);
            return part;
        }
    }

    /** The solid with this index, from 0, in the coordinates of its part. It is closed with the file. */
    public Body body(int solid) {
        return body(solid, origin(solid));
    }

    /** The same for a part that was read earlier, and has its origin already. */
    public Body body(int solid, Vec3 origin) {
        requireOrigin(solid, origin);
        return bodies.computeIfAbsent(solid, index -> new Body(new Occt.Body(document, index)));
    }

    Journal journal(int solid, Vec3 origin) {
        requireOrigin(solid, origin);
        return Journals.copyOf(document.journal(solid));
    }

    private void requireOrigin(int solid, Vec3 origin) {
        if (origins.computeIfAbsent(solid, index -> moveTo(index, origin)).distanceTo(origin) > 0) {
            throw new IllegalStateException("Solid " + solid + " has another origin than " + origin);
        }
    }

    private Vec3 origin(int solid) {
        return origins.computeIfAbsent(solid, index -> {
            try (Occt.Box box = document.box(index)) {
                return moveTo(index, LocalOrigin.of(new Box(Natives.vec3(box.min()), Natives.vec3(box.max()))));
            }
        });
    }

    private Vec3 moveTo(int solid, Vec3 origin) {
        try (Occt.Vec3 point = Natives.set(new Occt.Vec3(), origin)) {
            document.setOrigin(solid, point);
        }
        return origin;
    }

    /** Spoils the document, so it is the last thing to ask of it. */
    byte[] annotate(List<FaceStyle> styles) throws UnreadableException {
        try (Scratch written = new Scratch();
                Occt.FaceStyleVector given = new Occt.FaceStyleVector()) {
            Natives.fill(
                    given::resize,
                    given::get,
                    styles,
                    (own, style) -> own.name(Texts.line(style.name())).rgb(style.rgb()));
            document.annotate(given, written.file().toString());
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
