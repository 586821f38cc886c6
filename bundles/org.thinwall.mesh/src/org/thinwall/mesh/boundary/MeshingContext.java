package org.thinwall.mesh.boundary;

/** The surface that is being meshed, with what is known of the part and the tools that change it. */
record MeshingContext(
        SkinMesh surface,
        SkinEditor editor,
        CadSurface cad,
        SurfaceProjection projection,
        WallFacePairs walls,
        BoundarySizeField sizes) {}
