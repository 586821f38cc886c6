/**
 * Finds face pairs and their matching topologies (Sun et al., 2.1 and 2.2).
 *
 * <p>Each {@link org.thinwall.sheets.pairs.FacePair} has two nearly parallel faces, side 1 and side 2, and the area in
 * which they lie opposite each other. All its polygons are in the UV plane of side 1, scaled to millimetres (a
 * {@code Chart}), and run with their area on the left. A pair is refused if earlier pairs hold much of its material.
 *
 * <h2>Steps</h2>
 *
 * <ol>
 *   <li>Candidates (ours; the paper takes them from a CAD system): {@code PairFinder} groups the rays through the
 *       material by the two faces that they join.
 *   <li>Parallel and distance criteria (2.1, equations 1 and 2): {@code PairFinder}, with the length and width from
 *       {@code FaceDimensions} (equations 3 and 4).
 *   <li>Discretisation and projection (2.2.1, 2.2.2): {@code Sketch} turns the loops of each side into polygons in the
 *       UV plane of side 1. {@code TopologyMatcher} runs this step and the next three.
 *   <li>Merging (2.2.3): {@code Merging}, point to point and then point to line.
 *   <li>Polygon intersection (2.2.4): {@code TopologyMatcher}. {@code Tiling} unrolls periodic surfaces for it.
 *   <li>Intruders (ours): {@code TopologyMatcher} subtracts the projection of any face between the two sides.
 *   <li>Side edges (2.3.1): {@code FacePair.borders} divides the boundary into {@code Stretch}es, by the B-rep edges
 *       that {@code EdgeFinder} finds under it.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <ul>
 *   <li>Two faces that no sample ray joins are never a candidate, even if the user forces them.
 *   <li>A face is never paired with itself.
 *   <li>A wall that tapers by more than {@code pairAngle} has no pair.
 *   <li>If the merged outlines intersect themselves at every tolerance tried, they are intersected unmerged, which can
 *       leave slivers.
 * </ul>
 */
@NullMarked
package org.thinwall.sheets.pairs;

import org.jspecify.annotations.NullMarked;
