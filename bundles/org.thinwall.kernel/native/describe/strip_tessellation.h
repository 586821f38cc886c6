// Tessellates a face that OpenCascade has given up on, so that no ray passes through it.
#pragma once

#include <Poly_Triangulation.hxx>
#include <TopoDS_Face.hxx>

#include "describe/tessellation.h"

namespace thinwall {

// The face is cut along a line of equal v through each point of its edges, and each strip is filled between every
// other pair of edges that cross it. That needs no valid outline: loops may touch or cross. The edges keep the points
// that they have in the neighbouring faces, so no crack opens. The triangles are slender, and of no use to a mesher.
// The nodes are in the coordinates of the placed face. There are none if the face has no area.
Handle(Poly_Triangulation) tessellateInStrips(const TopoDS_Face& face, const Fineness& fineness);

}  // namespace thinwall
