// The exact normal and curvatures of a face.
#pragma once

#include <BRepAdaptor_Surface.hxx>
#include <BRepLProp_SLProps.hxx>
#include <TopoDS_Face.hxx>

#include "api/brep.h"

namespace thinwall {

// The normal points out of the material, and a convex face has positive curvature. Where the surface has no normal,
// all but the point is zero.
class SurfaceSampler {
public:
    explicit SurfaceSampler(const TopoDS_Face& face);

    SurfaceKind kind() const;
    gp_XYZ normalAt(const gp_XY& uv);
    Probe probeAt(const gp_XY& uv);

private:
    BRepAdaptor_Surface surface;
    BRepLProp_SLProps firstOrder, secondOrder;
    double sign;
};

// Euler's formula, for a unit tangent.
double curvatureAlong(const Probe& probe, const gp_XYZ& tangent);

// A derivative that is shorter than this gives no direction.
constexpr double NULL_DERIVATIVE = 1e-9;

}  // namespace thinwall
