package org.thinwall.mesh.boundary;

/** The surface that is being meshed, with what is known of the part and the tools that change it. */
record Workpiece(Surface surface, Editor editor, CadSurface cad, Projection projection, Walls walls, Sizes sizes) {}
