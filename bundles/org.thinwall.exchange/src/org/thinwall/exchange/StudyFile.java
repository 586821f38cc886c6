package org.thinwall.exchange;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.thinwall.model.Xmi;
import org.thinwall.model.study.Study;
import org.thinwall.trace.Trace;

/** All that a {@code .thinwall} file holds: the model with its settings and results, the traces, and the CAD file. */
public final class StudyFile {
    public static final String EXTENSION = ".thinwall";
    /** The version of the format that this release writes. */
    public static final int FORMAT = 1;

    private static final String FORMAT_ENTRY = "format";
    private static final String MODEL_ENTRY = "model.xmi";
    private static final String SOURCE_ENTRY = "source";
    /** The most that one entry may unpack to. */
    private static final int MAX_ENTRY_BYTES = 1 << 30;

    private final Study study;
    private final List<Trace> traces;
    private final byte[] source;

    /** Takes one trace per part. */
    public StudyFile(Study study, List<Trace> traces, byte[] source) {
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

    /** The CAD file as it was read. */
    public InputStream source() {
        return new ByteArrayInputStream(source);
    }

    /** Whether a file is named as a study. */
    public static boolean isStudy(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public void write(Path file) throws FileException {
        AtomicFile.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(FORMAT_ENTRY));
                zip.write((FORMAT + "\n").getBytes(StandardCharsets.US_ASCII));
                zip.putNextEntry(new ZipEntry(MODEL_ENTRY));
                zip.write(Xmi.write(study));
                for (int part = 0; part < traces.size(); part++) {
                    zip.putNextEntry(new ZipEntry(traceEntry(part)));
                    traces.get(part).writeTo(zip);
                }
                zip.putNextEntry(new ZipEntry(SOURCE_ENTRY));
                zip.write(source);
            }
        });
    }

    public static StudyFile read(Path file) throws FileException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireKnownFormat(new String(entry(zip, FORMAT_ENTRY), StandardCharsets.US_ASCII).strip());
            Study study = Xmi.read(entry(zip, MODEL_ENTRY), Study.class);
            if (study.getParts().isEmpty()) {
                throw new IOException("the study holds no part");
            }
            List<Trace> traces = new ArrayList<>();
            for (int part = 0; part < study.getParts().size(); part++) {
                traces.add(Trace.read(entry(zip, traceEntry(part))));
            }
            return new StudyFile(study, traces, entry(zip, SOURCE_ENTRY));
        } catch (ZipException | EOFException e) {
            throw FileException.reading(file, "it is not a study, or it is damaged");
        } catch (IOException e) {
            throw FileException.reading(file, e);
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
        try (InputStream in = zip.getInputStream(entry)) {
            return unpacked(in, name);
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
}
