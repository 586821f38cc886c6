/**
 * What a designer asks of the ribs and the other protrusions. None of it is in the paper.
 *
 * <ol>
 *   <li>{@code MouldingCheck} measures the wall under each segment with rays, and flags a thick root, a great height
 *       and too little draft. Where no ray crosses a wall, it takes the part's usual wall thickness.
 *   <li>{@code ProtrusionClassifier} joins segments into ribs. It classes each other group of protrusion faces as a
 *       tube, a column, a block or other, by its {@code ProtrusionShape}.
 * </ol>
 *
 * <p>Protrusions that touch each other, such as two joined bosses, are classed as one. A part without face types gets
 * only its ribs classed.
 */
@NullMarked
package org.thinwall.ribs.design;

import org.jspecify.annotations.NullMarked;
