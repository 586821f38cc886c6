package org.thinwall.exchange;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.RegionResult;

/** Writes the regions of a part as STEP. */
public final class RegionsFile {
    private RegionsFile() {}

    /** Whether a stage has cut the part. */
    public static boolean exists(Part part) {
        return step(part).isPresent();
    }

    /** The part must have been cut. */
    public static void write(Part part, Path file) throws FileException {
        byte[] packed = step(part).orElseThrow();
        AtomicFile.write(file, out -> {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
                out.write(StudyFile.unpacked(in, "STEP text"));
            }
        });
    }

    private static Optional<byte[]> step(Part part) {
        return Parts.result(part, RegionResult.class).map(RegionResult::getStep);
    }
}
