/**
 * Gives every face of a thin shell its type, after Putrayudanto et al. (2023), section 4.
 *
 * <p>Each face gets exactly one type: transition (the rim), wall, step wall, bottom, flange, protrusion or through
 * hole. The result, a {@code ShellResult}, also holds the opening direction, the wall thickness and the parting line.
 * Turning the part in space changes no type.
 *
 * <p>A <em>wall face</em> is a steep face of the shell's skin, and a <em>bottom face</em> a flat one. The length is
 * always called the <em>wall thickness</em>. The <em>tilt</em> of a face is the paper's θ_f, the angle between its
 * normal and the opening direction: 0° looks up, out of the opening, and 180° looks down.
 *
 * <h2>Steps</h2>
 *
 * <p>{@link org.thinwall.faces.FaceStage} runs them, as in the paper's figure 4. With {@code ownRules} off, steps 4 and
 * 8 are left out.
 *
 * <ol>
 *   <li>{@code shell.ThinWallCheck} decides whether the part is thin-walled (ours).
 *   <li>{@code shell.OpeningFinder} finds the direction that the paper takes to be +Z (ours).
 *   <li>{@code paper.InnerOuterSeparation} separates inner from outer faces, and finds the parting line (4.1).
 *   <li>{@code evidence.FaceVotes} weighs that answer against our measurements, and settles each face's side (ours).
 *   <li>{@code paper.TransitionFaces} finds the rim and its type (4.2).
 *   <li>{@code paper.InnerFaces} finds the inner walls, bottoms, step walls and protrusions (4.3).
 *   <li>{@code paper.OuterFaces} finds the outer walls, bottoms, flanges and protrusions (4.4).
 *   <li>{@code evidence.FaceVotes} weighs those types against our measurements, and settles each face's type (ours).
 *   <li>{@code MarkedTypes} applies the user's marks, if {@code useMarks} is on.
 *   <li>{@code ShellResultBuilder} groups the protrusion faces (4.3.4), and writes the result.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <ul>
 *   <li>A thick part, a plain plate and a closed box are not applicable.
 *   <li>There is one opening direction. A duct or a housing that opens several ways may get the wrong one, and then
 *       most types are wrong. A close second is reported as {@code unsure-opening}.
 *   <li>A shell in which no rim, no inner skin or no outer skin is found gives a partial result.
 *   <li>The votes' weights are fitted to covers, trays and bowls. Other shapes get less reliable types.
 * </ul>
 */
@NullMarked
package org.thinwall.faces;

import org.jspecify.annotations.NullMarked;
