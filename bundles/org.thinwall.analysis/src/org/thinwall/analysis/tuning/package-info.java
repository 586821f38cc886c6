/**
 * Finds the settings that fit the marks in some studies best.
 *
 * <ol>
 *   <li>Each number among the settings of the marked stages offers a few moves: back to its default, and up and down.
 *   <li>Every move is tried alone on the studies that have a wrong answer. Those that mend most are shortlisted.
 *   <li>The best move of the shortlist is taken, again and again, while it mends more marks than it breaks. A move
 *       back to a default need only do no harm, since two wrong settings may hide each other.
 *   <li>A move that turns out to be needless is taken back.
 *   <li>The search is repeated with each study left out, and its result scored on that study.
 * </ol>
 *
 * <p>A study is run once for each set of settings, so the repeated searches cost little. The weights of the votes on
 * faces are no settings, and stay as they are.
 */
@NullMarked
package org.thinwall.analysis.tuning;

import org.jspecify.annotations.NullMarked;
