// Builds the faces that Blank.java has packed.
#pragma once

#include <BRepLib.hxx>
#include <GCE2d_MakeArcOfCircle.hxx>
#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_Circle.hxx>
#include <Geom2d_Line.hxx>
#include <Geom2d_TrimmedCurve.hxx>

#include "blank_surface.h"
#include "cutting_faces.h"
#include "exact.h"

namespace thinwall {

class BlankFace {
public:
    BlankFace(const ExactFace& beside, Numbers& in) : blank(beside, in) {
        builder.MakeFace(face, blank.surface, ROUNDING);
        bool clockwise = false;
        for (int ring = 0, rings = in.count(); ring < rings; ring++) {
            std::vector<Run> runs(in.count());
            for (Run& run : runs) {
                const std::vector<gp_XYZ> places = in.points(), points = in.points();
                std::transform(places.begin(), places.end(), points.begin(), std::back_inserter(run), blank.parameters);
            }
            clockwise = ring == 0 ? area(runs) < 0 : clockwise;
            builder.Add(face, clockwise ? wire(runs).Reversed() : wire(runs));
        }
        BRepLib::BuildCurves3d(face);
        BRepLib::SameParameter(face, ROUNDING, true);
    }

    TopoDS_Face face;

private:
    using Run = std::vector<gp_Pnt2d>;

    static constexpr double ROUNDING = 1e-5;

    const BlankSurface blank;
    BRep_Builder builder;

    static double area(const std::vector<Run>& runs) {
        double twice = 0;
        for (const Run& run : runs) {
            for (size_t i = 1; i < run.size(); i++) {
                twice += run[i - 1].XY() ^ run[i].XY();
            }
        }
        return twice;
    }

    gp_Pnt pointAt(const gp_Pnt2d& place) const { return blank.surface->Value(place.X(), place.Y()); }

    // A run that is a single point in space lies at a pole.
    bool isPole(const Run& run) const {
        const gp_Pnt middle = pointAt((run.front().XY() + run[1].XY()) / 2);
        return pointAt(run.front()).IsEqual(middle, ROUNDING) && pointAt(run.back()).IsEqual(middle, ROUNDING);
    }

    TopoDS_Shape wire(const std::vector<Run>& runs) {
        std::vector<TopoDS_Vertex> corners(runs.size());
        for (size_t i = 0; i < runs.size(); i++) {
            builder.MakeVertex(corners[i], pointAt(runs[i].front()), 10 * ROUNDING);
        }
        for (size_t i = 0; i < runs.size(); i++) {
            corners[(i + 1) % runs.size()] = isPole(runs[i]) ? corners[i] : corners[(i + 1) % runs.size()];
        }
        TopoDS_Wire wire;
        builder.MakeWire(wire);
        for (size_t i = 0; i < runs.size(); i++) {
            const Handle(Geom2d_Curve) curve = curveThrough(runs[i]);
            TopoDS_Edge edge;
            builder.MakeEdge(edge);
            builder.UpdateEdge(edge, curve, face, ROUNDING);
            builder.Add(edge, corners[i].Oriented(TopAbs_FORWARD));
            builder.Add(edge, corners[(i + 1) % runs.size()].Oriented(TopAbs_REVERSED));
            builder.Range(edge, curve->FirstParameter(), curve->LastParameter());
            builder.Degenerated(edge, isPole(runs[i]));
            builder.Add(wire, edge);
        }
        wire.Closed(true);
        return wire;
    }

    Handle(Geom2d_Curve) curveThrough(const Run& run) const {
        if (run.size() == 2) {
            return new Geom2d_TrimmedCurve(new Geom2d_Line(run[0], gp_Dir2d(gp_Vec2d(run[0], run[1]))), 0,
                                           run[0].Distance(run[1]));
        }
        const GCE2d_MakeArcOfCircle arc(run.front(), run[run.size() / 2], run.back());
        if (arc.IsDone() && blank.surface->IsKind(STANDARD_TYPE(Geom_Plane))) {
            const gp_Circ2d circle = Handle(Geom2d_Circle)::DownCast(arc.Value()->BasisCurve())->Circ2d();
            if (std::all_of(run.begin(), run.end(),
                            [&](const gp_Pnt2d& place) { return circle.Distance(place) < 100 * ROUNDING; })) {
                return Handle(Geom2d_Curve)(arc.Value().get());
            }
        }
        const Handle(TColgp_HArray1OfPnt2d) places = new TColgp_HArray1OfPnt2d(1, static_cast<int>(run.size()));
        std::copy(run.begin(), run.end(), places->begin());
        Geom2dAPI_Interpolate spline(places, false, 1e-12);
        spline.Perform();
        return Handle(Geom2d_Curve)(spline.Curve().get());
    }
};

// A blank that lies beside no face is a ribbon.
inline TopoDS_Shape readBlank(Exact& solid, Numbers& in) {
    const int beside = in.count();
    return beside == 0 ? readCuttingFace(in) : BlankFace(solid.face(beside), in).face;
}

}  // namespace thinwall
