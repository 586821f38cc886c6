/** Meshes the faces of a mid-surface. It also has what all meshers share: the settings, the draft mesh and Gmsh. */
@NullMarked
package org.thinwall.mesh.surface;

import org.jspecify.annotations.NullMarked;
