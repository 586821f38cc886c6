/**
 * The stages that mesh a solid or its mid-surface. Gmsh, as a separate process, gives the free quadrilaterals and the
 * tetrahedra. Whatever a stage makes passes through the gate, which sets its status.
 */
@NullMarked
package org.thinwall.mesh;

import org.jspecify.annotations.NullMarked;
