/**
 * Divides webs into segments and junctions, and finds the faces that slice them from the part (Lai et al., 4.3).
 *
 * <p>The paper divides loops on the shell faces. We divide each web's outline in its chart, and take the loops from
 * that, so a rib with several shell faces stays one segment and a curved rib needs no other code.
 */
@NullMarked
package org.thinwall.ribs.decomposition;

import org.jspecify.annotations.NullMarked;
