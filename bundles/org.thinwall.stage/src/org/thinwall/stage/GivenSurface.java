package org.thinwall.stage;

import java.nio.file.Path;
import java.util.Optional;

/** The file of a mid-surface that the user wants validated or meshed, if there is one. A stage can require it. */
public record GivenSurface(Optional<Path> file) {
    /** With it, the CAD file itself is read as a mid-surface, and has no solid. */
    public static final Threshold THICKNESS = Threshold.length(
            "surfaceThickness", 0, "The thickness of a file that is a mid-surface already; 0 for a file of solids.");

    /** Whether the part of a context is such a mid-surface. */
    public static boolean isThePart(StageContext context) {
        return context.settings().get(THICKNESS).value() > 0;
    }
}
