#include "trim/surface_fitter.h"

#include <ElSLib.hxx>
#include <GCE2d_MakeCircle.hxx>
#include <GeomAPI_PointsToBSplineSurface.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Plane.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <algorithm>
#include <optional>

#include "common/shapes.h"

namespace thinwall {
namespace {

using Fit = std::optional<FittedSurface>;

// The radius and the height of a point.
gp_XY inMeridian(const gp_Ax3& frame, const gp_XYZ& point) {
    const gp_XYZ offset = point - frame.Location().XYZ();
    return {offset.CrossMagnitude(frame.Direction().XYZ()), offset.Dot(frame.Direction().XYZ())};
}

class SurfaceFitter {
public:
    SurfaceFitter(const OffsetFace& face, double rounding)
        : tolerance(face.tolerance),
          rounding(rounding),
          bounds(face.bounds),
          rows(face.rows),
          columns(face.grid.size() / face.rows) {
        std::transform(face.grid.begin(), face.grid.end(), std::back_inserter(grid), toXyz);
    }

    Fit plane() const {
        const gp_XYZ& middle = grid[rows / 2 * columns + columns / 2];
        const gp_XYZ normal = (middle - grid.front()) ^ (grid[columns - 1] - grid.front());
        if (normal.Modulus() < rounding * rounding ||
            !fits([&](const gp_XYZ& point) { return (point - middle).Dot(normal.Normalized()); })) {
            return std::nullopt;
        }
        const gp_Pln plane(middle, normal);
        const auto uvOf = [plane](const OffsetPoint& at) {
            double u, v;
            ElSLib::Parameters(plane, toXyz(at.point), u, v);
            return gp_Pnt2d(u, v);
        };
        return FittedSurface{new Geom_Plane(plane), uvOf};
    }

    Fit coaxialWith(const BRepAdaptor_Surface& base) const {
        switch (base.GetType()) {
            case GeomAbs_Cylinder:
                return cone(base.Cylinder().Position());
            case GeomAbs_Cone:
                return cone(base.Cone().Position());
            case GeomAbs_Sphere:
                return torus(base.Sphere().Position(), 0);
            case GeomAbs_Torus:
                return torus(base.Torus().Position(), base.Torus().MajorRadius());
            case GeomAbs_SurfaceOfRevolution:
                return revolved(base.AxeOfRevolution());
            default:
                return std::nullopt;
        }
    }

    FittedSurface spline() const {
        TColgp_Array2OfPnt points(1, rows, 1, columns);
        for (int i = 0; i < rows * columns; i++) {
            points(1 + i / columns, 1 + i % columns) = grid[i];
        }
        GeomAPI_PointsToBSplineSurface fitted;
        fitted.Interpolate(points, Approx_IsoParametric);
        const auto uvOf = [low = bounds.min, high = bounds.max](const OffsetPoint& at) {
            return gp_Pnt2d((at.uv.u - low.u) / (high.u - low.u), (at.uv.v - low.v) / (high.v - low.v));
        };
        return {fitted.Surface().get(), uvOf};
    }

private:
    const double tolerance, rounding;
    const UvBox bounds;
    const int rows, columns;
    std::vector<gp_XYZ> grid;

    template <typename Error>
    bool fits(Error error) const {
        return std::all_of(grid.begin(), grid.end(),
                           [&](const gp_XYZ& point) { return std::abs(error(point)) <= tolerance; });
    }

    // Files hold cones, spheres and above all knuckles, whose tori would cross their axis, as revolved curves.
    Fit revolved(const gp_Ax1& axis) const {
        const gp_XYZ radial =
            axis.Direction().XYZ() ^ (grid[columns / 2] - axis.Location().XYZ()) ^ axis.Direction().XYZ();
        if (radial.Modulus() < tolerance) {
            return std::nullopt;
        }
        const gp_Ax3 frame = gp_Ax3(axis.Location(), axis.Direction(), radial).Rotated(axis, -bounds.min.u);
        const Fit straight = cone(frame);
        return straight ? straight : revolvedArc(frame);
    }

    Fit revolvedArc(const gp_Ax3& frame) const {
        const GCE2d_MakeCircle arc(inMeridian(frame, grid.front()), inMeridian(frame, grid[columns / 2]),
                                   inMeridian(frame, grid[columns - 2]));
        if (!arc.IsDone() || arc.Value()->Location().X() < -tolerance) {
            return std::nullopt;
        }
        const double major = arc.Value()->Location().X() < tolerance ? 0 : arc.Value()->Location().X();
        const gp_Ax3 base = frame.Translated(gp_Vec(frame.Direction()) * arc.Value()->Location().Y());
        const auto latitudeOf = [base, major](const gp_XYZ& point) {
            return std::atan2(inMeridian(base, point).Y(), inMeridian(base, point).X() - major);
        };
        Fit fit = torus(base, major);
        if (fit) {
            fit->uvOf = [latitudeOf, centre = latitudeOf(grid[columns / 2])](const OffsetPoint& at) {
                return gp_Pnt2d(at.uv.u, centre + std::remainder(latitudeOf(toXyz(at.point)) - centre, 2 * M_PI));
            };
        }
        return fit;
    }

    // Or a cylinder.
    Fit cone(const gp_Ax3& frame) const {
        const gp_XY start = inMeridian(frame, grid.front()), ruling = inMeridian(frame, grid[columns - 1]) - start;
        if (std::abs(ruling.Y()) < tolerance ||
            !fits([&](const gp_XYZ& point) { return (inMeridian(frame, point) - start) ^ ruling.Normalized(); })) {
            return std::nullopt;
        }
        const gp_Ax3 base = frame.Translated(gp_Vec(frame.Direction()) * start.Y());
        const double semiAngle = std::abs(ruling.X()) < rounding ? 0 : std::atan(ruling.X() / ruling.Y());
        const auto uvOf = [base, semiAngle](const OffsetPoint& at) {
            return gp_Pnt2d(at.uv.u, inMeridian(base, toXyz(at.point)).Y() / std::cos(semiAngle));
        };
        return semiAngle == 0 ? FittedSurface{new Geom_CylindricalSurface(base, start.X()), uvOf}
                              : FittedSurface{new Geom_ConicalSurface(base, semiAngle, start.X()), uvOf};
    }

    // A sphere if the major radius is 0.
    Fit torus(const gp_Ax3& frame, double major) const {
        const auto minorOf = [&](const gp_XYZ& point) {
            return (inMeridian(frame, point) - gp_XY(major, 0)).Modulus();
        };
        const double minor = minorOf(grid[grid.size() / 2]);
        if (!fits([&](const gp_XYZ& point) { return minorOf(point) - minor; })) {
            return std::nullopt;
        }
        const auto uvOf = [](const OffsetPoint& at) { return gp_Pnt2d(at.uv.u, at.uv.v); };
        return major == 0 ? FittedSurface{new Geom_SphericalSurface(frame, minor), uvOf}
                          : FittedSurface{new Geom_ToroidalSurface(frame, major, minor), uvOf};
    }
};

}  // namespace

FittedSurface fitSurface(const OffsetFace& face, const BRepAdaptor_Surface& base, const Tolerances& tolerances) {
    const SurfaceFitter fitter(face, tolerances.rounding());
    if (const Fit plane = fitter.plane()) {
        return *plane;
    }
    const Fit coaxial = fitter.coaxialWith(base);
    return coaxial ? *coaxial : fitter.spline();
}

}  // namespace thinwall
