// Builds the faces that cut a solid, and the ribbons of a mid-surface.
#pragma once

#include <TopoDS_Shape.hxx>

#include "api/geometry.h"
#include "common/tolerances.h"

namespace thinwall {

TopoDS_Shape buildCuttingFace(const CuttingFace& face, const Tolerances& tolerances);

}  // namespace thinwall
