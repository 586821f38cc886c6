/**
 * Builds the cutting faces of thin sheets (Sun et al., 2.3), and of the long-slender regions between them.
 *
 * <p>The sheets, strips and ribs of a part share no material. A cutting face follows an edge of the part only if that
 * is a true line or circle. Anywhere else it is offset, so that the kernel never has to intersect faces that almost
 * touch.
 *
 * <h2>Steps</h2>
 *
 * <ol>
 *   <li>{@code Sheets} passes over the pairs that are sides of ribs, and runs the steps below for the others.
 *   <li>Candidate cutting faces (2.3.2): {@code CutPlanner} measures a {@code CrossSection} at the middle of each side
 *       edge. That counts the elements at its corners (equation 7) and the mesh singularities (equation 6).
 *   <li>The cases of figure 10 (2.3.2): {@code Treatment} decides on no cut, a cut along the side edges, or an offset.
 *   <li>Offsets (2.3.2): {@code CutPlanner} moves side edges into the sheet, and removes the slivers that this leaves.
 *   <li>Boundary mapping, wall edges and cutting faces (2.2.5, 2.3.1, 2.3.2): {@code CuttingFaceBuilder}.
 *   <li>Long-slender regions (ours; the paper only uses them): {@code StripFinder} walks along the {@code CutPath} of
 *       each cutting face, and takes cross-sections of the {@code ResidualMaterial} beside it.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <ul>
 *   <li>One cross-section stands for a whole side edge, so a change along that edge is not seen.
 *   <li>A sheet that the offsets leave too narrow is dropped, and stays residual.
 *   <li>Strips are found only beside a sheet, and only where their cross-section closes within {@code stripSection}.
 * </ul>
 */
@NullMarked
package org.thinwall.sheets.cutting;

import org.jspecify.annotations.NullMarked;
