package org.thinwall.mesh.solid;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.thinwall.mesh.boundary.DetailLimits;
import org.thinwall.mesh.boundary.MeshTargets;
import org.thinwall.mesh.choices.FaceChoices;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.model.brep.Face;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.stage.Toggle;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Unit;

/** The settings that a solid mesh has beyond those of every mesh. */
final class SolidSettings {
    static final Toggle SIMPLIFY =
            new Toggle("meshSimplify", true, "Whether a solid mesh may suppress detail under the least size.");
    static final Threshold LEAST_SIZE =
            Threshold.multiple("meshLeastSize", 0.2, "local walls", "Shorter edges and narrower faces are suppressed.");
    static final Threshold LEAST_HOLE =
            Threshold.multiple("meshLeastHole", 0.4, "mean walls", "Narrower holes and pins are suppressed.");
    static final Threshold LETTERING = Threshold.multiple(
            "meshLettering", 0.3, "mean walls", "Small marks of less depth or height are suppressed.");
    static final FaceList KEPT_FACES =
            new FaceList("meshKeepFaces", "The faces that are never suppressed, such as 12,40.");
    static final Threshold SAG = Threshold.multiple(
            "meshSag", 0.12, "local walls", "How far the chord of a quadratic element may stray from the surface.");
    static final Threshold SWEPT_SHARE = Threshold.share(
            "meshSweptShare", 0.5, "A solid mesh is partial if less of its volume is in hexahedra and wedges.");
    static final List<Setting<?>> ALL =
            List.of(SIMPLIFY, LEAST_SIZE, LEAST_HOLE, LETTERING, KEPT_FACES, SAG, SWEPT_SHARE);

    /** The default size is this many nominal walls, and at most this share of the root of the area. */
    private static final double SIZE_IN_WALLS = 4;

    private static final double MAX_SHARE_OF_EXTENT = 1 / 42.0;
    /** The default size is at most this share of the root of the area, however thick the walls are. */
    private static final double LUMP_SHARE = 1 / 20.0;
    /** A linear element has no mid-side node to follow a curve, so its chord gets this share of the sag. */
    private static final double LINEAR_SAG = 0.25;
    /** Tolerances of less than this many walls would be below those of the tessellation. */
    private static final double MIN_TOLERANCE = 0.02;

    private SolidSettings() {}

    /** Fails with a message for users if a kept face does not exist. */
    static DetailLimits details(StageContext context) throws IOException {
        List<Face> faces = context.solid().getFaces();
        FaceChoices choices = new FaceChoices(context);
        Set<Integer> kept = new TreeSet<>(context.settings().get(KEPT_FACES));
        kept.addAll(choices.keptFaces());
        for (int face : kept) {
            if (face > faces.size()) {
                throw new IOException(KEPT_FACES.name() + " names face " + face + ", and the part has " + faces.size());
            }
        }
        return new DetailLimits(
                context.settings().get(LEAST_HOLE).ofLength(context.meanWall()),
                context.settings().get(LETTERING).ofLength(context.meanWall()),
                context.settings().get(SIMPLIFY)
                        ? kept
                        : faces.stream().map(Face::getId).collect(Collectors.toSet()),
                choices.outlinedFaces());
    }

    /** Fails with a message for users if a size on a face would make the mesh too large. */
    static MeshTargets targets(StageContext context, MeshSettings settings, double nominalWall, DetailLimits details)
            throws IOException {
        double extent = Math.sqrt(context.solid().getArea());
        double wanted =
                Math.min(SIZE_IN_WALLS * nominalWall, MAX_SHARE_OF_EXTENT * extent) / (settings.quadratic() ? 1 : 2);
        // Elements that are shorter than their wall is thick add nothing, unless the part is a lump.
        double size =
                MeshSettings.givenSize(context).orElse(Math.max(wanted, Math.min(nominalWall, LUMP_SHARE * extent)));
        double sag = context.settings().get(SAG).value() * (settings.quadratic() ? 1 : LINEAR_SAG);
        Limit least = context.settings().get(LEAST_SIZE);
        return new MeshTargets(
                size,
                Math.max(MIN_TOLERANCE, sag),
                context.settings().get(SIMPLIFY) && least.value() >= MIN_TOLERANCE
                        ? least
                        : Limit.of(MIN_TOLERANCE, Unit.RATIO),
                details.keptFaces(),
                details.outlinedFaces(),
                new FaceChoices(context).sizes(nominalWall));
    }
}
