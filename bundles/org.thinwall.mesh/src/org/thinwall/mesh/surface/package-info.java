/** Puts nodes on the edges of a body, and polygons on its faces. */
@NullMarked
package org.thinwall.mesh.surface;

import org.jspecify.annotations.NullMarked;
