/**
 * Writes annotated models and scores for other programs. {@link org.thinwall.export.Format} is the way in.
 *
 * <p>Corrections are applied in every format. Names and notes stay text in each: no markup, no formula, and any script.
 * A file is written whole or not at all.
 */
@NullMarked
package org.thinwall.export;

import org.jspecify.annotations.NullMarked;
