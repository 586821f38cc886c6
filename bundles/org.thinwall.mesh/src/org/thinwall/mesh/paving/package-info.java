/**
 * Meshes a rough mid-surface with quadrilaterals, whichever route it came by.
 *
 * <p>It promises one piece of elements that share whole edges and face the same way, with their nodes midway through
 * the walls. All steps edit one {@code MidMesh} of triangles, in which a quadrilateral is a pair. {@code WallGauge}
 * measures the solid by rays, so no step needs the surface's parameters.
 *
 * <ol>
 *   <li>{@code MidMeshCleaner} absorbs detail under the least size by edge collapses (quadrics after Garland and
 *       Heckbert, 1997), removes double layers, closes gaps, bridges breaks, centres the nodes and marks the creases.
 *   <li>{@code NodePlacer} puts new nodes on the borders, junctions and creases, in a ring round each hole, and in rows
 *       over the patches. {@code OldNodeRemover} removes the old ones.
 *   <li>{@code QuadPairing} pairs the triangles, and {@code Smoother} and {@code LocalRemesher} lower the
 *       {@code ElementCost} by local edits.
 *   <li>If too many triangles are left, {@code TriangleCutter} cuts some into quadrilaterals.
 * </ol>
 *
 * <p>A piece that shares no edge with the largest one is left out. Borders and steps come out ragged where the detail
 * is about as large as the least size.
 */
@NullMarked
package org.thinwall.mesh.paving;

import org.jspecify.annotations.NullMarked;
