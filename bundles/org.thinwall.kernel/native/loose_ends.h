// Where a wall stands free on another, their common edge ends within a face. STEP cannot hold such an edge, so it is
// drawn on to the next one, which splits the face.
#pragma once

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepLib.hxx>
#include <Geom2dAPI_InterCurveCurve.hxx>
#include <Geom2d_Line.hxx>
#include <Geom2d_TrimmedCurve.hxx>

#include "boundary.h"
#include "shapes.h"

namespace thinwall {

// The same face with only those of its inner edges that pass a test, and with no lone vertex, which the tessellator
// fails on.
template <typename Test>
TopoDS_Shape withInnerEdges(const TopoDS_Shape& face, Test isNeeded) {
    BRep_Builder builder;
    TopoDS_Shape plain = face.EmptyCopied().Oriented(TopAbs_FORWARD);
    bool changed = false;
    for (TopoDS_Iterator wire(face.Oriented(TopAbs_FORWARD)); wire.More(); wire.Next()) {
        TopoDS_Wire needed;
        builder.MakeWire(needed);
        for (TopoDS_Iterator edge(wire.Value()); edge.More(); edge.Next()) {
            if (bounds(edge.Value()) || isNeeded(edge.Value())) {
                builder.Add(needed, edge.Value());
            }
        }
        changed |= wire.Value().ShapeType() != TopAbs_WIRE || needed.NbChildren() < wire.Value().NbChildren();
        if (needed.NbChildren() > 0) {
            builder.Add(plain, needed.NbChildren() < wire.Value().NbChildren() ? TopoDS_Shape(needed) : wire.Value());
        }
    }
    return changed ? plain.Oriented(face.Orientation()) : face;
}

inline Handle(Geom2d_Curve) traceOf(const TopoDS_Shape& edge, const TopoDS_Face& face) {
    double first, last;
    const Handle(Geom2d_Curve) curve = BRep_Tool::CurveOnSurface(TopoDS::Edge(edge), face, first, last);
    return curve ? Handle(Geom2d_Curve)(new Geom2d_TrimmedCurve(curve, first, last)) : curve;
}

// From a place in a face's parameters to just beyond the first edge that it meets.
inline TopoDS_Edge lineOnward(const TopoDS_Face& face, const gp_Pnt2d& start, const gp_Dir2d& direction) {
    double u0, u1, v0, v1;
    BRepTools::UVBounds(face, u0, u1, v0, v1);
    const double size = std::hypot(u1 - u0, v1 - v0);
    const Handle(Geom2d_Line) line = new Geom2d_Line(start, direction);
    double reach = size;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (const Handle(Geom2d_Curve) trace = traceOf(edge.Current(), face)) {
            const Geom2dAPI_InterCurveCurve crossings(new Geom2d_TrimmedCurve(line, 1e-4 * size, size), trace);
            for (int i = 1; i <= crossings.NbPoints(); i++) {
                reach = std::min(reach, start.Distance(crossings.Point(i)));
            }
        }
    }
    BRepBuilderAPI_MakeEdge onward(line, BRep_Tool::Surface(face), 0, reach + 1e-3 * size);
    if (!onward.IsDone()) {
        return {};
    }
    BRepLib::BuildCurves3d(onward.Edge());
    return onward.Edge();
}

// Adds one line for each inner edge's end that no other edge of the face reaches.
inline void drawLooseEndsOn(const TopoDS_Face& face, TopTools_ListOfShape& lines) {
    TopTools_IndexedDataMapOfShapeListOfShape edgesAt;
    TopExp::MapShapesAndAncestors(face, TopAbs_VERTEX, TopAbs_EDGE, edgesAt);
    for (int i = 1; i <= edgesAt.Extent(); i++) {
        const TopoDS_Shape& edge = edgesAt(i).First();
        const Handle(Geom2d_Curve) trace = edgesAt(i).Extent() == 1 && !bounds(edge) ? traceOf(edge, face) : nullptr;
        if (trace) {
            const bool atStart =
                TopExp::FirstVertex(TopoDS::Edge(edge.Oriented(TopAbs_FORWARD))).IsSame(edgesAt.FindKey(i));
            gp_Pnt2d end;
            gp_Vec2d tangent;
            trace->D1(atStart ? trace->FirstParameter() : trace->LastParameter(), end, tangent);
            if (const TopoDS_Edge line = lineOnward(face, end, atStart ? -tangent : tangent); !line.IsNull()) {
                lines.Append(line);
            }
        }
    }
}

}  // namespace thinwall
