package org.thinwall.geometry;

/**
 * Where a ray met a mesh.
 *
 * @param mesh the index of that mesh among those given to the {@link RayCaster}
 * @param normal the unit normal of the triangle that was met
 */
public record Hit(int mesh, double distance, Vec3 normal) {}
