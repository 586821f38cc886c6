package org.thinwall.mesh.gate;

import java.util.List;
import java.util.stream.IntStream;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;

/** The one check that every mesh passes through. */
public final class Gate {
    private Gate() {}

    public static List<Setting<?>> settings() {
        return GateSettings.ALL;
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(
                JacobianCheck.class,
                VolumeCheck.class,
                ConnectionCheck.class,
                BoundaryCheck.class,
                ShapeCheck.class,
                ShellCheck.class,
                ShellGate.class);
    }

    /**
     * The indices of the shells that CalculiX would stumble on: their least Jacobian, once they have their thickness,
     * is under a share of the mean, or they meet others in a knot that can spin.
     */
    public static int[] unsolvableShells(MeshResult mesh, double share) {
        Elements elements = new Elements(mesh);
        ShellExpansion expansion = new ShellExpansion(elements);
        return IntStream.range(0, elements.count())
                .filter(element -> !(expansion.jacobianRatio(element) >= share) || expansion.hasSpinningKnot(element))
                .toArray();
    }

    /** Adds the flaws of a mesh to its findings and its reason, and worsens its status to match. */
    public static void check(MeshResult mesh, StageContext context) {
        Elements elements = new Elements(mesh);
        Flaws flaws = new Flaws(mesh, elements, context.trace());
        if (elements.count() == 0) {
            if (mesh.getStatus() != Status.FAILED) {
                flaws.add(Status.FAILED, "it has no elements");
            }
        } else {
            context.trace().step("Gate", () -> {
                VolumeCheck.run(JacobianCheck.run(elements, flaws), elements.isSolid(), context, flaws);
                Facets facets = new Facets(elements);
                ConnectionCheck.run(elements, facets, flaws);
                new BoundaryCheck(elements, facets, context, flaws).run();
                ShapeCheck.run(elements, context.settings(), flaws);
                if (!elements.isSolid()) {
                    new ShellCheck(elements, context, flaws).run(mesh);
                }
            });
        }
        flaws.conclude();
    }
}
