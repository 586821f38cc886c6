package org.thinwall.mesh.chordal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thinwall.geometry.Vec3;

class Delaunay3dTest {
    @Property(tries = 20, seed = "17")
    void theTetrahedraFillTheHullAndNoSphereHoldsAPoint(@ForAll long seed) {
        Random random = new Random(seed);
        List<Vec3> points = new ArrayList<>(List.of(Vec3.ZERO, Vec3.X, Vec3.Y.times(1.1), Vec3.Z.times(1.3)));
        for (int i = 0; i < 60; i++) {
            points.add(
                    new Vec3(random.nextDouble(0.05, 0.3), random.nextDouble(0.05, 0.3), random.nextDouble(0.05, 0.3)));
        }
        int[] corners = new Delaunay3d(points).tetrahedra();
        double volume = 0;
        for (int at = 0; at < corners.length; at += 4) {
            Vec3 origin = points.get(corners[at]);
            Vec3 a = points.get(corners[at + 1]).minus(origin);
            Vec3 b = points.get(corners[at + 2]).minus(origin);
            Vec3 c = points.get(corners[at + 3]).minus(origin);
            double triple = a.dot(b.cross(c));
            Vec3 toCentre = b.cross(c)
                    .times(a.dot(a))
                    .plus(c.cross(a).times(b.dot(b)))
                    .plus(a.cross(b).times(c.dot(c)))
                    .times(0.5 / triple);
            assertTrue(points.stream()
                    .allMatch(point -> point.distanceTo(origin.plus(toCentre)) > toCentre.length() - 1e-7));
            volume += Math.abs(triple) / 6;
        }
        assertEquals(1.1 * 1.3 / 6, volume, 1e-9);
    }
}
