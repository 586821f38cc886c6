/**
 * Finds the plates that are ribs (Lai et al., 4.2). Each has its two end faces, its shell faces and its outline.
 *
 * <h2>Steps</h2>
 *
 * <p>{@link org.thinwall.ribs.recognition.RibRecognition} runs them.
 *
 * <ol>
 *   <li>{@code EdgePairFinder} finds the pairs of parallel convex edges on each face (4.2.1).
 *   <li>{@code EndFaceFinder} walks from each pair down to the faces on either side, past fillets and chamfers. Each
 *       two such faces are an {@code EndFacePair}.
 *   <li>{@code EndFaceRules} puts those to the paper's six rules (4.2.2). Ours waive or relax the first four. Each rule
 *       is asked of all candidates before the next, so a face's last refusal in the trace is the furthest that it got.
 *   <li>{@code ShellFaceFinder} gathers the shell faces (4.2.3), and chains the pieces of a curved rib.
 *   <li>{@code RibFilter} turns down the plates that are walls, lips, blocks, pads, lugs or tubes, by their
 *       {@code PlateSizes} and face types (ours).
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <ul>
 *   <li>A rib needs a shell face with two parallel convex edges. One that ends in a knife edge, or that joins two walls
 *       and has no free side, is missed.
 *   <li>So is a rib with more than two fillets or chamfers between its top and an end face, or with more taper than
 *       {@code ribSideAngle}.
 *   <li>Where face types are known, a rib whose end faces were not typed as protrusion is turned down.
 * </ul>
 */
@NullMarked
package org.thinwall.ribs.recognition;

import org.jspecify.annotations.NullMarked;
