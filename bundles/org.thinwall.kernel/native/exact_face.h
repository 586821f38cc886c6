// One face's surface, which goes on beyond its bounds, and its loops in the parameters of that.
#pragma once

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepTools.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <ElSLib.hxx>

#include "boundary.h"

namespace thinwall {

class ExactFace {
public:
    explicit ExactFace(const TopoDS_Face& face) : face(face), surface(face, false) {
        BRepTools::UVBounds(face, low[0], high[0], low[1], high[1]);
        first[0] = surface.FirstUParameter(), last[0] = surface.LastUParameter();
        first[1] = surface.FirstVParameter(), last[1] = surface.LastVParameter();
        period[0] = surface.IsUPeriodic() ? surface.UPeriod() : surface.IsUClosed() ? last[0] - first[0] : 0;
        period[1] = surface.IsVPeriodic() ? surface.VPeriod() : surface.IsVClosed() ? last[1] - first[1] : 0;
        for (const TopoDS_Wire& wire : BoundaryWriter::outerFirst(face)) {
            std::vector<TopoDS_Edge> stored, chained;
            for (TopExp_Explorer edge(wire, TopAbs_EDGE); edge.More(); edge.Next()) {
                stored.push_back(TopoDS::Edge(edge.Current()));
            }
            for (BRepTools_WireExplorer edge(wire, face); edge.More(); edge.Next()) {
                chained.push_back(edge.Current());
            }
            const std::vector<TopoDS_Edge>& loop = chained.size() == stored.size() ? chained : stored;
            loopSizes.push_back(static_cast<int>(loop.size()));
            coedges.insert(coedges.end(), loop.begin(), loop.end());
        }
        traces.resize(coedges.size());
    }

    // Beyond the end of a spline, its tangent plane goes on.
    void evaluate(double u, double v, double* nine) const {
        const double beyondU = fold(u, 0), beyondV = fold(v, 1);
        gp_Pnt point;
        gp_Vec alongU, alongV;
        surface.D1(u, v, point, alongU, alongV);
        point.Translated(alongU * beyondU + alongV * beyondV).Coord(nine[0], nine[1], nine[2]);
        alongU.Coord(nine[3], nine[4], nine[5]);
        alongV.Coord(nine[6], nine[7], nine[8]);
    }

    // Of the parameters of the nearest point, it takes those next to the guess.
    void project(const gp_Pnt& point, double& u, double& v) const {
        const double guess[] = {u, v};
        switch (surface.GetType()) {
            case GeomAbs_Plane:
                ElSLib::Parameters(surface.Plane(), point, u, v);
                return;
            case GeomAbs_Cylinder:
                ElSLib::Parameters(surface.Cylinder(), point, u, v);
                break;
            case GeomAbs_Cone:
                ElSLib::Parameters(surface.Cone(), point, u, v);
                break;
            case GeomAbs_Sphere:
                ElSLib::Parameters(surface.Sphere(), point, u, v);
                u = std::cos(v) < 1e-5 ? guess[0] : u;
                break;
            default:
                descend(point, u, v);
                return;
        }
        u = guess[0] + std::remainder(u - guess[0], period[0]);
    }

    // The share is of the edge's own range, whichever way the loop runs.
    gp_Pnt2d trace(int coedge, double share) {
        Handle(BRepAdaptor_Curve2d)& curve = traces.at(coedge);
        if (!curve) {
            curve = new BRepAdaptor_Curve2d(coedges[coedge], face);
        }
        return curve->Value(curve->FirstParameter() + share * (curve->LastParameter() - curve->FirstParameter()));
    }

    const TopoDS_Face face;
    const BRepAdaptor_Surface surface;
    double low[2], high[2], period[2];
    std::vector<TopoDS_Edge> coedges;
    std::vector<int> loopSizes;

private:
    static constexpr int STEPS = 40;

    double first[2], last[2];
    std::vector<Handle(BRepAdaptor_Curve2d)> traces;

    // Brings a parameter into the surface's range, and returns how far beyond that it was.
    double fold(double& parameter, int axis) const {
        const double given = parameter;
        if (period[axis] > 0) {
            parameter -= period[axis] * std::floor((parameter - first[axis]) / period[axis]);
            return 0;
        }
        parameter = std::clamp(given, first[axis], last[axis]);
        return given - parameter;
    }

    // Newton's method. Where that would climb, it ignores the curvature.
    void descend(const gp_Pnt& target, double& u, double& v) const {
        for (int step = 0; step < STEPS; step++) {
            double inU = u, inV = v;
            const double beyondU = fold(inU, 0), beyondV = fold(inV, 1);
            gp_Pnt point;
            gp_Vec du, dv, duu, dvv, duv;
            surface.D2(inU, inV, point, du, dv, duu, dvv, duv);
            const gp_Vec gap(point.Translated(du * beyondU + dv * beyondV), target);
            const double damping = 1e-12 * (du.Dot(du) + dv.Dot(dv)) + 1e-300;
            double a = du.Dot(du) + damping, b = du.Dot(dv), c = dv.Dot(dv) + damping;
            const double fullA = a - (beyondU ? 0 : gap.Dot(duu)), fullC = c - (beyondV ? 0 : gap.Dot(dvv));
            const double fullB = b - (beyondU || beyondV ? 0 : gap.Dot(duv));
            if (fullA > 0.05 * a && fullA * fullC - fullB * fullB > 0.01 * (a * c - b * b)) {
                a = fullA, b = fullB, c = fullC;
            }
            const double moveU = (c * gap.Dot(du) - b * gap.Dot(dv)) / (a * c - b * b);
            const double moveV = (a * gap.Dot(dv) - b * gap.Dot(du)) / (a * c - b * b);
            if (!std::isfinite(moveU + moveV)) {
                return;
            }
            u += std::clamp(moveU, -reach(beyondU, 0), reach(beyondU, 0));
            v += std::clamp(moveV, -reach(beyondV, 1), reach(beyondV, 1));
            if ((du * moveU + dv * moveV).Magnitude() < 1e-8) {
                return;
            }
        }
    }

    double reach(double beyond, int axis) const { return std::abs(beyond) + (high[axis] - low[axis]) / 4; }
};

}  // namespace thinwall
