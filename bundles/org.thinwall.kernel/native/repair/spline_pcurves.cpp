#include "repair/spline_pcurves.h"

#include <BRepAdaptor_Curve.hxx>
#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineSurface.hxx>
#include <algorithm>
#include <optional>

#include "common/shapes.h"

namespace thinwall {
namespace {

// Projects even samples of a curve, each from the foot of the last, and lays a pcurve through the feet.
class CurveProjector {
public:
    CurveProjector(const Handle(Geom_BSplineSurface) & spline, const Tolerances& tolerances)
        : surface(spline),
          low(surface.FirstUParameter(), surface.FirstVParameter()),
          high(surface.LastUParameter(), surface.LastVParameter()),
          tolerances(tolerances) {}

    // Null if it cannot be found, or strays between the samples.
    Handle(Geom2d_Curve) pcurveOf(const BRepAdaptor_Curve& curve) {
        const Handle(TColgp_HArray1OfPnt2d) feet = new TColgp_HArray1OfPnt2d(1, SAMPLES);
        const Handle(TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal(1, SAMPLES);
        std::optional<gp_XY> foot = nearestOnGrid(curve.Value(curve.FirstParameter()));
        double gap = tolerances.projectionStep();
        for (int i = 1; i <= SAMPLES; i++) {
            const double parameter = parameterOf(i, curve);
            const gp_Pnt point = curve.Value(parameter);
            foot = footOf(point, *foot);
            if (!foot || (i > 1 && foot->IsEqual(feet->Value(i - 1).XY(), Precision::PConfusion()))) {
                return nullptr;
            }
            gap = std::max(gap, pointAt(*foot).Distance(point));
            feet->SetValue(i, *foot);
            parameters->SetValue(i, parameter);
        }
        if (gap > tolerances.maxPcurveGap() ||
            parameterOf(2, curve) - parameterOf(1, curve) < Precision::PConfusion()) {
            return nullptr;
        }
        const Handle(Geom2d_Curve) straight = chord(*feet, *parameters);
        if (follows(*straight, curve, gap)) {
            return straight;
        }
        Geom2dAPI_Interpolate smooth(feet, parameters, false, Precision::PConfusion() / 2);
        smooth.Perform();
        const Handle(Geom2d_Curve) curved = smooth.Curve().get();
        return follows(*curved, curve, gap) ? curved : nullptr;
    }

private:
    static constexpr int GRID = 8, SAMPLES = 23, MAX_STEPS = 12;
    // The least sine between the two directions of the surface, and the least ratio of their lengths.
    static constexpr double MIN_REGULARITY = 1e-3;
    // Between the samples, a pcurve may be this many times further from its curve than the surface is at them.
    static constexpr double GAP_GROWTH = 1.5;

    const GeomAdaptor_Surface surface;
    const gp_XY low, high;
    const Tolerances tolerances;
    std::vector<std::pair<gp_XY, gp_Pnt>> grid;

    gp_Pnt pointAt(const gp_XY& uv) const { return surface.Value(uv.X(), uv.Y()); }

    bool follows(const Geom2d_Curve& pcurve, const BRepAdaptor_Curve& curve, double gap) const {
        for (int i = 1; i < SAMPLES; i++) {
            const double parameter = parameterOf(i + 0.5, curve);
            if (pointAt(pcurve.Value(parameter).XY()).Distance(curve.Value(parameter)) >
                GAP_GROWTH * gap + tolerances.pcurveSlack()) {
                return false;
            }
        }
        return true;
    }

    static double parameterOf(double sample, const BRepAdaptor_Curve& curve) {
        const double fraction = (sample - 1) / (SAMPLES - 1);
        return (1 - fraction) * curve.FirstParameter() + fraction * curve.LastParameter();
    }

    static Handle(Geom2d_Curve) chord(const TColgp_Array1OfPnt2d& feet, const TColStd_Array1OfReal& parameters) {
        TColgp_Array1OfPnt2d poles(1, 2);
        poles(1) = feet.First();
        poles(2) = feet.Last();
        TColStd_Array1OfReal knots(1, 2);
        knots(1) = parameters.First();
        knots(2) = parameters.Last();
        TColStd_Array1OfInteger multiplicities(1, 2);
        multiplicities.Init(2);
        return new Geom2d_BSplineCurve(poles, knots, multiplicities, 1);
    }

    gp_XY nearestOnGrid(const gp_Pnt& point) {
        for (int i = static_cast<int>(grid.size()); i < GRID * GRID; i++) {
            const gp_XY uv = low + gp_XY(i / GRID + 0.5, i % GRID + 0.5).Multiplied(high - low) / GRID;
            grid.emplace_back(uv, pointAt(uv));
        }
        const auto isNearer = [&](const auto& one, const auto& other) {
            return one.second.SquareDistance(point) < other.second.SquareDistance(point);
        };
        return std::min_element(grid.begin(), grid.end(), isNearer)->first;
    }

    // By Gauss-Newton steps, within the bounds of the surface.
    std::optional<gp_XY> footOf(const gp_Pnt& point, gp_XY uv) const {
        for (int i = 0; i < MAX_STEPS; i++) {
            gp_Pnt here;
            gp_Vec du, dv;
            surface.D1(uv.X(), uv.Y(), here, du, dv);
            const double uu = du * du, vv = dv * dv, both = du * dv, determinant = uu * vv - both * both;
            const double across = du.Magnitude() * (high.X() - low.X()), along = dv.Magnitude() * (high.Y() - low.Y());
            if (determinant <= MIN_REGULARITY * MIN_REGULARITY * uu * vv ||
                std::min(across, along) < MIN_REGULARITY * std::max(across, along)) {
                return std::nullopt;
            }
            const gp_Vec miss(here, point);
            const gp_XY next(std::clamp(uv.X() + (miss * du * vv - miss * dv * both) / determinant, low.X(), high.X()),
                             std::clamp(uv.Y() + (miss * dv * uu - miss * du * both) / determinant, low.Y(), high.Y()));
            if ((du * (next.X() - uv.X()) + dv * (next.Y() - uv.Y())).Magnitude() < tolerances.projectionStep()) {
                return next;
            }
            uv = next;
        }
        return std::nullopt;
    }
};

}  // namespace

void storeSplinePcurves(const TopoDS_Face& face, const Tolerances& tolerances) {
    const Handle(Geom_BSplineSurface) spline = Handle(Geom_BSplineSurface)::DownCast(BRep_Tool::Surface(face));
    if (!spline || spline->IsUClosed() || spline->IsVClosed()) {
        return;
    }
    CurveProjector projector(spline, tolerances);
    for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next()) {
        const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
        double first, last;
        if (BRep_Tool::Curve(edge, first, last) && !BRep_Tool::CurveOnSurface(edge, face, first, last)) {
            if (const Handle(Geom2d_Curve) pcurve = projector.pcurveOf(BRepAdaptor_Curve(edge))) {
                BRep_Builder().UpdateEdge(edge, pcurve, face, 0);
            }
        }
    }
}

}  // namespace thinwall
