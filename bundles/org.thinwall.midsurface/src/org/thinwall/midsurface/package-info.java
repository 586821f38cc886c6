/**
 * Builds a connected mid-surface from the face pairs, or reads a given one, and validates it after Kulkarni et al.
 *
 * <p>A surface with any fault is never reported as valid, and material that has no surface is listed with its volume.
 *
 * <ol>
 *   <li>The package {@code construction} builds the surface. It is ours, since the paper builds none.
 *   <li>The package {@code validation} compares the surface with its solid.
 *   <li>{@code MidsurfaceReporter} writes both into the study's model.
 * </ol>
 */
@NullMarked
package org.thinwall.midsurface;

import org.jspecify.annotations.NullMarked;
