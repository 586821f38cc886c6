/**
 * Divides ribs into segments and junctions, and builds the faces that slice each from the part (Lai et al., 4.3).
 *
 * <p>The paper divides loops on the shell faces. We divide each plate's outline in its flat pattern, and take the loops
 * from that, so a rib with several shell faces stays one segment and a curved rib needs no other code.
 *
 * <h2>Steps</h2>
 *
 * <p>{@link org.thinwall.ribs.decomposition.RibDecomposition} runs them, as in the paper's figure 6.
 *
 * <ol>
 *   <li>{@code TransitionZoneFinder} (4.3.1) finds each {@code RibContact}, where the end faces of two ribs meet. The
 *       contacts at one place make a {@code TransitionZone}: the band of one plate that a junction takes.
 *   <li>{@code PlateSubdivision} (4.3.2) takes the zones out of each outline. Each {@code PlatePiece} that is left is a
 *       segment, or is so short that it goes to the junction.
 *   <li>{@code SegmentBuilder} (4.3.2) makes each {@code Segment}. {@code OutlineClassifier} divides its outline into
 *       {@code OutlineStretch}es that are free, stand on a base face, or end at a zone. The last two kinds are the
 *       paper's boundary edges.
 *   <li>{@code RibJunctionFinder} (4.3.3) joins the zones of different plates into each {@code Junction}, with a
 *       {@code JunctionArm} for each segment that ends there.
 *   <li>{@code RibSlicer} (4.3.4) gathers the slicing faces of each region. {@code SlicingFaceBuilder} makes those
 *       along one stretch.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <ul>
 *   <li>Ribs that meet only through a boss, or through a plate that was not recognised, form no junction.
 *   <li>A junction is taken as a prism on a convex footprint, so its volume and centroid are estimates.
 *   <li>Slicing faces are planar. Over a curved base they are offset into the rib, which leaves a thin layer of it on
 *       the wall.
 * </ul>
 */
@NullMarked
package org.thinwall.ribs.decomposition;

import org.jspecify.annotations.NullMarked;
