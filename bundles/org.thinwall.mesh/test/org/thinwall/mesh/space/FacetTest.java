package org.thinwall.mesh.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.thinwall.geometry.Vec3;

class FacetTest {
    private static final Facet FLOOR = new Facet(Vec3.ZERO, Vec3.X, Vec3.Y);

    @Test
    void theNearestPointIsWithinItOrOnItsBorder() {
        assertEquals(3, FLOOR.distanceTo(new Vec3(0.2, 0.2, 3)), 1e-12);
        assertEquals(0, FLOOR.nearest(new Vec3(1, 1, 1)).distanceTo(new Vec3(0.5, 0.5, 0)), 1e-12);
        assertEquals(0, FLOOR.nearest(new Vec3(-1, -1, 0)).length(), 1e-12);
    }

    @Test
    void neighboursDoNotCollide() {
        assertFalse(FLOOR.collidesWith(new Facet(Vec3.Y, Vec3.X, new Vec3(1, 1, 0))));
        assertFalse(FLOOR.collidesWith(new Facet(Vec3.X, Vec3.ZERO, Vec3.Z)));
        assertFalse(FLOOR.collidesWith(new Facet(Vec3.ZERO, new Vec3(-1, 0, 1), new Vec3(-1, 0, -1))));
    }

    @Test
    void oneThatPiercesItOrIsFoldedOntoItCollides() {
        assertTrue(FLOOR.collidesWith(new Facet(new Vec3(0.2, 0.2, -1), new Vec3(0.2, 0.2, 1), new Vec3(3, 3, 0))));
        assertTrue(FLOOR.collidesWith(new Facet(Vec3.ZERO, new Vec3(0.3, 0.3, 1), new Vec3(0.3, 0.3, -1))));
        assertTrue(FLOOR.collidesWith(new Facet(Vec3.X, Vec3.ZERO, new Vec3(0.3, 0.3, 0))));
    }
}
