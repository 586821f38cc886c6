#include "describe/surface_sampler.h"

#include <cmath>
#include <utility>

#include "common/shapes.h"

namespace thinwall {

SurfaceSampler::SurfaceSampler(const TopoDS_Face& face)
    : surface(face, false),
      firstOrder(surface, 1, NULL_DERIVATIVE),
      secondOrder(surface, 2, NULL_DERIVATIVE),
      sign(face.Orientation() == TopAbs_REVERSED ? -1 : 1) {}

SurfaceKind SurfaceSampler::kind() const {
    switch (surface.GetType()) {
        case GeomAbs_Plane:
            return SurfaceKind::PLANE;
        case GeomAbs_Cylinder:
            return SurfaceKind::CYLINDER;
        case GeomAbs_Cone:
            return SurfaceKind::CONE;
        case GeomAbs_Sphere:
            return SurfaceKind::SPHERE;
        case GeomAbs_Torus:
            return SurfaceKind::TORUS;
        case GeomAbs_BezierSurface:
        case GeomAbs_BSplineSurface:
            return SurfaceKind::SPLINE;
        default:
            return SurfaceKind::OTHER;
    }
}

gp_XYZ SurfaceSampler::normalAt(const gp_XY& uv) {
    firstOrder.SetParameters(uv.X(), uv.Y());
    return firstOrder.IsNormalDefined() ? firstOrder.Normal().XYZ() * sign : gp_XYZ();
}

Probe SurfaceSampler::probeAt(const gp_XY& uv) {
    secondOrder.SetParameters(uv.X(), uv.Y());
    Probe probe;
    probe.point = toVec3(secondOrder.Value().XYZ());
    if (!secondOrder.IsNormalDefined()) {
        return probe;
    }
    probe.normal = toVec3(secondOrder.Normal().XYZ() * sign);
    if (secondOrder.IsCurvatureDefined()) {
        gp_Dir most, least;
        secondOrder.CurvatureDirections(most, least);
        probe.curvature = -sign * secondOrder.MaxCurvature();
        probe.crossCurvature = -sign * secondOrder.MinCurvature();
        probe.bend = toVec3(most.XYZ());
        if (std::abs(probe.crossCurvature) > std::abs(probe.curvature)) {
            std::swap(probe.curvature, probe.crossCurvature);
            probe.bend = toVec3(least.XYZ());
        }
    }
    return probe;
}

double curvatureAlong(const Probe& probe, const gp_XYZ& tangent) {
    const double squaredCosine = std::pow(tangent.Dot(toXyz(probe.bend)), 2);
    return squaredCosine * probe.curvature + (1 - squaredCosine) * probe.crossCurvature;
}

}  // namespace thinwall
