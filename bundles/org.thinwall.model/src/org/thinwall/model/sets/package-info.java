/**
 * The named sets of a mesh: the sides of elements that they hold, and the labels that they get in a solver's deck.
 *
 * <p>A name is any text, and is stored as it was given. Only its label is written into a mesh file.
 */
@NullMarked
package org.thinwall.model.sets;

import org.jspecify.annotations.NullMarked;
