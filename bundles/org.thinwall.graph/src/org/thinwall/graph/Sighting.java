package org.thinwall.graph;

import org.thinwall.geometry.Ray;

/**
 * A face that a ray met.
 *
 * @param skew the angle in degrees between the ray and the line of that face's normal: 0 if it met the face squarely
 */
public record Sighting(Ray ray, FaceNode face, double distance, double skew) {}
