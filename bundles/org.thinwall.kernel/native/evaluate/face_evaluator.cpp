#include "evaluate/face_evaluator.h"

#include <BRepTools.hxx>
#include <ElSLib.hxx>
#include <algorithm>
#include <cmath>

#include "common/shapes.h"

namespace thinwall {
namespace {

constexpr int MAX_NEWTON_STEPS = 40;
// Newton's method has converged once it moves less than a tenth of what OpenCascade can tell apart.
const double LAST_NEWTON_STEP = Precision::Confusion() / 10;
// Below this cosine of the latitude, a point of a sphere has no longitude of its own.
constexpr double POLE_COSINE = 1e-5;

}  // namespace

FaceEvaluator::FaceEvaluator(const TopoDS_Face& face)
    : adaptor(face, false), coedgesOfLoops(loopsOf(face, Degenerated::KEEP)) {
    BRepTools::UVBounds(face, uRange.low, uRange.high, vRange.low, vRange.high);
    uRange.first = adaptor.FirstUParameter();
    uRange.last = adaptor.LastUParameter();
    vRange.first = adaptor.FirstVParameter();
    vRange.last = adaptor.LastVParameter();
    uRange.period = adaptor.IsUPeriodic() ? adaptor.UPeriod() : adaptor.IsUClosed() ? uRange.last - uRange.first : 0;
    vRange.period = adaptor.IsVPeriodic() ? adaptor.VPeriod() : adaptor.IsVClosed() ? vRange.last - vRange.first : 0;
    for (const std::vector<TopoDS_Edge>& loop : coedgesOfLoops) {
        coedges.insert(coedges.end(), loop.begin(), loop.end());
    }
    pcurves.resize(coedges.size());
}

SurfacePoint FaceEvaluator::evaluate(double u, double v) const {
    const double beyondU = uRange.fold(u), beyondV = vRange.fold(v);
    gp_Pnt point;
    gp_Vec du, dv;
    adaptor.D1(u, v, point, du, dv);
    return {toVec3(point.Translated(du * beyondU + dv * beyondV).XYZ()), toVec3(du.XYZ()), toVec3(dv.XYZ())};
}

Uv FaceEvaluator::project(const gp_Pnt& point, const Uv& guess) const {
    Uv uv;
    switch (adaptor.GetType()) {
        case GeomAbs_Plane:
            ElSLib::Parameters(adaptor.Plane(), point, uv.u, uv.v);
            return uv;
        case GeomAbs_Cylinder:
            ElSLib::Parameters(adaptor.Cylinder(), point, uv.u, uv.v);
            break;
        case GeomAbs_Cone:
            ElSLib::Parameters(adaptor.Cone(), point, uv.u, uv.v);
            break;
        case GeomAbs_Sphere:
            ElSLib::Parameters(adaptor.Sphere(), point, uv.u, uv.v);
            uv.u = std::cos(uv.v) < POLE_COSINE ? guess.u : uv.u;
            break;
        default:
            return projectByNewton(point, guess);
    }
    return {guess.u + std::remainder(uv.u - guess.u, uRange.period), uv.v};
}

Uv FaceEvaluator::evaluatePcurve(int coedge, double parameter) {
    Handle(BRepAdaptor_Curve2d)& pcurve = pcurves.at(coedge);
    if (!pcurve) {
        pcurve = new BRepAdaptor_Curve2d(coedges[coedge], face());
    }
    const gp_Pnt2d uv =
        pcurve->Value(pcurve->FirstParameter() + parameter * (pcurve->LastParameter() - pcurve->FirstParameter()));
    return {uv.X(), uv.Y()};
}

double FaceEvaluator::Range::fold(double& parameter) const {
    const double given = parameter;
    if (period > 0) {
        parameter -= period * std::floor((parameter - first) / period);
        return 0;
    }
    parameter = std::clamp(given, first, last);
    return given - parameter;
}

double FaceEvaluator::Range::limited(double step, double beyond) const {
    const double reach = std::abs(beyond) + (high - low) / 4;
    return std::clamp(step, -reach, reach);
}

// The matrix (a b; b c) is the Hessian of the squared distance. Where that is not safely positive definite, the
// curvature is left out, which makes it a Gauss-Newton step.
Uv FaceEvaluator::projectByNewton(const gp_Pnt& target, Uv uv) const {
    constexpr double RELATIVE_DAMPING = 1e-12, LEAST_DAMPING = 1e-300, MIN_DIAGONAL_RATIO = 0.05,
                     MIN_DETERMINANT_RATIO = 0.01;
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
        Uv within = uv;
        const double beyondU = uRange.fold(within.u), beyondV = vRange.fold(within.v);
        gp_Pnt point;
        gp_Vec du, dv, duu, dvv, duv;
        adaptor.D2(within.u, within.v, point, du, dv, duu, dvv, duv);
        const gp_Vec gap(point.Translated(du * beyondU + dv * beyondV), target);
        const double damping = RELATIVE_DAMPING * (du.Dot(du) + dv.Dot(dv)) + LEAST_DAMPING;
        double a = du.Dot(du) + damping, b = du.Dot(dv), c = dv.Dot(dv) + damping;
        const double fullA = a - (beyondU ? 0 : gap.Dot(duu)), fullC = c - (beyondV ? 0 : gap.Dot(dvv));
        const double fullB = b - (beyondU || beyondV ? 0 : gap.Dot(duv));
        if (fullA > MIN_DIAGONAL_RATIO * a && fullA * fullC - fullB * fullB > MIN_DETERMINANT_RATIO * (a * c - b * b)) {
            a = fullA;
            b = fullB;
            c = fullC;
        }
        const double moveU = (c * gap.Dot(du) - b * gap.Dot(dv)) / (a * c - b * b);
        const double moveV = (a * gap.Dot(dv) - b * gap.Dot(du)) / (a * c - b * b);
        if (!std::isfinite(moveU + moveV)) {
            break;
        }
        uv.u += uRange.limited(moveU, beyondU);
        uv.v += vRange.limited(moveV, beyondV);
        if ((du * moveU + dv * moveV).Magnitude() < LAST_NEWTON_STEP) {
            break;
        }
    }
    return uv;
}

}  // namespace thinwall
