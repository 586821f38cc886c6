// Finds the pcurves of a B-spline face, which many STEP files leave out.
#pragma once

#include <TopoDS_Face.hxx>

#include "common/tolerances.h"

namespace thinwall {

// It takes the plain cases only, and is several times quicker at them than OpenCascade, which gets the rest.
void storeSplinePcurves(const TopoDS_Face& face, const Tolerances& tolerances);

}  // namespace thinwall
