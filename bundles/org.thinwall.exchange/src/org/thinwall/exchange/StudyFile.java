package org.thinwall.exchange;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.marks.Annotated;
import org.thinwall.marks.Answers;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Reviews;
import org.thinwall.marks.Soundness;
import org.thinwall.model.Xmi;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.Study;
import org.thinwall.trace.Trace;

/** All that a {@code .thinwall} file holds: the model with its results, the traces, the marks and the CAD file. */
public final class StudyFile {
    public static final String EXTENSION = ".thinwall";
    /** What follows the name of a study in that of its backup. */
    static final String BACKUP = ".bak";

    /** The newest version of the format. A study that holds nothing of what that has added is written as version 1. */
    public static final int FORMAT = 2;

    private static final String FORMAT_ENTRY = "format";
    private static final String MODEL_ENTRY = "model.xmi";
    private static final String MARKS_ENTRY = "marks.xmi";
    private static final String SOURCE_ENTRY = "source";
    /** The most that one entry may unpack to. */
    private static final int MAX_ENTRY_BYTES = 1 << 30;

    private final Study study;
    private final List<Trace> traces;
    private final byte[] source;

    private final Review review;

    /** Takes one trace per part. It has no marks. */
    public StudyFile(Study study, List<Trace> traces, byte[] source) {
        this(study, traces, source, Reviews.blank(study.getParts()));
    }

    private StudyFile(Study study, List<Trace> traces, byte[] source, Review review) {
        this.review = review;
        this.study = study;
        this.traces = List.copyOf(traces);
        this.source = source;
    }

    public Study study() {
        return study;
    }

    /** The trace of the part with this index, from 0. */
    public Trace trace(int part) {
        return traces.get(part);
    }

    /** The marks. Nobody changes them; an edit makes a copy. */
    public Review review() {
        return review;
    }

    /** The same with other marks, which must be on its own faces. */
    public StudyFile with(Review marks) {
        return new StudyFile(study, traces, source, marks);
    }

    /** What the algorithms say about the part with this index. */
    public Answers answers(int part) {
        return new Answers(study.getParts().get(part), trace(part));
    }

    /** Each part with its corrections applied. */
    public List<Annotated> annotated() {
        return IntStream.range(0, traces.size())
                .mapToObj(part -> new Annotated(answers(part), review.getParts().get(part)))
                .toList();
    }

    /** The CAD file as it was read. */
    public InputStream source() {
        return new ByteArrayInputStream(source);
    }

    /** Whether a file is named as a study, or as the backup of one. */
    public static boolean isStudy(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(EXTENSION) || name.endsWith(EXTENSION + BACKUP);
    }

    /** Replaces whatever is there. {@link StudyStore} keeps the marks of that. */
    public void write(Path file) throws FileException {
        AtomicFile.write(file, this::writeTo);
    }

    void writeTo(OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(FORMAT_ENTRY));
            zip.write((format() + "\n").getBytes(StandardCharsets.US_ASCII));
            zip.putNextEntry(new ZipEntry(MODEL_ENTRY));
            Xmi.writeAscii(study, new BufferedOutputStream(zip, 1 << 16));
            for (int part = 0; part < traces.size(); part++) {
                zip.putNextEntry(new ZipEntry(traceEntry(part)));
                traces.get(part).writeTo(zip);
            }
            zip.putNextEntry(new ZipEntry(SOURCE_ENTRY));
            zip.write(source);
            if (!Reviews.isBlank(review)) {
                zip.putNextEntry(new ZipEntry(MARKS_ENTRY));
                zip.write(Xmi.write(EcoreUtil.copy(review)));
            }
        }
    }

    /** Version 2 has added choices for the mesh, named sets, and parts that are a mid-surface. */
    private int format() {
        boolean hasSets = study.getParts().stream()
                .flatMap(part -> part.getResults().stream())
                .anyMatch(result ->
                        result instanceof MeshResult mesh && !mesh.getSets().isEmpty());
        return hasSets
                        || Choices.all(review).findAny().isPresent()
                        || study.getParts().stream().anyMatch(Part::isMidsurface)
                ? 2
                : 1;
    }

    public static StudyFile read(Path file) throws FileException {
        return open(file, zip -> {
            Study study = model(entry(zip, MODEL_ENTRY));
            List<Trace> traces = new ArrayList<>();
            for (int part = 0; part < study.getParts().size(); part++) {
                traces.add(Trace.read(entry(zip, traceEntry(part))));
            }
            Review review = review(zip).orElseGet(() -> Reviews.blank(study.getParts()));
            if (!Soundness.fits(review, study.getParts())) {
                throw new IOException("its marks are not those of its parts");
            }
            return new StudyFile(study, traces, entry(zip, SOURCE_ENTRY), review);
        });
    }

    /** The marks alone, which is quick. They name no part if there are none. */
    public static Review readReview(Path file) throws FileException {
        return open(file, zip -> review(zip).orElseGet(() -> Reviews.blank(List.of())));
    }

    /** Reads marks from XMI. */
    public static Review review(byte[] xmi) throws IOException {
        Review review = Xmi.read(xmi, Review.class);
        if (!Soundness.isWhole(review)) {
            throw new IOException("its marks are damaged");
        }
        return review;
    }

    private static Study model(byte[] xmi) throws IOException {
        Study study;
        try {
            study = Xmi.read(xmi, Study.class);
        } catch (IOException e) {
            throw new IOException("its model is damaged (" + e.getMessage() + ")", e);
        }
        if (!StudyCheck.isWhole(study)) {
            throw new IOException("its model is damaged");
        }
        return study;
    }

    private static Optional<Review> review(ZipFile zip) throws IOException {
        return zip.getEntry(MARKS_ENTRY) == null ? Optional.empty() : Optional.of(review(entry(zip, MARKS_ENTRY)));
    }

    private static <T> T open(Path file, Reading<T> reading) throws FileException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireModest(zip);
            requireKnownFormat(new String(entry(zip, FORMAT_ENTRY), StandardCharsets.US_ASCII).strip());
            return reading.from(zip);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw FileException.reading(file, "it is not a study, or it is damaged");
        } catch (IOException e) {
            throw FileException.reading(file, e);
        }
    }

    /** No entry is read beyond the size that it states. */
    private static void requireModest(ZipFile zip) throws IOException {
        if (zip.stream().anyMatch(entry -> entry.getSize() < 0 || entry.getSize() > MAX_ENTRY_BYTES)
                || zip.stream().mapToLong(ZipEntry::getSize).sum() > 2L * MAX_ENTRY_BYTES) {
            throw new IOException("it unpacks to more than 2 GiB, or one of its entries to more than 1 GiB");
        }
    }

    private static void requireKnownFormat(String format) throws IOException {
        if (!format.matches("[1-9]\\d{0,8}")) {
            throw new ZipException("no format version");
        }
        if (Integer.parseInt(format) > FORMAT) {
            throw new IOException(
                    "it has format " + format + " and needs a newer Thinwall; this one reads up to format " + FORMAT);
        }
    }

    private static byte[] entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("no " + name);
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong size or checksum of " + name);
            }
            return bytes;
        }
    }

    /** All that a packed stream holds, within the limit. */
    static byte[] unpacked(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MAX_ENTRY_BYTES);
        if (in.read() >= 0) {
            throw new IOException("its " + name + " unpacks to more than 1 GiB");
        }
        return bytes;
    }

    private static String traceEntry(int part) {
        return "trace-" + (part + 1);
    }

    private interface Reading<T> {
        T from(ZipFile zip) throws IOException;
    }
}
