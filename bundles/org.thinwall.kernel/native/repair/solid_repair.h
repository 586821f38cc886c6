// Finds the solids of a model, and repairs them.
#pragma once

#include "exchange/model.h"

namespace thinwall {

// Fills in its list of solids. If it has none, its loose faces are sewn into some.
Model withSolids(Model model);

// Sews it if it has a free edge, and then heals it if it is invalid.
void repair(const Model& model, ModelSolid& solid);

}  // namespace thinwall
