/**
 * Finds a rough mid-surface from the solid alone, with no Boolean: the chordal surface (Quadros and Shimada, 2002).
 *
 * <p>It promises triangles that are joined wherever the walls are. They are small and noisy; the paver cleans them.
 *
 * <ol>
 *   <li>{@code SkinSampler} spreads points over the skin, closer on thinner walls.
 *   <li>{@code RimTest} and {@code StubTest} drop the points on rims, lettering and low lips, so that the surface
 *       neither forks at a rim nor grows a branch for each detail.
 *   <li>{@code Delaunay3d} joins the rest by tetrahedra, and {@code Chords} finds the edges that cross a wall.
 *   <li>{@code ChordalSurface} cuts each tetrahedron through the middles of its chords.
 * </ol>
 *
 * <p>It fails in a lump or a square bar, which has no two sides. The surface may fork there, or end short of the skin.
 */
@NullMarked
package org.thinwall.mesh.chordal;

import org.jspecify.annotations.NullMarked;
