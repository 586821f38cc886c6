/**
 * What all meshers share: the settings, the draft that becomes the stored mesh, and Gmsh as a separate process.
 */
@NullMarked
package org.thinwall.mesh.surface;

import org.jspecify.annotations.NullMarked;
