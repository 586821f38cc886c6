// Fuses the placed solids of a model wherever they share a face or overlap.
#pragma once

#include "exchange/model.h"

namespace thinwall {

// A solid that touches no other stays as it is, with its placements. Faces keep their names, and a fused solid has the
// name of its largest member.
Model withFusedSolids(const Model& model);

}  // namespace thinwall
