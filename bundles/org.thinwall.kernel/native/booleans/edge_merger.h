// Merges the edges that a Boolean has split without cutting anything there.
#pragma once

#include <TopoDS_Shape.hxx>

namespace thinwall {

// The vertices that the shape had before the Boolean are kept.
TopoDS_Shape mergeSplitEdges(const TopoDS_Shape& shape, const TopoDS_Shape& before);

}  // namespace thinwall
