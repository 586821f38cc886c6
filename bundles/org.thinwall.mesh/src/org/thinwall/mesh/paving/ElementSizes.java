package org.thinwall.mesh.paving;

import org.thinwall.trace.Limit;

/**
 * The sizes of shell elements.
 *
 * @param target the size in open walls
 * @param leastWalls detail under this many local thicknesses is absorbed
 */
public record ElementSizes(double target, Limit leastWalls, double nominalWall) {
    /** Analysts accept edges of up to five times each other's length. */
    private static final double ASPECT = 4.5;
    /** For the least size, material counts as at most this many nominal walls thick. */
    private static final double THICKEST = 2;

    /** On the thinnest walls, the least size is still this many nominal walls, unless the mesh is finer. */
    private static final double FLOOR = 0.6;

    /** The least size of a detail where the material has a thickness. */
    double least(double wall) {
        return Math.max(
                Math.max(FLOOR * Math.min(target / 2, nominalWall), Math.min(target / ASPECT, nominalWall)),
                leastWalls.value() * Math.min(wall, THICKEST * nominalWall));
    }

    /** The least length of an element's edge there. A fine mesh has shorter ones than the details that it keeps. */
    double shortest(double wall) {
        return Math.min(least(wall), target / 2);
    }
}
