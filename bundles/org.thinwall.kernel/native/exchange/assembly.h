// Walks the assembly tree of a model.
#pragma once

#include "exchange/model.h"

namespace thinwall {

// The distinct solids, each with its placements.
std::vector<ModelSolid> distinctSolidsOf(const Model& model);

// All faces, at all their placements. It fails if there is none.
std::vector<TopoDS_Shape> facesOf(const Model& model);

// The faces that lie in no solid, at all their placements.
std::vector<TopoDS_Shape> looseFacesOf(const Model& model);

}  // namespace thinwall
