// Keeps the names of faces through a repair that numbers the faces anew.
#pragma once

#include <TopoDS_Shape.hxx>
#include <string>
#include <vector>

namespace thinwall {

// Sewing and healing hardly move a face. So each face has the name of the old one with the nearest centroid and size.
std::vector<std::string> namesAfterRepair(const TopoDS_Shape& before, const std::vector<std::string>& names,
                                          const TopoDS_Shape& after);

}  // namespace thinwall
