package org.thinwall.mesh.surface;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.thinwall.stage.Choice;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Unit;

/**
 * The settings that every mesh has, as they apply to one part.
 *
 * @param wall the part's mean wall
 */
public record MeshSettings(double wall, int layers, boolean quadratic) {
    private static final Threshold SIZE =
            Threshold.length("meshSize", 0, "The size of an element along a wall; 0 to follow its thickness.");
    private static final Choice LAYERS = new Choice("meshLayers", 1, 1, 64, "The elements through a thin sheet.");
    private static final Choice ORDER =
            new Choice("meshOrder", 2, 1, 2, "1 for linear elements, and 2 for quadratic ones.");

    public static final List<Setting<?>> ALL = List.of(SIZE, LAYERS, ORDER);

    private static final double MAX_CELLS = 2e6;

    /** Fails with a message for users if the size that they ask for would make the mesh too large. */
    public static MeshSettings of(StageContext context) throws IOException {
        int layers = context.settings().get(LAYERS);
        double size = givenSize(context).orElse(Double.POSITIVE_INFINITY);
        if (layers * context.solid().getArea() / 2 / (size * size) > MAX_CELLS) {
            throw new IOException(
                    "a size of " + Unit.MILLIMETRES.format(size) + " would give over two million elements");
        }
        return new MeshSettings(context.meanWall(), layers, context.settings().get(ORDER) == 2);
    }

    /** The size that the user has asked for, if any. */
    public static OptionalDouble givenSize(StageContext context) {
        double given = context.settings().get(SIZE).value();
        return given > 0 ? OptionalDouble.of(given) : OptionalDouble.empty();
    }
}
