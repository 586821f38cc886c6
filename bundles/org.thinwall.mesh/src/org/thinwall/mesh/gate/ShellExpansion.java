package org.thinwall.mesh.gate;

import java.util.Arrays;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/**
 * Expands shells into hexahedra and wedges, as CalculiX does before it integrates them.
 *
 * <p>At a node, CalculiX averages the normals of those elements that nearly agree, and leaves the others their own.
 * Which it groups depends on their order and their sections, so an element must be sound both ways. It folds where it
 * is small or much curved for its thickness.
 */
final class ShellExpansion {
    private static final double SHARED_NORMAL = Math.cos(Math.toRadians(20));
    /** The outermost integration points lie at these shares of the half thickness. */
    private static final double HEXAHEDRON_DEPTH = Math.sqrt(1 / 3.0);

    private static final double WEDGE_DEPTH = Math.sqrt(0.6);

    private final Elements elements;
    /** By slot: the normal of an element at one of its nodes. */
    private final Vec3[] normals;
    /** The slots at each node, as a linked list that ends with -1. */
    private final int[] firstSlot;

    private final int[] nextSlot;
    private final double[] middle = new double[Elements.MOST_COORDINATES];
    private final double[] solid = new double[Elements.MOST_COORDINATES];

    ShellExpansion(Elements elements) {
        this.elements = elements;
        normals = new Vec3[elements.slotCount()];
        nextSlot = new int[elements.slotCount()];
        firstSlot = new int[elements.nodeCount()];
        Arrays.fill(firstSlot, -1);
        for (int element = 0; element < elements.count(); element++) {
            ReferenceElement reference = ReferenceElement.of(elements.shape(element), elements.isQuadratic(element));
            elements.coordinates(element, middle);
            for (int local = 0; local < elements.width(element); local++) {
                int slot = elements.slot(element, local);
                normals[slot] = reference.normalAt(local, middle);
                nextSlot[slot] = firstSlot[elements.node(element, local)];
                firstSlot[elements.node(element, local)] = slot;
            }
        }
    }

    /** The least Jacobian of the expanded element over its mean; at most 0 if it is folded. */
    double jacobianRatio(int element) {
        Vec3[] own =
                Arrays.copyOfRange(normals, elements.slot(element, 0), elements.slot(element, elements.width(element)));
        Vec3[] shared = new Vec3[own.length];
        double agreement = 1;
        for (int local = 0; local < own.length; local++) {
            shared[local] = averaged(elements.node(element, local), own[local]);
            for (Vec3 other : own) {
                agreement = Math.min(agreement, local < elements.shape(element).corners() ? own[local].dot(other) : 1);
            }
        }
        elements.coordinates(element, middle);
        return Math.min(agreement, Math.min(ratio(element, own), ratio(element, shared)));
    }

    private Vec3 averaged(int node, Vec3 own) {
        Vec3 sum = Vec3.ZERO;
        for (int slot = firstSlot[node]; slot >= 0; slot = nextSlot[slot]) {
            double cosine = normals[slot].dot(own);
            if (Math.abs(cosine) > SHARED_NORMAL) {
                sum = sum.plus(normals[slot].times(Math.signum(cosine)));
            }
        }
        return sum.unit();
    }

    private double ratio(int element, Vec3[] directors) {
        int corners = elements.shape(element).corners();
        boolean quadratic = elements.isQuadratic(element);
        double depth = elements.thickness(element) / 2 * (corners == 4 ? HEXAHEDRON_DEPTH : WEDGE_DEPTH);
        for (int local = 0; local < directors.length; local++) {
            int lower = local < corners ? local : local + corners;
            put(lower, local, directors[local].times(-depth));
            put(lower + corners, local, directors[local].times(depth));
            if (quadratic && local < corners) {
                put(4 * corners + local, local, Vec3.ZERO);
            }
        }
        ReferenceElement reference =
                ReferenceElement.of(corners == 4 ? ElementShape.HEXAHEDRON : ElementShape.PRISM, quadratic);
        ReferenceElement.Integral integral = reference.integrate(solid);
        return Math.min(integral.leastJacobian(), reference.leastAtNodes(solid)) / Math.abs(integral.meanJacobian());
    }

    private void put(int node, int from, Vec3 offset) {
        solid[3 * node] = middle[3 * from] + offset.x();
        solid[3 * node + 1] = middle[3 * from + 1] + offset.y();
        solid[3 * node + 2] = middle[3 * from + 2] + offset.z();
    }
}
