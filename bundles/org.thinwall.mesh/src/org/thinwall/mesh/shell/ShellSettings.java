package org.thinwall.mesh.shell;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.thinwall.mesh.boundary.DetailLimits;
import org.thinwall.mesh.choices.FaceChoices;
import org.thinwall.mesh.paving.ElementSizes;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Limit;

/** The settings that a shell mesh has beyond those of every mesh. */
final class ShellSettings {
    static final Route.Choice ROUTE = new Route.Choice(
            "shellRoute",
            "exact meshes the mid-surface, direct works from the solid, and auto takes the first if that is valid.");
    static final Threshold LEAST_SIZE = Threshold.multiple(
            "shellLeastSize",
            0.8,
            "local walls",
            "A shell mesh absorbs holes, ribs and gaps between junctions under this size.");
    static final Threshold LUMP_SHARE = Threshold.share(
            "shellLumpShare",
            0.5,
            "A part with more of its volume in lumps and junctions is told that a solid mesh suits it.");

    static final List<Setting<?>> ALL = List.of(ROUTE, LEAST_SIZE, LUMP_SHARE);

    /** The default size is this share of the root of the area, but between these many nominal walls. */
    private static final double MAX_SHARE_OF_EXTENT = 1 / 45.0;

    private static final double MIN_SIZE_IN_WALLS = 1.3;
    private static final double MAX_SIZE_IN_WALLS = 4;

    /** Very thin walls get longer elements, so that there are at most about this many along the root of the area. */
    private static final double MIN_SHARE_OF_EXTENT = 1 / 150.0;

    /** In least sizes: holes and lettering up to these go before anything is measured. */
    private static final double WIDEST_CLOSED_HOLE = 0.75;

    private static final double DEEPEST_LETTERING = 0.4;

    private ShellSettings() {}

    static DetailLimits details(StageContext context) {
        Limit least = context.settings().get(LEAST_SIZE).ofLength(context.meanWall());
        return new DetailLimits(
                least.times(WIDEST_CLOSED_HOLE),
                least.times(DEEPEST_LETTERING),
                new FaceChoices(context).keptFaces(),
                Set.of());
    }

    /** Fails with a message for users if a size on a face would make the mesh too large. */
    static ElementSizes sizes(StageContext context, MeshSettings settings, double nominalWall) throws IOException {
        return new ElementSizes(
                size(context, settings, nominalWall, context.solid().getArea()),
                context.settings().get(LEAST_SIZE),
                nominalWall,
                new FaceChoices(context).sizes(nominalWall));
    }

    /** The size in open walls, for a part with so much skin. */
    static double size(StageContext context, MeshSettings settings, double nominalWall, double skinArea) {
        double extent = Math.sqrt(skinArea);
        double wanted = Math.max(
                MIN_SHARE_OF_EXTENT * extent, Math.min(MAX_SIZE_IN_WALLS * nominalWall, MAX_SHARE_OF_EXTENT * extent));
        double size = Math.max(MIN_SIZE_IN_WALLS * nominalWall, wanted / (settings.quadratic() ? 1 : 2));
        return MeshSettings.givenSize(context).orElse(size);
    }
}
