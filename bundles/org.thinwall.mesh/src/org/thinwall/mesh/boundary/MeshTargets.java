package org.thinwall.mesh.boundary;

import java.util.Set;
import org.thinwall.mesh.space.LocalSizes;
import org.thinwall.trace.Limit;

/**
 * What the boundary mesh aims at.
 *
 * @param size the length of an element in an open wall
 * @param sag how far a chord may stray from the surface, in local thicknesses
 * @param least the length under which detail is suppressed, in local thicknesses
 * @param keptFaces the ids of the faces that are never suppressed
 * @param outlinedFaces the ids of the faces whose edges the mesh follows, however smooth they are
 * @param finer where the analyst has asked for smaller elements
 */
public record MeshTargets(
        double size, double sag, Limit least, Set<Integer> keptFaces, Set<Integer> outlinedFaces, LocalSizes finer) {}
