// Where a wall stands free on another, their common edge ends within a face. STEP cannot hold such an internal edge, so
// it is extended to the next edge, which splits the face.
#pragma once

#include <TopTools_ListOfShape.hxx>
#include <TopoDS_Face.hxx>
#include <functional>

namespace thinwall {

// The same face with only those of its internal edges that pass a test, and with no lone vertex, which the tessellator
// fails on.
TopoDS_Shape withInternalEdges(const TopoDS_Shape& face, const std::function<bool(const TopoDS_Shape&)>& isNeeded);
TopoDS_Shape withoutInternalEdges(const TopoDS_Shape& face);

// An edge onwards from each end of an internal edge that no other edge of the face reaches.
TopTools_ListOfShape extensionsOfLooseEnds(const TopoDS_Face& face);

}  // namespace thinwall
