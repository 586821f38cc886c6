/**
 * What our own rules measure on a shell, and the two votes that they hold with it.
 *
 * <ol>
 *   <li>{@code Borders} looks past fillets and chamfers, to the edges that the faces would share without them.
 *   <li>{@code Views} casts rays through the air, and {@code Sections} through the material just under each face.
 *   <li>{@code SideEvidence} fills the ballot on inner or outer. The paper's separation is one clue among others.
 *   <li>The paper's later steps run on those sides, and propose a type for each face.
 *   <li>{@code TypeEvidence} fills the ballot on the type, from those proposals, the measurements and the {@code
 *       Sides}. {@code MaterialEvidence} and {@code BorderEvidence} add to it.
 *   <li>{@code RimProfile} and {@code Concavities} read the kind of shell from the types.
 * </ol>
 *
 * <p>{@link org.thinwall.faces.evidence.FaceVotes} runs these steps. Lengths are measured in wall thicknesses, and a
 * setting marks the middle of a ramp rather than a sharp limit, so that a small change of shape moves few points.
 */
@NullMarked
package org.thinwall.faces.evidence;

import org.jspecify.annotations.NullMarked;
