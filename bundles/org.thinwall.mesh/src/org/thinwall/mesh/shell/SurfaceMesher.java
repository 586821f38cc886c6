package org.thinwall.mesh.shell;

import java.io.IOException;
import java.util.Collections;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.kernel.Original;
import org.thinwall.mesh.choices.FaceChoices;
import org.thinwall.mesh.paving.ElementSizes;
import org.thinwall.mesh.paving.PavedSurface;
import org.thinwall.mesh.paving.Paver;
import org.thinwall.mesh.paving.RoughSurface;
import org.thinwall.mesh.paving.SurfaceGauge;
import org.thinwall.mesh.surface.MeshBuilder;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.model.Mesh;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.MeshResult;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Meshes a part that is a mid-surface already, with shells of the thickness that the user gives. */
public final class SurfaceMesher {
    static final Rule HAS_GIVEN_THICKNESS = Rule.ours(
            "shell.surface",
            "A file that is a mid-surface is meshed as it is, with the thickness that the settings give.");

    /** The paver scales its tolerances to the wall. So a thinner one is paved as if an element were so many walls. */
    private static final double MAX_WALLS = 4;

    private final StageContext context;
    private final MeshSettings settings;
    private final double thickness;

    public SurfaceMesher(StageContext context, MeshSettings settings) {
        this.context = context;
        this.settings = settings;
        thickness = context.settings().get(GivenSurface.THICKNESS).value();
    }

    /** Fails with a message for users. */
    public MeshResult mesh() throws IOException {
        Solid surface = context.solid();
        double size = ShellSettings.size(context, settings, thickness, 2 * surface.getArea());
        double wall = Math.max(size / MAX_WALLS, Math.min(thickness, size));
        context.trace()
                .note(HAS_GIVEN_THICKNESS, Subject.PART)
                .measured("thickness", thickness, Unit.MILLIMETRES)
                .measured("area", surface.getArea(), Unit.SQUARE_MILLIMETRES)
                .record();
        RoughSurface rough = ExactSurface.of(surface, wall);
        if (rough.isEmpty()) {
            throw new IOException("its faces could not be tessellated");
        }
        ElementSizes sizes = new ElementSizes(
                size, context.settings().get(ShellSettings.LEAST_SIZE), wall, new FaceChoices(context).sizes(wall));
        SurfaceGauge gauge =
                new SurfaceGauge(surface, context.require(Original.class).body());
        PavedSurface paved = new Paver(sizes, gauge, context.trace()).pave(rough);
        MeshResult result = shells(paved);
        result.setRoute(Route.EXACT.word());
        result.setRouteReason("the file is a mid-surface");
        ShellMesher.checkPieces(paved, result, context.trace());
        return result;
    }

    private MeshResult shells(PavedSurface paved) {
        MeshBuilder builder = new MeshBuilder();
        paved.points().forEach(builder::add);
        for (PavedSurface.Shell element : paved.elements()) {
            builder.add(new Mesh.Element(
                    ElementShape.flat(element.nodes().size()), element.nodes(), element.patch(), thickness));
        }
        if (settings.quadratic()) {
            paved.middles()
                    .forEach((edge, middle) ->
                            builder.bend(Collections.min(edge), Collections.max(edge), chord -> middle));
            builder.raiseOrder();
        }
        int patches = paved.elements().stream()
                        .mapToInt(PavedSurface.Shell::patch)
                        .max()
                        .orElse(-1)
                + 1;
        return builder.result(IntStream.rangeClosed(1, patches)
                .mapToObj(patch -> "patch " + patch)
                .toList());
    }
}
