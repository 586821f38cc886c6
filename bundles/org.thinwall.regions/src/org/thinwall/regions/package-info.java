/**
 * Cuts a part into solids with the cutting faces that earlier stages have made.
 *
 * <p>The regions always add up to the part, and neighbours share their faces. A cut that fails costs only its own
 * region, which stays in the residual; the result is then {@code partial}, and names that region.
 */
@NullMarked
package org.thinwall.regions;

import org.jspecify.annotations.NullMarked;
