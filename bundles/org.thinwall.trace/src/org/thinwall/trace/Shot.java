package org.thinwall.trace;

import org.thinwall.geometry.Ray;

/**
 * A ray cast: the ray, and where it ended.
 *
 * @param face the id of the face that it hit, or 0 if it left the part
 * @param distance how far it went; infinite if it left the part
 */
public record Shot(Ray ray, int face, double distance) {
    public static Shot escaped(Ray ray) {
        return new Shot(ray, 0, Double.POSITIVE_INFINITY);
    }

    public boolean isHit() {
        return face != 0;
    }
}
