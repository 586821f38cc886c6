/**
 * Holds a surface against its solid: by counting, after Kulkarni et al., section 3, and by casting rays.
 *
 * <p>It takes nothing on trust from the construction, so it serves for the surfaces of any program.
 */
@NullMarked
package org.thinwall.midsurface.validation;

import org.jspecify.annotations.NullMarked;
