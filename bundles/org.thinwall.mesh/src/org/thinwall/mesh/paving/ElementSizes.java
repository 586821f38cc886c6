package org.thinwall.mesh.paving;

import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.LocalSizes;
import org.thinwall.trace.Limit;

/**
 * The sizes of shell elements.
 *
 * @param target the size in open walls
 * @param leastWalls detail under this many local thicknesses is absorbed
 * @param finer where the analyst has asked for smaller elements
 */
public record ElementSizes(double target, Limit leastWalls, double nominalWall, LocalSizes finer) {
    /** Analysts accept edges of up to five times each other's length. */
    private static final double MAX_ASPECT_RATIO = 4.5;
    /** For the least size, material counts as at most this many nominal walls thick. */
    private static final double THICKEST_WALL = 2;

    /** On the thinnest walls, the least size is still this many nominal walls, unless the mesh is finer. */
    private static final double MIN_SIZE_IN_WALLS = 0.6;

    /** Where elements are made finer, detail of this share of their size is kept. */
    private static final double FINER_DETAIL = 0.25;

    /** The size that is aimed at round a point. */
    double targetAt(Vec3 point) {
        return finer.at(point, target);
    }

    /** The least size of a detail round a point. */
    double leastAt(Vec3 point, double wall) {
        double size = targetAt(point);
        return size < target ? Math.min(least(wall), FINER_DETAIL * size) : least(wall);
    }

    /** The least size of a detail where the material has a thickness. */
    double least(double wall) {
        return Math.max(
                Math.max(
                        MIN_SIZE_IN_WALLS * Math.min(target / 2, nominalWall),
                        Math.min(target / MAX_ASPECT_RATIO, nominalWall)),
                leastWalls.value() * Math.min(wall, THICKEST_WALL * nominalWall));
    }

    /** The least length of an element's edge there. A fine mesh has shorter ones than the details that it keeps. */
    double shortest(double wall) {
        return Math.min(least(wall), target / 2);
    }
}
