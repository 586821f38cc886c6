/**
 * The cutting faces of sheets (Sun et al., 2.3), and of the long-slender strips between them.
 *
 * <p>A cutting face runs along an edge of the part only if that is a true line or circle. Anywhere else it is offset,
 * so that the kernel never has to intersect faces that almost touch.
 */
@NullMarked
package org.thinwall.sheets.cutting;

import org.jspecify.annotations.NullMarked;
