/**
 * Checks a finished mesh against the part's solid, and sets its status. It knows nothing of the mesher.
 *
 * <ol>
 *   <li>{@link org.thinwall.mesh.gate.JacobianCheck} integrates each element as a solver does, which gives the volume
 *       and the inverted elements, and takes the Jacobian at each of its nodes.
 *   <li>{@link org.thinwall.mesh.gate.VolumeCheck} compares that volume with the solid's.
 *   <li>{@link org.thinwall.mesh.gate.ConnectionCheck} finds loose pieces, hinges and overlaps.
 *   <li>{@link org.thinwall.mesh.gate.BoundaryCheck} finds cracks, voids, and boundaries inside the material.
 *   <li>{@link org.thinwall.mesh.gate.ShapeCheck} finds the flat, needle-like and poor elements by their corners.
 * </ol>
 *
 * <p>A mesh that is not the part, or that no solver can integrate, has {@code failed}. One with any other flaw is
 * {@code partial}. A <em>facet</em> is what two neighbours share: a face of a solid element, or an edge of a shell.
 */
@NullMarked
package org.thinwall.mesh.gate;

import org.jspecify.annotations.NullMarked;
