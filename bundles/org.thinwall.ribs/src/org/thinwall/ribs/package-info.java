/**
 * Recognises ribs and decomposes them into segments and junctions, after Lai et al. (2018), sections 4.2 and 4.3.
 *
 * <p>The result, a {@code RibResult}, holds each segment with its faces and dimensions, each junction with its
 * segments, and a class for every protrusion. Later stages get the slicing faces through
 * {@link org.thinwall.ribs.Ribs}. The solid is not cut here.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>The <em>end faces</em> of a rib are its two large sides, as the paper names them.
 *   <li>Its <em>shell faces</em> are the narrow faces between those: its top and its free ends.
 *   <li>Its <em>base faces</em> are those that it stands on, and its <em>root</em> is where it meets them.
 *   <li>A <em>plate</em> is the material between two end faces, before it is known to be a rib or is divided.
 *   <li>A <em>junction</em> is the paper's transition region, and a <em>segment</em> the rib between junctions or ends.
 *   <li>A <em>wall</em> is the part's own thin wall, which ribs stand on. "Thickness" alone is that of the rib.
 * </ul>
 *
 * <h2>Steps</h2>
 *
 * <p>{@link org.thinwall.ribs.RibStage} runs them, as in the paper's figure 4. Each package lists its own steps and
 * limits. The stage {@code graph} has done section 4.1.
 *
 * <ol>
 *   <li>{@code recognition.RibRecognition} finds the plates that are ribs (4.2).
 *   <li>{@code decomposition.RibDecomposition} divides them into segments and junctions (4.3).
 *   <li>{@code design.MouldingCheck} holds each segment against the rules of moulding (ours).
 *   <li>{@code design.ProtrusionClassifier} classes every protrusion (ours).
 * </ol>
 */
@NullMarked
package org.thinwall.ribs;

import org.jspecify.annotations.NullMarked;
