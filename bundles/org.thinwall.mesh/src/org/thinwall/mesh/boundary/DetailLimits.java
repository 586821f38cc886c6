package org.thinwall.mesh.boundary;

import java.util.Set;
import org.thinwall.trace.Limit;

/**
 * Which details on inner loops are left out. Lengths are in millimetres.
 *
 * @param hole the width under which a hole is closed
 * @param lettering the depth or height under which a small mark is left out
 * @param keptFaces the ids of the faces that are never suppressed
 * @param outlinedFaces the ids of the faces that stay if they are flush with the face around them
 */
public record DetailLimits(Limit hole, Limit lettering, Set<Integer> keptFaces, Set<Integer> outlinedFaces) {}
