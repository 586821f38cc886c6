/**
 * Builds the exact mid-surface of a clean part: one connected set of faces, each midway through a wall, which share
 * their edges. A patch that the kernel cannot build or trim leaves a hole, which the validation reports.
 *
 * <ol>
 *   <li>{@code Forecast} tells from the face pairs whether the surface can be valid. If not, and the part is large,
 *       nothing is built.
 *   <li>{@code Walls} gathers the pairs that have one mid-surface. {@code Bends} adds the outer fillets that no pair
 *       lines.
 *   <li>{@code Extensions} looks beyond each border of each pair. It finds a rim, a joint at which the wall goes on
 *       smoothly, a {@code Ledge} at which it steps, or a junction. A ray gives the extension into a junction, and
 *       finds the passage to where the same wall goes on behind it.
 *   <li>{@code Junctions} decides which walls meet: those whose extensions lead into the same material. It also lists
 *       the faces of the solid that each wall ends at.
 *   <li>{@code Pattern} outlines each untrimmed patch in the parameters of one side of its wall. The outline ends at
 *       the joints, where patches are sewn, and at the {@code Poles} of a revolved wall.
 *   <li>The kernel intersects each patch with the patches and faces that were listed for it, and with no others.
 *   <li>{@code Trimming} keeps the fragments that lie between the faces of a pair or in a passage. It peels the others
 *       off from their free edges, as long as that changes neither the pieces nor the loops of the surface.
 *   <li>The kernel joins the fragments of each patch, and straightens its free border where a margin bit into a wall.
 * </ol>
 */
@NullMarked
package org.thinwall.midsurface.construction;

import org.jspecify.annotations.NullMarked;
