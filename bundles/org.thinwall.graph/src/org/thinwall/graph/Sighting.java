package org.thinwall.graph;

import org.thinwall.geometry.Ray;

/**
 * A ray hit: the face that a ray met, and how far along the ray.
 *
 * @param skew the angle of incidence in degrees: 0 if the ray met the face squarely
 */
public record Sighting(Ray ray, FaceNode face, double distance, double skew) {}
