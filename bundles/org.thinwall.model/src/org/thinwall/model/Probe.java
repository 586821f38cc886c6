package org.thinwall.model;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Face;

/**
 * The exact surface at a point on a face. Curvatures are in 1/mm, and positive where the face is convex.
 *
 * @param curvature the principal curvature that is greater in size
 * @param crossCurvature the other one
 * @param bend the unit direction in which the surface has {@code curvature}
 */
public record Probe(Vec3 point, Vec3 normal, double curvature, double crossCurvature, Vec3 bend) {
    private static final int WIDTH = 11;

    /** The probes of a face. Each stands for an equal share of its area. */
    public static List<Probe> all(Face face) {
        double[] packed = face.getProbes();
        List<Probe> probes = new ArrayList<>();
        for (int at = 0; at + WIDTH <= packed.length; at += WIDTH) {
            probes.add(new Probe(
                    Vec3.at(packed, at),
                    Vec3.at(packed, at + 3),
                    packed[at + 6],
                    packed[at + 7],
                    Vec3.at(packed, at + 8)));
        }
        return List.copyOf(probes);
    }
}
