/**
 * Builds the exact mid-surface of a clean part: one connected set of B-rep faces, each midway through a wall, which
 * share their edges. No paper describes it; it extends and trims one patch for each group of face pairs.
 *
 * <p>A <em>wall</em> is the material that one patch stands for. Its <em>core</em> is the UV area in which its faces lie
 * opposite each other. At a <em>joint</em> one wall goes on smoothly into the next, and their patches are sewn. At a
 * <em>junction</em> walls cross, and their patches are intersected. A <em>passage</em> leads through a junction to
 * where the same wall resumes.
 *
 * <h2>Steps</h2>
 *
 * <p>{@code MidsurfaceBuilder} runs steps 2 to 8.
 *
 * <ol>
 *   <li>{@code ValidityForecast} tells from the face pairs whether the surface can be valid. If not, the part is large
 *       and only a shell mesh wants the surface, nothing is built.
 *   <li>{@code WallGrouping} gathers the pairs that have one mid-surface into a {@code PairedWall}. {@code BendFinder}
 *       adds a {@code Bend} for each outer fillet that has no concentric inside.
 *   <li>{@code PatchExtensions} looks beyond each side edge of each pair. It finds a rim, a joint, a {@code Ledge} at
 *       which the wall steps, or a junction. A ray gives the length of the extension, and finds any passage.
 *   <li>{@code WallJunctions} decides which walls meet: those whose extensions lead into the same material. It also
 *       lists the faces of the solid that may trim each patch.
 *   <li>{@code PatchOutline} outlines each untrimmed patch in the UV plane of one side of its wall. The outline ends at
 *       the joints, and at the {@code Poles} of a revolved wall. {@code LoopBuilder} divides it into edges.
 *   <li>The kernel intersects each patch with the patches and faces that were listed for it, and with no others.
 *   <li>{@code FragmentTrimmer} keeps the fragments that lie in a core or a passage. It peels the others off from their
 *       free edges, as long as that changes neither the pieces nor the loops of the surface.
 *   <li>The kernel joins the fragments of each patch, and straightens its free border where it reached into a wall.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <ul>
 *   <li>Material with no face pair, such as a block or a solid pin, gets no patch.
 *   <li>A boss that merges into a wall, or is stored as splines, gives no valid surface.
 *   <li>A patch that the kernel cannot build or trim leaves a hole, and a piece that does not reach the main surface is
 *       dropped. The validation reports both.
 * </ul>
 */
@NullMarked
package org.thinwall.midsurface.construction;

import org.jspecify.annotations.NullMarked;
