// The surface of one face, which goes on beyond the face's bounds, and its pcurves.
#pragma once

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <array>
#include <vector>

#include "api/body.h"

namespace thinwall {

class FaceEvaluator {
public:
    explicit FaceEvaluator(const TopoDS_Face& face);

    const TopoDS_Face& face() const { return adaptor.Face(); }
    const BRepAdaptor_Surface& surface() const { return adaptor; }
    const std::vector<std::vector<TopoDS_Edge>>& loops() const { return coedgesOfLoops; }
    UvBox bounds() const { return {{uRange.low, vRange.low}, {uRange.high, vRange.high}}; }
    Uv period() const { return {uRange.period, vRange.period}; }

    // Beyond the end of a spline, its tangent plane goes on.
    SurfacePoint evaluate(double u, double v) const;
    // Of the parameters of the nearest point, it takes those next to the guess.
    Uv project(const gp_Pnt& point, const Uv& guess) const;
    // The normalised parameter is the edge's own, whichever way the loop runs.
    Uv evaluatePcurve(int coedge, double parameter);

private:
    // One direction of the surface.
    struct Range {
        double low, high;    // of the face
        double first, last;  // of the surface
        double period;       // 0 if the surface is not closed

        // Brings a parameter within the surface, and returns how far beyond that it was.
        double fold(double& parameter) const;
        // Limits a step of Newton's method.
        double limited(double step, double beyond) const;
    };

    const BRepAdaptor_Surface adaptor;
    const std::vector<std::vector<TopoDS_Edge>> coedgesOfLoops;
    Range uRange, vRange;
    std::vector<TopoDS_Edge> coedges;
    // Each is made at its first use.
    std::vector<Handle(BRepAdaptor_Curve2d)> pcurves;

    Uv projectByNewton(const gp_Pnt& target, Uv uv) const;
};

}  // namespace thinwall
