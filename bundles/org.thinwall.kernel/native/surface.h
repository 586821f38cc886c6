// The exact normal and curvatures of a face.
#pragma once

#include <BRepAdaptor_Surface.hxx>
#include <BRepLProp_SLProps.hxx>
#include <TopoDS_Face.hxx>
#include <cmath>
#include <utility>

namespace thinwall {

// The normal points out of the material, and a convex face has positive curvature. Where the surface has no normal,
// all but the point is zero.
struct SurfacePoint {
    gp_XYZ point, normal, bend;
    double curvature = 0, crossCurvature = 0;

    // Euler's formula, for a unit tangent.
    double curvatureAlong(const gp_XYZ& tangent) const {
        const double share = std::pow(tangent.Dot(bend), 2);
        return share * curvature + (1 - share) * crossCurvature;
    }
};

class Surface {
public:
    explicit Surface(const TopoDS_Face& face)
        : adaptor(face, false),
          firstOrder(adaptor, 1, 1e-9),
          properties(adaptor, 2, 1e-9),
          sign(face.Orientation() == TopAbs_REVERSED ? -1 : 1) {}

    GeomAbs_SurfaceType type() const { return adaptor.GetType(); }

    gp_XYZ normalAt(const gp_XY& uv) {
        firstOrder.SetParameters(uv.X(), uv.Y());
        return firstOrder.IsNormalDefined() ? firstOrder.Normal().XYZ() * sign : gp_XYZ();
    }

    SurfacePoint at(const gp_XY& uv) {
        properties.SetParameters(uv.X(), uv.Y());
        SurfacePoint found;
        found.point = properties.Value().XYZ();
        if (!properties.IsNormalDefined()) {
            return found;
        }
        found.normal = properties.Normal().XYZ() * sign;
        if (properties.IsCurvatureDefined()) {
            gp_Dir most, least;
            properties.CurvatureDirections(most, least);
            found.curvature = -sign * properties.MaxCurvature();
            found.crossCurvature = -sign * properties.MinCurvature();
            found.bend = most.XYZ();
            if (std::abs(found.crossCurvature) > std::abs(found.curvature)) {
                std::swap(found.curvature, found.crossCurvature);
                found.bend = least.XYZ();
            }
        }
        return found;
    }

private:
    BRepAdaptor_Surface adaptor;
    BRepLProp_SLProps firstOrder, properties;
    double sign;
};

}  // namespace thinwall
