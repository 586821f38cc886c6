/**
 * Meshes the regions or the mid-surface of a part. Gmsh, as a separate process, gives the free quadrilaterals and the
 * tetrahedra.
 *
 * <p>Each edge and each face is meshed once, so neighbours share their nodes. No element of a result is inverted.
 */
@NullMarked
package org.thinwall.mesh;

import org.jspecify.annotations.NullMarked;
