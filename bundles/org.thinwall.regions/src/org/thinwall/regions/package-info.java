/**
 * Cuts a part into solids with the slicing faces that earlier stages have made.
 *
 * <p>The regions always add up to the part. A cut that fails costs only its own region, which stays in the residual;
 * the
 * result is then {@code partial}, and names that region. The result is a {@code RegionResult} in the model.
 */
@NullMarked
package org.thinwall.regions;

import org.jspecify.annotations.NullMarked;
