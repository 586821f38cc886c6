// Builds the untrimmed patches of a mid-surface.
#pragma once

#include "api/trim.h"
#include "booleans/deadline.h"
#include "common/tolerances.h"
#include "evaluate/shape_evaluator.h"

namespace thinwall {

// A face for each patch, sewn to the others of its group. One that cannot be built is null, and leaves a hole which the
// validation reports.
std::vector<TopoDS_Shape> buildPatches(const std::vector<UntrimmedPatch>& patches, const ShapeEvaluator& solid,
                                       double wall, const Tolerances& tolerances, Deadline& deadline);

}  // namespace thinwall
