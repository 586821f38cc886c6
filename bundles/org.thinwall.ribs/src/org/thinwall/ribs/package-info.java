/**
 * Ribs, after Lai et al., sections 4.2 and 4.3.
 *
 * <p>{@link org.thinwall.ribs.RibStage} reads like the paper's figure 4: package {@code recognition} finds the ribs,
 * and
 * {@code decomposition} divides them into segments and junctions. Package {@code design} then measures them for the
 * moulder and names the other protrusions. The result is a {@code RibResult} in the model.
 */
@NullMarked
package org.thinwall.ribs;

import org.jspecify.annotations.NullMarked;
