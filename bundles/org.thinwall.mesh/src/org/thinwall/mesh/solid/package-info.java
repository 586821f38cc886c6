/**
 * Meshes a solid: first its boundary, in the package {@code boundary}, and then its inside, in {@code volume}. This
 * package reads the settings, and turns the mesh into a result: it bends the edges onto the B-rep, gives each element
 * its region and its faces, and lists what was suppressed.
 */
@NullMarked
package org.thinwall.mesh.solid;

import org.jspecify.annotations.NullMarked;
