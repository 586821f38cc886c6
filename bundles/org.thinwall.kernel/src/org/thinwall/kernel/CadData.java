package org.thinwall.kernel;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.thinwall.kernel.occt.Occt;

/** The content of a CAD file, made fit for the kernel: unpacked, with no byte-order mark, and within the limits. */
public final class CadData {
    private static final int MOST_MEGABYTES = 500;
    private static final int MOST_BYTES = MOST_MEGABYTES * 1_000_000;

    private final CadFormat format;
    private final byte[] bytes;

    CadData(byte[] stored) throws UnreadableException {
        byte[] plain = Encodings.withoutMark(unpacked(stored));
        format = CadFormat.of(plain);
        bytes = format == CadFormat.STEP ? Encodings.asUtf8(plain) : plain;
        if (format == CadFormat.STEP) {
            StepLimits.check(bytes);
        }
    }

    /** The bytes of a file as they are stored. Fails if there are too many. */
    public static byte[] stored(Path file) throws IOException {
        requireModest(Files.size(file));
        try (InputStream in = Files.newInputStream(file)) {
            return all(in);
        }
    }

    static CadData of(Path file) throws UnreadableException {
        try {
            return new CadData(stored(file));
        } catch (IOException e) {
            throw new UnreadableException("it cannot be opened (" + e.getMessage() + ")");
        }
    }

    /** Hands the kernel a path and the format. */
    <T> T read(BiFunction<String, Occt.CadFormat, T> reader) throws UnreadableException {
        // One read runs at a time, since OpenCascade keeps a file's unit in a global variable.
        synchronized (CadData.class) {
            try (Scratch copy = new Scratch()) {
                return reader.apply(Files.write(copy.file(), bytes).toString(), Occt.CadFormat.valueOf(format.name()));
            } catch (IOException e) {
                throw new UnreadableException("its working copy cannot be written (" + e.getMessage() + ")");
            } catch (RuntimeException e) {
                throw new UnreadableException(e);
            }
        }
    }

    private static byte[] unpacked(byte[] stored) throws UnreadableException {
        if (stored.length < 2 || ((stored[1] & 0xFF) << 8 | (stored[0] & 0xFF)) != GZIPInputStream.GZIP_MAGIC) {
            return stored;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored))) {
            return all(in);
        } catch (ZipException | EOFException e) {
            throw new UnreadableException("its gzip packing is cut off or damaged");
        } catch (IOException e) {
            throw new UnreadableException(e);
        }
    }

    private static byte[] all(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        requireModest(bytes.length);
        return bytes;
    }

    private static void requireModest(long size) throws IOException {
        if (size > MOST_BYTES) {
            throw new IOException("it holds more than " + MOST_MEGABYTES + " MB, which is the limit");
        }
    }
}
