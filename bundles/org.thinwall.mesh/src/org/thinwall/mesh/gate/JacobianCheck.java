package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.model.study.Status;
import org.thinwall.trace.Rule;

/** Takes the Jacobian of each element where a solver does, and at its nodes. */
final class JacobianCheck {
    static final Rule NONE_INVERTED = Rule.ours(
            "gate.inverted",
            "The Jacobian of each solid element is positive at its integration points. Else the mesh has failed.");
    static final Rule NONE_FOLDED = Rule.ours(
            "gate.folded",
            "The Jacobian of each element is positive at all its nodes. A shell is first given its thickness along"
                    + " the normals at its nodes, as CalculiX does.");

    private static final Flaws.Kind INVERTED =
            new Flaws.Kind(NONE_INVERTED, "inverted element", "inverted elements", Status.FAILED);
    private static final Flaws.Kind FOLDED =
            new Flaws.Kind(NONE_FOLDED, "folded element", "folded elements", Status.PARTIAL);

    /** A Jacobian under this share of the element's mean may change its sign when a file rounds the nodes. */
    private static final double ROUNDING = 1e-6;

    private JacobianCheck() {}

    /** The volume of a mesh, through its mid-side nodes, and the area of its shells. */
    record Size(double volume, double shellArea) {}

    static Size run(Elements elements, Flaws flaws) {
        return elements.isSolid() ? solids(elements, flaws) : shells(elements, flaws);
    }

    private static Size solids(Elements elements, Flaws flaws) {
        List<Flaws.Place> inverted = new ArrayList<>();
        List<Flaws.Place> folded = new ArrayList<>();
        double[] coordinates = new double[Elements.MAX_COORDINATES];
        double volume = 0;
        for (int element = 0; element < elements.count(); element++) {
            ReferenceElement reference = ReferenceElement.of(elements.shape(element), elements.isQuadratic(element));
            elements.coordinates(element, coordinates);
            ReferenceElement.Integral integral = reference.integrate(coordinates);
            volume += integral.size();
            if (integral.leastJacobian() > 0) {
                double ratio = reference.leastAtNodes(coordinates) / integral.meanJacobian();
                if (ratio < ROUNDING) {
                    folded.add(flaws.at(element, ratio));
                }
            } else {
                inverted.add(flaws.at(element, integral.leastJacobian()));
            }
        }
        flaws.forbid(INVERTED, inverted);
        flaws.forbid(FOLDED, folded);
        return new Size(volume, 0);
    }

    private static Size shells(Elements elements, Flaws flaws) {
        ShellExpansion expansion = new ShellExpansion(elements);
        List<Flaws.Place> folded = new ArrayList<>();
        double[] coordinates = new double[Elements.MAX_COORDINATES];
        double volume = 0;
        double area = 0;
        for (int element = 0; element < elements.count(); element++) {
            elements.coordinates(element, coordinates);
            double own = ReferenceElement.of(elements.shape(element), elements.isQuadratic(element))
                    .integrate(coordinates)
                    .size();
            area += own;
            volume += own * elements.thickness(element);
            double ratio = expansion.jacobianRatio(element);
            if (Double.isNaN(ratio) || ratio < ROUNDING) {
                folded.add(flaws.at(element, ratio));
            }
        }
        flaws.forbid(FOLDED, folded);
        return new Size(volume, area);
    }
}
