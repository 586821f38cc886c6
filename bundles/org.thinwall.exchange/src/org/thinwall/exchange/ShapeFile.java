package org.thinwall.exchange;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.thinwall.model.Parts;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.RegionResult;

/** The shapes that stages make, as STEP files. */
public enum ShapeFile {
    REGIONS,
    MIDSURFACE;

    /** Whether a stage has made this shape of a part. */
    public boolean exists(Part part) {
        return step(part).isPresent();
    }

    /** Writes nothing if there is no such shape. */
    public void write(Part part, Path file) throws FileException {
        Optional<byte[]> packed = step(part);
        if (packed.isPresent()) {
            AtomicFile.write(file, out -> {
                try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed.get()))) {
                    out.write(StudyFile.unpacked(in, "STEP text"));
                }
            });
        }
    }

    private Optional<byte[]> step(Part part) {
        return switch (this) {
            case REGIONS -> Parts.result(part, RegionResult.class).map(RegionResult::getStep);
            case MIDSURFACE -> Parts.result(part, MidsurfaceResult.class).map(MidsurfaceResult::getStep);
        };
    }
}
