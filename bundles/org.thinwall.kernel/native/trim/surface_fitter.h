// Finds the plainest surface through the grid of points of an offset face.
#pragma once

#include <BRepAdaptor_Surface.hxx>
#include <Geom_Surface.hxx>
#include <functional>

#include "api/trim.h"
#include "common/tolerances.h"

namespace thinwall {

struct FittedSurface {
    Handle(Geom_Surface) surface;
    // A point's parameters on that surface.
    std::function<gp_Pnt2d(const OffsetPoint&)> uvOf;
};

// A plane, else a cylinder, cone, sphere or torus about the axis of the base face, else a B-spline.
FittedSurface fitSurface(const OffsetFace& face, const BRepAdaptor_Surface& base, const Tolerances& tolerances);

}  // namespace thinwall
