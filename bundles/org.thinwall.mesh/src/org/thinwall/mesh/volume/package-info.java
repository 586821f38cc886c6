/**
 * Fills a boundary mesh with hexahedra and wedges (prisms) where it can, and with pyramids and tetrahedra elsewhere.
 *
 * <p>It promises elements that share whole faces and fill the boundary exactly, up to the small moves of the skin that
 * repairs make. {@code Front} is the boundary of the space that is still empty. No pass is undone: a failure gives back
 * only the cells at its place.
 *
 * <ol>
 *   <li>{@code WallSweep} joins each triangle to its copy through the wall. {@code PrismPairing} makes hexahedra of the
 *       wedges, and {@code WallRelaxer} evens them out.
 *   <li>{@code JunctionSweep} sweeps the tubes that are left along junctions and rims.
 *   <li>{@code LayerDivider} halves the wide rows that {@code CornerRows} finds beside inside corners, and divides the
 *       swept cells if more than one layer is asked for.
 *   <li>{@code CavityFiller} covers the quadrilaterals of the front with pyramids, and has Gmsh fill each cavity.
 *   <li>{@code Optimiser} mends the poor cells by local remeshing and smoothing, for a fixed number of rounds.
 * </ol>
 *
 * <p>It fails if a cavity stays empty after five rings of swept cells have been given to it, which happens where the
 * boundary still crosses itself.
 */
@NullMarked
package org.thinwall.mesh.volume;

import org.jspecify.annotations.NullMarked;
