/**
 * A weighted vote that settles one question for all faces together: mean-field inference in a conditional random field.
 * It gives each face a probability for each answer, whatever the order of the faces. It is ours, and knows nothing of
 * shells.
 *
 * <h2>Steps</h2>
 *
 * <ol>
 *   <li>A {@link org.thinwall.faces.vote.Ballot} holds the evidence. A clue (a unary feature) is a statement about one
 *       face, such as "is steep", which is true to a degree. A relation (a pairwise feature) ties a face to others,
 *       such as those at its convex edges.
 *   <li>{@link org.thinwall.faces.vote.Weights} say how many points each statement gives to each answer.
 *   <li>A {@link org.thinwall.faces.vote.Vote} adds up each face's points, and turns them into probabilities. In each
 *       further round a face also gets points for the probabilities of the faces tied to it. A marginal measurement
 *       brings few points, so it cannot turn a group of faces.
 *   <li>{@link org.thinwall.faces.vote.VoteRecorder} records each face's outcome, with the strongest evidence either
 *       way.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <p>The number of rounds is fixed, so an answer travels only that many faces. The weights are fitted to labelled parts
 * by {@code FitWeights} in the tests, which must be run again when a statement is added, reworded or measured
 * differently. A statement that has no row of weights fails the stage.
 */
@NullMarked
package org.thinwall.faces.vote;

import org.jspecify.annotations.NullMarked;
