// Moves shapes that lie far away to the origin. In site coordinates a double is coarser than the kernel's tolerance.
#pragma once

#include <TopoDS_Shape.hxx>
#include <gp_Trsf.hxx>

namespace thinwall {

gp_Trsf translation(const gp_XYZ& by);

// A shape in coordinates that count from another origin. The curves and surfaces themselves are moved, since the
// kernel would evaluate a placed shape where it was defined.
TopoDS_Shape relativeTo(const gp_XYZ& origin, const TopoDS_Shape& shape);

}  // namespace thinwall
