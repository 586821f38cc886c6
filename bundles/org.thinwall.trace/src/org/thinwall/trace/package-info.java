/**
 * The decision log: rules, and the record of every decision that an algorithm takes with them.
 *
 * <ol>
 *   <li>An algorithm declares each {@link org.thinwall.trace.Rule} once, with the section of its paper.
 *   <li>It asks the rule through a {@link org.thinwall.trace.Recorder}. A {@code Check} collects the conditions, each a
 *       {@code Term}: a measured value and its {@code Limit}. A {@code Note} records work that has no condition.
 *   <li>The recorder writes each {@code Event} as it answers: steps, decisions, ray casts and changes of
 *       {@code Labels}.
 *   <li>A {@link org.thinwall.trace.Trace} reads those bytes back, and the package {@code query} asks questions of it.
 * </ol>
 *
 * <p>The bytes describe themselves, with each rule's sentence and each label's colour, so a reader needs no code of the
 * algorithm. They hold no time and no address, so equal runs give equal bytes. A stream that was cut off reads up to
 * its last whole event. Rays and figures are stored in single precision, so they serve only for display.
 */
@NullMarked
package org.thinwall.trace;

import org.jspecify.annotations.NullMarked;
