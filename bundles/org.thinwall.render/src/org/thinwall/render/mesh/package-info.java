/** Draws finite-element results: the skin of a mesh, and a mode's shape as a fringe plot. */
@NullMarked
package org.thinwall.render.mesh;

import org.jspecify.annotations.NullMarked;
