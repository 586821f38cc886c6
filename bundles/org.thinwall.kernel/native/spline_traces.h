// Finds the curves of edges in the parameters of a B-spline face, which many STEP files leave out.
// It takes the plain cases only, and is several times quicker at them than OpenCascade, which gets the rest.
#pragma once

#include <BRepAdaptor_Curve.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <algorithm>
#include <optional>
#include <vector>

namespace thinwall {

class SplineTraces {
public:
    static void store(const TopoDS_Face& face) {
        const Handle(Geom_BSplineSurface) spline = Handle(Geom_BSplineSurface)::DownCast(BRep_Tool::Surface(face));
        if (!spline || spline->IsUClosed() || spline->IsVClosed()) {
            return;
        }
        SplineTraces traces(spline);
        for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next()) {
            const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
            double first, last;
            if (BRep_Tool::Curve(edge, first, last) && !BRep_Tool::CurveOnSurface(edge, face, first, last)) {
                if (const Handle(Geom2d_Curve) trace = traces.of(BRepAdaptor_Curve(edge))) {
                    BRep_Builder().UpdateEdge(edge, trace, face, 0);
                }
            }
        }
    }

private:
    static constexpr int GRID = 8, STATIONS = 23, MOST_STEPS = 12;
    // Millimetres: the last step to a foot, what a trace may stray by, and how far an edge may lie off the surface.
    static constexpr double CLOSE = 1e-7, SLACK = 1e-5, MOST_GAP = 2e-3;
    // The least sine between the two directions of the surface, and the least ratio of their lengths.
    static constexpr double REGULAR = 1e-3;

    const GeomAdaptor_Surface surface;
    const gp_XY low, high;
    std::vector<std::pair<gp_XY, gp_Pnt>> grid;

    explicit SplineTraces(const Handle(Geom_BSplineSurface) & spline)
        : surface(spline),
          low(surface.FirstUParameter(), surface.FirstVParameter()),
          high(surface.LastUParameter(), surface.LastVParameter()) {}

    gp_Pnt at(const gp_XY& uv) const { return surface.Value(uv.X(), uv.Y()); }

    // Null if it cannot be found, or strays between its stations.
    Handle(Geom2d_Curve) of(const BRepAdaptor_Curve& curve) {
        const Handle(TColgp_HArray1OfPnt2d) feet = new TColgp_HArray1OfPnt2d(1, STATIONS);
        const Handle(TColStd_HArray1OfReal) stations = new TColStd_HArray1OfReal(1, STATIONS);
        std::optional<gp_XY> foot = nearestOnGrid(curve.Value(curve.FirstParameter()));
        double furthest = CLOSE;
        for (int i = 1; i <= STATIONS; i++) {
            const double t = placeOf(i, curve);
            const gp_Pnt point = curve.Value(t);
            foot = footOf(point, *foot);
            if (!foot || (i > 1 && foot->IsEqual(feet->Value(i - 1).XY(), Precision::PConfusion()))) {
                return nullptr;
            }
            furthest = std::max(furthest, at(*foot).Distance(point));
            feet->SetValue(i, *foot);
            stations->SetValue(i, t);
        }
        if (furthest > MOST_GAP || placeOf(2, curve) - placeOf(1, curve) < Precision::PConfusion()) {
            return nullptr;
        }
        const Handle(Geom2d_Curve) straight = line(*feet, *stations);
        if (follows(*straight, curve, furthest)) {
            return straight;
        }
        Geom2dAPI_Interpolate smooth(feet, stations, false, Precision::PConfusion() / 2);
        smooth.Perform();
        const Handle(Geom2d_Curve) curved = smooth.Curve().get();
        return follows(*curved, curve, furthest) ? curved : nullptr;
    }

    // Whether a trace, midway between the stations, is about as near to its curve as the surface is at them.
    bool follows(const Geom2d_Curve& trace, const BRepAdaptor_Curve& curve, double gap) const {
        for (int i = 1; i < STATIONS; i++) {
            const double t = placeOf(i + 0.5, curve);
            if (at(trace.Value(t).XY()).Distance(curve.Value(t)) > 1.5 * gap + SLACK) {
                return false;
            }
        }
        return true;
    }

    static double placeOf(double station, const BRepAdaptor_Curve& curve) {
        const double share = (station - 1) / (STATIONS - 1);
        return (1 - share) * curve.FirstParameter() + share * curve.LastParameter();
    }

    static Handle(Geom2d_Curve) line(const TColgp_Array1OfPnt2d& feet, const TColStd_Array1OfReal& stations) {
        const gp_Pnt2d poles[] = {feet.First(), feet.Last()};
        const double knots[] = {stations.First(), stations.Last()};
        const int twice[] = {2, 2};
        return new Geom2d_BSplineCurve({poles[0], 1, 2}, {knots[0], 1, 2}, {twice[0], 1, 2}, 1);
    }

    gp_XY nearestOnGrid(const gp_Pnt& point) {
        for (int i = static_cast<int>(grid.size()); i < GRID * GRID; i++) {
            const gp_XY uv = low + gp_XY(i / GRID + 0.5, i % GRID + 0.5).Multiplied(high - low) / GRID;
            grid.emplace_back(uv, at(uv));
        }
        return std::min_element(grid.begin(), grid.end(),
                                [&](const auto& one, const auto& other) {
                                    return one.second.SquareDistance(point) < other.second.SquareDistance(point);
                                })
            ->first;
    }

    // By Gauss-Newton steps, within the bounds of the surface.
    std::optional<gp_XY> footOf(const gp_Pnt& point, gp_XY uv) const {
        for (int i = 0; i < MOST_STEPS; i++) {
            gp_Pnt here;
            gp_Vec du, dv;
            surface.D1(uv.X(), uv.Y(), here, du, dv);
            const double uu = du * du, vv = dv * dv, both = du * dv, determinant = uu * vv - both * both;
            const double across = du.Magnitude() * (high.X() - low.X()), along = dv.Magnitude() * (high.Y() - low.Y());
            if (determinant <= REGULAR * REGULAR * uu * vv ||
                std::min(across, along) < REGULAR * std::max(across, along)) {
                return std::nullopt;
            }
            const gp_Vec miss(here, point);
            const gp_XY next(std::clamp(uv.X() + (miss * du * vv - miss * dv * both) / determinant, low.X(), high.X()),
                             std::clamp(uv.Y() + (miss * dv * uu - miss * du * both) / determinant, low.Y(), high.Y()));
            if ((du * (next.X() - uv.X()) + dv * (next.Y() - uv.Y())).Magnitude() < CLOSE) {
                return next;
            }
            uv = next;
        }
        return std::nullopt;
    }
};

}  // namespace thinwall
