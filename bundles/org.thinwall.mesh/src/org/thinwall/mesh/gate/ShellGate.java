package org.thinwall.mesh.gate;

import java.util.Locale;
import java.util.function.Consumer;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;

/** The gate for shell meshes that no solid prescribes in full. Their elements are checked as all others are. */
public final class ShellGate {
    static final Rule HAS_THE_AREA = Rule.ours(
            "gate.area",
            "A mesh of a given mid-surface has the area of that, as nearly as a solid mesh must have its volume.");

    private final MeshResult mesh;
    private final StageContext context;
    private final Elements elements;
    private final Flaws flaws;

    public ShellGate(MeshResult mesh, StageContext context) {
        this.mesh = mesh;
        this.context = context;
        elements = new Elements(mesh);
        flaws = new Flaws(mesh, elements, context.trace());
    }

    /** For a part that is a mid-surface. The area is that of the mesh before the analyst left out any patch. */
    public void checkOnSurface(MeshResult unmended) {
        check(size -> checkArea(size.shellArea() + flatArea(unmended) - flatArea(mesh)));
    }

    /**
     * For a mesh whose patches the analyst has mended. It is meant to differ from the solid, so the mass passes if it
     * is right either with the choices or without them. The centre of mass and the inertia are only reported.
     */
    public void checkMended(MeshResult unmended) {
        check(size -> {
            double solid = context.solid().getVolume();
            JacobianCheck.Size before = new JacobianCheck.Size(
                    size.volume() + flatVolume(unmended) - flatVolume(mesh),
                    size.shellArea() + flatArea(unmended) - flatArea(mesh));
            boolean wasNearer = Math.abs(before.volume() - solid) < Math.abs(size.volume() - solid);
            VolumeCheck.run(wasNearer ? before : size, false, context, flaws);
            new ShellCheck(elements, context, flaws).weigh(mesh);
        });
    }

    private void check(Consumer<JacobianCheck.Size> comparison) {
        context.trace().step("Gate", () -> {
            comparison.accept(JacobianCheck.run(elements, flaws));
            ConnectionCheck.run(elements, new Facets(elements), flaws);
            ShapeCheck.run(elements, context.settings(), flaws);
            new ShellCheck(elements, context, flaws).countTriangles();
        });
        flaws.conclude();
    }

    private void checkArea(double area) {
        double share = area / context.solid().getArea();
        double error = Math.abs(share - 1);
        Limit allowed = context.settings().get(GateSettings.VOLUME_ERROR);
        if (!flaws.ask(HAS_THE_AREA).atMost("area error", error, allowed).passes()) {
            Limit gross = context.settings().get(GateSettings.FAILURE_FACTOR).times(allowed.value());
            flaws.add(
                    flaws.ask(VolumeCheck.IS_THE_PART)
                                    .atMost("area error", error, gross)
                                    .passes()
                            ? Status.PARTIAL
                            : Status.FAILED,
                    String.format(Locale.ROOT, "it has %.1f%% of the surface's area", 100 * share));
        }
    }

    private static double flatVolume(MeshResult result) {
        Mesh shells = new Mesh(result);
        return shells.elements().stream().mapToDouble(shells::volume).sum();
    }

    private static double flatArea(MeshResult result) {
        Mesh shells = new Mesh(result);
        return shells.elements().stream()
                .mapToDouble(shell -> shell.shape().size(shells.corners(shell)))
                .sum();
    }
}
