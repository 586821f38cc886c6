/** Fills regions with elements: by sweeping where that works, and else with tetrahedra and pyramids. */
@NullMarked
package org.thinwall.mesh.solid;

import org.jspecify.annotations.NullMarked;
