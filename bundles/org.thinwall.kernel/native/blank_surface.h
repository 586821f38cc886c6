// The plainest surface through a grid of points that lie off a face.
#pragma once

#include <GCE2d_MakeCircle.hxx>
#include <GeomAPI_PointsToBSplineSurface.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Plane.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <functional>

#include "exact_face.h"
#include "numbers.h"

namespace thinwall {

class BlankSurface {
public:
    // The grid is even in the face's parameters, and runs along v first.
    BlankSurface(const ExactFace& face, Numbers& in)
        : tolerance(in.number()), low(in.xyz()), high(in.xyz()), rows(in.count()), grid(in.points()) {
        if (!fitPlane() && !fitTurned(face.surface)) {
            interpolate();
        }
    }

    Handle(Geom_Surface) surface;
    // Its own parameters of a point, given those on the face.
    std::function<gp_Pnt2d(const gp_XYZ& uv, const gp_Pnt& point)> parameters = [](const gp_XYZ& uv, const gp_Pnt&) {
        return gp_Pnt2d(uv.X(), uv.Y());
    };

private:
    const double tolerance;
    const gp_XYZ low, high;
    const int rows;
    const std::vector<gp_XYZ> grid;

    int columns() const { return static_cast<int>(grid.size()) / rows; }

    template <typename Error>
    bool fits(Error error) const {
        return std::all_of(grid.begin(), grid.end(),
                           [&](const gp_XYZ& point) { return std::abs(error(point)) <= tolerance; });
    }

    bool fitPlane() {
        const gp_XYZ &middle = grid[rows / 2 * columns() + columns() / 2],
                     normal = (middle - grid.front()) ^ (grid[columns() - 1] - grid.front());
        if (normal.Modulus() < 1e-12 ||
            !fits([&](const gp_XYZ& point) { return (point - middle).Dot(normal.Normalized()); })) {
            return false;
        }
        const gp_Pln plane(middle, normal);
        surface = new Geom_Plane(plane);
        parameters = [plane](const gp_XYZ&, const gp_Pnt& point) {
            double u, v;
            ElSLib::Parameters(plane, point, u, v);
            return gp_Pnt2d(u, v);
        };
        return true;
    }

    bool fitTurned(const BRepAdaptor_Surface& face) {
        switch (face.GetType()) {
            case GeomAbs_Cylinder:
                return fitCone(face.Cylinder().Position());
            case GeomAbs_Cone:
                return fitCone(face.Cone().Position());
            case GeomAbs_Sphere:
                return fitTorus(face.Sphere().Position(), 0);
            case GeomAbs_Torus:
                return fitTorus(face.Torus().Position(), face.Torus().MajorRadius());
            case GeomAbs_SurfaceOfRevolution:
                return fitRevolved(face.AxeOfRevolution());
            default:
                return false;
        }
    }

    // Files hold cones, spheres and above all knuckles, whose tori would cross their axis, as revolved curves.
    bool fitRevolved(const gp_Ax1& axis) {
        const gp_XYZ radial =
            axis.Direction().XYZ() ^ (grid[columns() / 2] - axis.Location().XYZ()) ^ axis.Direction().XYZ();
        if (radial.Modulus() < tolerance) {
            return false;
        }
        const gp_Ax3 frame = gp_Ax3(axis.Location(), axis.Direction(), radial).Rotated(axis, -low.X());
        return fitCone(frame) || fitArc(frame);
    }

    bool fitArc(const gp_Ax3& frame) {
        const gp_XY middle = meridian(frame, grid[columns() / 2]);
        const GCE2d_MakeCircle arc(meridian(frame, grid.front()), middle, meridian(frame, grid[columns() - 2]));
        if (!arc.IsDone() || arc.Value()->Location().X() < -tolerance) {
            return false;
        }
        const double major = arc.Value()->Location().X() < tolerance ? 0 : arc.Value()->Location().X();
        const gp_Ax3 base = frame.Translated(gp_Vec(frame.Direction()) * arc.Value()->Location().Y());
        if (!fitTorus(base, major)) {
            return false;
        }
        const auto latitude = [base, major](const gp_XYZ& point) {
            return std::atan2(meridian(base, point).Y(), meridian(base, point).X() - major);
        };
        parameters = [latitude, centre = latitude(grid[columns() / 2])](const gp_XYZ& uv, const gp_Pnt& point) {
            return gp_Pnt2d(uv.X(), centre + std::remainder(latitude(point.XYZ()) - centre, 2 * M_PI));
        };
        return true;
    }

    // The radius and the height.
    static gp_XY meridian(const gp_Ax3& frame, const gp_XYZ& point) {
        const gp_XYZ offset = point - frame.Location().XYZ();
        return {offset.CrossMagnitude(frame.Direction().XYZ()), offset.Dot(frame.Direction().XYZ())};
    }

    bool fitCone(const gp_Ax3& frame) {
        const gp_XY start = meridian(frame, grid.front()), way = meridian(frame, grid[columns() - 1]) - start;
        if (std::abs(way.Y()) < tolerance ||
            !fits([&](const gp_XYZ& point) { return (meridian(frame, point) - start) ^ way.Normalized(); })) {
            return false;
        }
        const gp_Ax3 base = frame.Translated(gp_Vec(frame.Direction()) * start.Y());
        const double slope = std::abs(way.X()) < 1e-6 ? 0 : std::atan(way.X() / way.Y());
        surface = slope == 0 ? Handle(Geom_Surface)(new Geom_CylindricalSurface(base, start.X()))
                             : Handle(Geom_Surface)(new Geom_ConicalSurface(base, slope, start.X()));
        parameters = [base, slope](const gp_XYZ& uv, const gp_Pnt& point) {
            return gp_Pnt2d(uv.X(), meridian(base, point.XYZ()).Y() / std::cos(slope));
        };
        return true;
    }

    bool fitTorus(const gp_Ax3& frame, double major) {
        const auto minor = [&](const gp_XYZ& point) { return (meridian(frame, point) - gp_XY(major, 0)).Modulus(); };
        const double radius = minor(grid[grid.size() / 2]);
        if (!fits([&](const gp_XYZ& point) { return minor(point) - radius; })) {
            return false;
        }
        surface = major == 0 ? Handle(Geom_Surface)(new Geom_SphericalSurface(frame, radius))
                             : Handle(Geom_Surface)(new Geom_ToroidalSurface(frame, major, radius));
        return true;
    }

    void interpolate() {
        TColgp_Array2OfPnt points(1, rows, 1, columns());
        for (int i = 0; i < rows * columns(); i++) {
            points(1 + i / columns(), 1 + i % columns()) = grid[i];
        }
        GeomAPI_PointsToBSplineSurface fitted;
        fitted.Interpolate(points, Approx_IsoParametric);
        surface = fitted.Surface();
        parameters = [from = low, size = high - low](const gp_XYZ& uv, const gp_Pnt&) {
            return gp_Pnt2d((uv.X() - from.X()) / size.X(), (uv.Y() - from.Y()) / size.Y());
        };
    }
};

}  // namespace thinwall
