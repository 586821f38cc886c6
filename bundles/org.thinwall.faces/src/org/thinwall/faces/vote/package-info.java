/**
 * A weighted vote that settles one question for all faces together. It knows nothing of shells.
 *
 * <ol>
 *   <li>A {@link org.thinwall.faces.vote.Ballot} holds the evidence. A clue is a statement about one face, such as "is
 *       upright", which is true to a degree. A relation ties a face to others, such as those at its convex edges.
 *   <li>{@link org.thinwall.faces.vote.Weights} say how many points each statement gives to each answer.
 *   <li>A {@link org.thinwall.faces.vote.Vote} adds up each face's points, and turns them into shares. In each further
 *       round a face also gets points for the shares that the faces tied to it hold. This is mean-field inference in a
 *       conditional random field. A marginal measurement brings few points, so it cannot turn a group of faces.
 *   <li>{@link org.thinwall.faces.vote.Verdicts} record each face's outcome, with the strongest evidence either way.
 * </ol>
 *
 * <p>The weights are fitted to labelled parts by {@code FitWeights} in the tests, which must be run again when a
 * statement is added, reworded or measured differently.
 */
@NullMarked
package org.thinwall.faces.vote;

import org.jspecify.annotations.NullMarked;
