/**
 * Finds the webs of a part's ribs (Lai et al., 4.2). {@link org.thinwall.ribs.recognition.Recognition} lists the steps.
 * Each rule is asked of all candidates before the next, so a face's last refusal is the furthest that it got.
 */
@NullMarked
package org.thinwall.ribs.recognition;

import org.jspecify.annotations.NullMarked;
