// Tessellates shapes with OpenCascade, which stores the triangles in their faces.
#pragma once

#include <TopoDS_Shape.hxx>

namespace thinwall {

// How closely triangles follow a face: in millimetres, and in radians. An edge turns by half the angle between two
// points.
struct Fineness {
    double deflection;
    double angle;

    // A fortieth of the mean wall thickness, within bounds that follow the size of the part.
    static Fineness ofPart(double volume, double area);
    // The same with a finer angle, since meshes are sized from the edges of pieces and of mid-surfaces.
    static Fineness ofPieces(double volume, double area);
};

void tessellate(const TopoDS_Shape& shape, const Fineness& fineness);

}  // namespace thinwall
