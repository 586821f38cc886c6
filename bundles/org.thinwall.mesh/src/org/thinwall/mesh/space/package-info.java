/** Searches in space, and the geometry of triangles, for the solid mesher. */
@NullMarked
package org.thinwall.mesh.space;

import org.jspecify.annotations.NullMarked;
