package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/**
 * Expands shells into hexahedra and wedges, as CalculiX does before it integrates them.
 *
 * <p>At each node, the elements that have one thickness and nearly one normal share a director: their mean normal.
 * Several directors at one node are tied together in a rigid knot. An element folds where it is small or much curved
 * for its thickness. Other solvers keep each element's own normal, so it must be sound with that too.
 */
final class ShellExpansion {
    private static final double SHARED_DIRECTOR_COSINE = Math.cos(Math.toRadians(20));
    /** CalculiX holds a knot against spinning only if the normals at it agree this well. */
    private static final double HELD_KNOT_COSINE = Math.cos(Math.toRadians(0.5));
    /** Directors lie on one line, for a solver's arithmetic, if the sine between them is under this. */
    private static final double COLLINEAR_SINE = 1e-4;
    /** The outermost integration points lie at these shares of the half thickness. */
    private static final double HEXAHEDRON_DEPTH = Math.sqrt(1 / 3.0);

    private static final double WEDGE_DEPTH = Math.sqrt(0.6);

    private final Elements elements;
    /** By slot: the normal of an element at one of its nodes. */
    private final Vec3[] normals;
    /** By slot: the direction in which that node of that element is expanded. */
    private final Vec3[] directors;

    private final BitSet spinning = new BitSet();
    private final double[] middle = new double[Elements.MAX_COORDINATES];
    private final double[] solid = new double[Elements.MAX_COORDINATES];

    /** A node of an element. */
    private record Corner(int element, int slot, double thickness) {}

    ShellExpansion(Elements elements) {
        this.elements = elements;
        normals = new Vec3[elements.slotCount()];
        directors = new Vec3[elements.slotCount()];
        List<List<Corner>> atNodes = Stream.<List<Corner>>generate(ArrayList::new)
                .limit(elements.nodeCount())
                .toList();
        for (int element = 0; element < elements.count(); element++) {
            ReferenceElement reference = ReferenceElement.of(elements.shape(element), elements.isQuadratic(element));
            elements.coordinates(element, middle);
            for (int local = 0; local < elements.width(element); local++) {
                int slot = elements.slot(element, local);
                normals[slot] = reference.normalAt(local, middle);
                atNodes.get(elements.node(element, local))
                        .add(new Corner(element, slot, elements.thickness(element, local)));
            }
        }
        atNodes.forEach(this::direct);
    }

    /**
     * Whether an element is the first at a knot that can spin. The normals at such a knot differ, so nothing holds it,
     * yet its directors lie on one line, so no element resists. That makes the stiffness matrix singular.
     */
    boolean hasSpinningKnot(int element) {
        return spinning.get(element);
    }

    /** The least Jacobian of the expanded element over its mean; at most 0 if it is folded. */
    double jacobianRatio(int element) {
        Vec3[] own =
                Arrays.copyOfRange(normals, elements.slot(element, 0), elements.slot(element, elements.width(element)));
        Vec3[] shared = Arrays.copyOfRange(
                directors, elements.slot(element, 0), elements.slot(element, elements.width(element)));
        double agreement = 1;
        for (int corner = 0; corner < elements.shape(element).corners(); corner++) {
            for (Vec3 other : own) {
                agreement = Math.min(agreement, own[corner].dot(other));
            }
        }
        elements.coordinates(element, middle);
        return Math.min(agreement, Math.min(ratio(element, own), ratio(element, shared)));
    }

    /** Finds the directors at one node. The first element that has none yet gathers those that are like it. */
    private void direct(List<Corner> corners) {
        List<Corner> left = new ArrayList<>(corners);
        List<Vec3> found = new ArrayList<>();
        boolean isHeld = true;
        while (!left.isEmpty()) {
            Corner first = left.remove(0);
            List<Corner> alike = new ArrayList<>(List.of(first));
            for (Corner other : left) {
                double cosine = normals[first.slot].dot(normals[other.slot]);
                isHeld &= Math.abs(cosine) > HELD_KNOT_COSINE;
                if (cosine > SHARED_DIRECTOR_COSINE && other.thickness == first.thickness) {
                    alike.add(other);
                }
            }
            left.removeAll(alike);
            Vec3 director = Vec3.mean(
                            alike.stream().map(corner -> normals[corner.slot]).toList())
                    .unit();
            alike.forEach(corner -> directors[corner.slot] = director);
            found.add(director);
        }
        if (found.size() > 1
                && !isHeld
                && found.stream()
                        .allMatch(director -> director.cross(found.get(0)).length() < COLLINEAR_SINE)) {
            spinning.set(corners.get(0).element);
        }
    }

    private double ratio(int element, Vec3[] directions) {
        int corners = elements.shape(element).corners();
        boolean quadratic = elements.isQuadratic(element);
        for (int local = 0; local < directions.length; local++) {
            double depth = elements.thickness(element, local) / 2 * (corners == 4 ? HEXAHEDRON_DEPTH : WEDGE_DEPTH);
            int lower = local < corners ? local : local + corners;
            put(lower, local, directions[local].times(-depth));
            put(lower + corners, local, directions[local].times(depth));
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
