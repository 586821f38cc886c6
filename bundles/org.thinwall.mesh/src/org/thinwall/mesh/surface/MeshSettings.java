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
 * The settings of a mesh, as they apply to one part.
 *
 * @param sag how far the chord of an element may stray from its curve
 */
public record MeshSettings(double size, double wall, int layers, boolean quadratic, double sag) {
    private static final Threshold SIZE =
            Threshold.length("meshSize", 0, "The size of an element along a wall; 0 to follow its thickness.");
    private static final Choice LAYERS = new Choice("meshLayers", 1, 1, 64, "The elements through a thin sheet.");
    private static final Choice ORDER =
            new Choice("meshOrder", 2, 1, 2, "1 for linear elements, and 2 for quadratic ones.");

    public static final List<Setting<?>> ALL = List.of(SIZE, LAYERS, ORDER);

    /** The default size of a shell is this many walls, and at most this share of the root of the area. */
    private static final double WALLS = 5;

    private static final double SHARE = 1 / 18.0;
    private static final double SAG = 0.1;
    private static final double MOST_CELLS = 2e6;

    /** Fails with a message for users if the mesh would be too large. */
    public static MeshSettings of(StageContext context) throws IOException {
        boolean quadratic = context.settings().get(ORDER) == 2;
        double given = context.settings().get(SIZE).value();
        double size = given > 0
                ? given
                : Math.min(
                                WALLS * context.meanWall(),
                                SHARE * Math.sqrt(context.solid().getArea()))
                        / (quadratic ? 1 : 2);
        int layers = context.settings().get(LAYERS);
        if (layers * context.solid().getArea() / 2 / (size * size) > MOST_CELLS) {
            throw new IOException(
                    "a size of " + Unit.MILLIMETRES.format(size) + " would give over two million elements");
        }
        return new MeshSettings(size, context.meanWall(), layers, quadratic, SAG * context.meanWall());
    }

    /** The size that the user has asked for, if any. */
    public static OptionalDouble givenSize(StageContext context) {
        double given = context.settings().get(SIZE).value();
        return given > 0 ? OptionalDouble.of(given) : OptionalDouble.empty();
    }
}
