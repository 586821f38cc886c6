/**
 * Our own measurements of a shell, and the two votes that settle each face's side and type. The paper's answers are one
 * clue among many, so one wrong edge in its parting line does not spoil the whole part.
 *
 * <h2>Steps</h2>
 *
 * <p>{@link org.thinwall.faces.evidence.FaceVotes} runs them.
 *
 * <ol>
 *   <li>{@code ShellMeasurements} measures once for both votes. {@code UnblendedEdges} finds the edges that the faces
 *       would share without fillets and chamfers, {@code FaceSizes} takes widths and slopes, {@code FaceVisibility}
 *       casts rays through the air, and {@code SectionChords} through the material just under each face.
 *   <li>{@code SideEvidence} fills the ballot on inner or outer. The vote gives the {@code SideProbabilities}.
 *   <li>The paper's steps 4.2 to 4.4 run on those sides, and propose a type for each face.
 *   <li>{@code TypeEvidence} fills the ballot on the type, with {@code PartingLoops}. {@code MaterialEvidence} adds to
 *       it with {@code ReliefHeights} and {@code IsolatedFeatures}, and so does {@code EdgeEvidence}.
 *   <li>{@code RimProfileClassifier} and {@code ConcaveTypeClassifier} read the kind of shell from the types.
 * </ol>
 *
 * <h2>The numbers</h2>
 *
 * <p>Each statement is true to a degree, which a {@code Ramp} takes from a measurement, so that a small change of shape
 * moves few points. A setting marks the middle of a ramp. Lengths are in wall thicknesses. The ends of a ramp define
 * its statement and stand beside it or in a constant; the weights are fitted to them, so a change to one needs a new
 * fit.
 *
 * <h2>Where it fails</h2>
 *
 * <p>Evidence is weak where both sides of a wall are equally exposed, as on a nearly flat lid, and where the wall
 * thickness varies widely, since one nominal thickness scales all lengths.
 */
@NullMarked
package org.thinwall.faces.evidence;

import org.jspecify.annotations.NullMarked;
