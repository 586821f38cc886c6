/**
 * Partitions the B-rep solid into regions with the cutting faces of ribs, sheets and strips. This is the last step of
 * Sun et al., 2.3, and of Lai et al.'s decomposition. The sequence and its recovery from failures are ours.
 *
 * <p>The regions always add up to the part, and neighbours share their faces. A cut that fails costs only its own
 * region, which stays in the residual; the result is then {@code partial}, and names that region. Budgets count cutting
 * faces, so a busy machine gives the same regions. Only {@code maxCutTime}, the last safety net, counts seconds.
 *
 * <p>A <em>cell</em> is a solid that a Boolean split returns. A <em>piece</em> is a set of cells joined again: one
 * region, or one connected part of the residual. A <em>crumb</em> is a tiny or very flat cell that no region claims.
 *
 * <h2>The sequence</h2>
 *
 * <p>At first the whole part is residual. {@code CutSequence} then takes the regions out of it:
 *
 * <ol>
 *   <li>Rib segments and sheets, which their own cutting faces enclose. One whose cell holds a later region waits.
 *   <li>Junctions and strips, which the first ones bound, and whatever step 1 did not enclose. They borrow the faces of
 *       the segments and sheets near them that have no piece yet ({@code NeighbourFaces}).
 *   <li>Each rib or sheet that is still not cut out, and each sheet that cannot be swept, on its own and with faces
 *       that are offset from the part's edges.
 *   <li>Crumbs of the residual join a neighbour.
 *   <li>Very short edges that the cut has made are collapsed, with the sliver faces between them.
 *   <li>{@code Sweep} looks for a source and a target on each piece, and {@code RegionReporter} names its kind.
 * </ol>
 *
 * <h2>One group</h2>
 *
 * <p>Steps 1 and 2 halve their regions by position until a {@code CutGroup} has at most 200 cutting faces.
 * {@code GroupCutter} cuts one group at a time, on a copy of the partition:
 *
 * <ol>
 *   <li>One Boolean operation splits those faces of the residual that lie near the cutting faces. The regions that are
 *       cut out already only take over the edges that it splits.
 *   <li>The kernel walks around the faces to find the cells. A gap in a cut leaves two cells as one.
 *   <li>{@code CellAssignment} gives each region the cell around its test point. The other cells are joined again, so a
 *       cutting face leaves no mark where it parts nothing.
 *   <li>The faces that have changed are checked, and their edges repaired ({@code EdgeRepairs}). A region that is still
 *       invalid goes back to the residual.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <p>If the kernel gives up, the volume changes or a fault stays, the copy is dropped. The group is then cut in two
 * parts: the regions at the faults and the others, or else two halves. That ends at a single region, or when the budget
 * is spent. {@code CutFailures} keeps the reasons for each region that is lost.
 */
@NullMarked
package org.thinwall.regions;

import org.jspecify.annotations.NullMarked;
