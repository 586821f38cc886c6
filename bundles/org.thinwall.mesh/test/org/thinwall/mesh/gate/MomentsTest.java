package org.thinwall.mesh.gate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.thinwall.geometry.Vec3;

class MomentsTest {
    @Test
    void aThinPlateHasTheMomentsOfTheHandbook() {
        Moments moments = new Moments(new Vec3(7, -3, 5));
        Vec3 far = new Vec3(60, 40, 0);
        moments.addPlate(Vec3.ZERO, new Vec3(60, 0, 0), far, 0.1);
        moments.addPlate(Vec3.ZERO, far, new Vec3(0, 40, 0), 0.1);
        assertEquals(240, moments.volume(), 1e-9);
        assertEquals(0, moments.centre().distanceTo(new Vec3(30, 20, 0)), 1e-9);
        assertArrayEquals(new double[] {32_000, 72_000, 104_000}, moments.principalMoments(), 1);
    }

    @Test
    void aSkinGivesTheVolumeAndCentreOfWhatItEncloses() {
        Moments moments = new Moments(new Vec3(7, -3, 5));
        moments.addSkin(Vec3.ZERO, Vec3.Y, Vec3.X);
        moments.addSkin(Vec3.ZERO, Vec3.X, Vec3.Z);
        moments.addSkin(Vec3.ZERO, Vec3.Z, Vec3.Y);
        moments.addSkin(Vec3.X, Vec3.Y, Vec3.Z);
        assertEquals(1 / 6.0, moments.volume(), 1e-9);
        assertEquals(0, moments.centre().distanceTo(new Vec3(0.25, 0.25, 0.25)), 1e-9);
    }
}
