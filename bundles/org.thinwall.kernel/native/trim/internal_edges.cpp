#include "trim/internal_edges.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepLib.hxx>
#include <BRepTools.hxx>
#include <Geom2dAPI_InterCurveCurve.hxx>
#include <Geom2d_Line.hxx>
#include <Geom2d_TrimmedCurve.hxx>
#include <Geom_Surface.hxx>

#include "common/shapes.h"

namespace thinwall {
namespace {

// In diagonals of the face's UV bounds: where an extension starts to look for edges, and how far it overshoots the
// first.
constexpr double HEAD_START = 1e-4, OVERSHOOT = 1e-3;

Handle(Geom2d_Curve) pcurveOf(const TopoDS_Shape& edge, const TopoDS_Face& face) {
    double first, last;
    const Handle(Geom2d_Curve) curve = BRep_Tool::CurveOnSurface(TopoDS::Edge(edge), face, first, last);
    return curve ? Handle(Geom2d_Curve)(new Geom2d_TrimmedCurve(curve, first, last)) : curve;
}

// From a UV point to just beyond the first edge that it meets. Null if the kernel cannot make it.
TopoDS_Edge extensionFrom(const TopoDS_Face& face, const gp_Pnt2d& start, const gp_Dir2d& direction) {
    double u0, u1, v0, v1;
    BRepTools::UVBounds(face, u0, u1, v0, v1);
    const double size = std::hypot(u1 - u0, v1 - v0);
    const Handle(Geom2d_Line) line = new Geom2d_Line(start, direction);
    double reach = size;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (const Handle(Geom2d_Curve) pcurve = pcurveOf(edge.Current(), face)) {
            const Geom2dAPI_InterCurveCurve crossings(new Geom2d_TrimmedCurve(line, HEAD_START * size, size), pcurve);
            for (int i = 1; i <= crossings.NbPoints(); i++) {
                reach = std::min(reach, start.Distance(crossings.Point(i)));
            }
        }
    }
    BRepBuilderAPI_MakeEdge extension(line, BRep_Tool::Surface(face), 0, reach + OVERSHOOT * size);
    if (!extension.IsDone()) {
        return {};
    }
    BRepLib::BuildCurves3d(extension.Edge());
    return extension.Edge();
}

}  // namespace

TopoDS_Shape withInternalEdges(const TopoDS_Shape& face, const std::function<bool(const TopoDS_Shape&)>& isNeeded) {
    BRep_Builder builder;
    TopoDS_Shape plain = face.EmptyCopied().Oriented(TopAbs_FORWARD);
    bool changed = false;
    for (TopoDS_Iterator wire(face.Oriented(TopAbs_FORWARD)); wire.More(); wire.Next()) {
        TopoDS_Wire needed;
        builder.MakeWire(needed);
        for (TopoDS_Iterator edge(wire.Value()); edge.More(); edge.Next()) {
            if (isBoundary(edge.Value()) || isNeeded(edge.Value())) {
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

TopoDS_Shape withoutInternalEdges(const TopoDS_Shape& face) {
    return withInternalEdges(face, [](const TopoDS_Shape&) { return false; });
}

TopTools_ListOfShape extensionsOfLooseEnds(const TopoDS_Face& face) {
    Ancestors edgesAt;
    TopExp::MapShapesAndAncestors(face, TopAbs_VERTEX, TopAbs_EDGE, edgesAt);
    TopTools_ListOfShape extensions;
    for (int i = 1; i <= edgesAt.Extent(); i++) {
        if (edgesAt(i).Extent() != 1 || isBoundary(edgesAt(i).First())) {
            continue;
        }
        const TopoDS_Shape& edge = edgesAt(i).First();
        if (const Handle(Geom2d_Curve) pcurve = pcurveOf(edge, face)) {
            const bool atStart =
                TopExp::FirstVertex(TopoDS::Edge(edge.Oriented(TopAbs_FORWARD))).IsSame(edgesAt.FindKey(i));
            gp_Pnt2d end;
            gp_Vec2d tangent;
            pcurve->D1(atStart ? pcurve->FirstParameter() : pcurve->LastParameter(), end, tangent);
            if (const TopoDS_Edge extension = extensionFrom(face, end, atStart ? -tangent : tangent);
                !extension.IsNull()) {
                extensions.Append(extension);
            }
        }
    }
    return extensions;
}

}  // namespace thinwall
