/**
 * Builds a connected mid-surface from the face pairs, or takes a given one, and validates it.
 *
 * <p>A surface with any fault is never reported as valid, and material that has no surface is listed with its volume.
 */
@NullMarked
package org.thinwall.midsurface;

import org.jspecify.annotations.NullMarked;
