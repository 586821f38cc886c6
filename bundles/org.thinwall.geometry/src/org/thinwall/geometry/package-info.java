/**
 * Geometry that needs no CAD kernel. Lengths are millimetres, and angles degrees unless they are named radians.
 *
 * <ul>
 *   <li>In space: {@code Vec3}, {@code Ray}, {@code Plane}, {@code Box}, {@code Polyline}, and the line segment
 *       {@code Ruling}.
 *   <li>Ray casting: {@code RayCaster} over {@code TriangleMesh}es.
 *   <li>Cutting faces: a {@code CuttingFace} is planar ({@code Slice}), a surface of revolution ({@code TurnedFace}) or
 *       ruled ({@code RuledFace}).
 *   <li>In a plane, such as that of a face's UV parameters: {@code Polygons}, {@code Extents}, {@code Tiles}, and the
 *       line or arc {@code Bow}.
 *   <li>Finite elements: {@code ElementShape}.
 *   <li>Collections: the R-tree {@code SpaceIndex}, the union-find {@code Merger}, and the principal components of
 *       {@code Spread}.
 * </ul>
 *
 * <p>{@code SpaceIndex}, {@code Merger}, {@code Spread} and {@code Tiles} accumulate, and are for one thread. The other
 * types are immutable once built, and may be shared between threads.
 */
@NullMarked
package org.thinwall.geometry;

import org.jspecify.annotations.NullMarked;
