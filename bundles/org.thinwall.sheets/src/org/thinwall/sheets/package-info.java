/**
 * Thin sheets and the strips between them, after Sun et al., section 2.
 *
 * <p>The stage {@code pairs} finds the face pairs and their matching outlines, and {@code sheets} their cutting faces.
 * Neither cuts anything.
 */
@NullMarked
package org.thinwall.sheets;

import org.jspecify.annotations.NullMarked;
