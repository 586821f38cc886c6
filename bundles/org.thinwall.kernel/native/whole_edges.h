// Joins the edges that a slice has split without cutting anything there.
#pragma once

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepTools_ReShape.hxx>
#include <BRep_Builder.hxx>
#include <ShapeFix_Edge.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopTools_MapOfShape.hxx>
#include <optional>

#include "boundary.h"

namespace thinwall {

class WholeEdges {
public:
    // The vertices of the uncut solid are kept.
    WholeEdges(const TopoDS_Shape& cut, const TopoDS_Shape& uncut) {
        TopExp::MapShapesAndUniqueAncestors(cut, TopAbs_VERTEX, TopAbs_EDGE, edgesAt);
        TopExp::MapShapesAndUniqueAncestors(cut, TopAbs_EDGE, TopAbs_FACE, facesAt);
        TopExp::MapShapes(uncut, TopAbs_VERTEX, original);
        for (int i = 1; i <= facesAt.Extent(); i++) {
            const TopoDS_Edge edge = TopoDS::Edge(facesAt.FindKey(i).Oriented(TopAbs_FORWARD));
            if (!BRep_Tool::Degenerated(edge) && taken.Add(edge)) {
                join(edge);
            }
        }
        shape = changes.Apply(cut);
    }

    TopoDS_Shape shape;

private:
    // In millimetres and in radians.
    static constexpr double ROUNDING = 1e-6;

    TopTools_IndexedDataMapOfShapeListOfShape edgesAt, facesAt;
    TopTools_IndexedMapOfShape original;
    TopTools_MapOfShape taken;
    BRepTools_ReShape changes;

    void join(const TopoDS_Edge& edge) {
        TopoDS_Vertex ends[] = {TopExp::FirstVertex(edge), TopExp::LastVertex(edge)};
        double range[2];
        BRep_Tool::Range(edge, range[0], range[1]);
        bool grown = false;
        for (const int side : {0, 1}) {
            for (std::optional<TopoDS_Edge> next; (next = onward(edge, ends[side], range[side])); grown = true) {
                const TopoDS_Vertex first = TopExp::FirstVertex(*next);
                ends[side] = first.IsSame(ends[side]) ? TopExp::LastVertex(*next) : first;
                range[side] = BRep_Tool::Parameter(ends[side], *next);
                taken.Add(*next);
                changes.Remove(*next);
            }
        }
        if (grown) {
            const TopoDS_Edge whole = isLineOnPlanes(edge) ? lineBetween(ends) : stretched(edge, ends, range);
            for (const TopoDS_Shape& face : facesAt.FindFromKey(edge)) {
                lengthenTrace(whole, TopoDS::Face(face));
            }
            changes.Replace(edge, whole);
        }
    }

    // The curve on a face may have been made after the split, and then for one part only.
    static void lengthenTrace(const TopoDS_Edge& edge, const TopoDS_Face& face) {
        double first, last;
        const Handle(Geom2d_Curve) trace = BRep_Tool::CurveOnSurface(edge, face, first, last);
        if (trace && !trace->IsPeriodic() && !BRep_Tool::IsClosed(edge, face) &&
            (first < trace->FirstParameter() - ROUNDING || last > trace->LastParameter() + ROUNDING)) {
            BRep_Builder().UpdateEdge(edge, Handle(Geom2d_Curve)(), face, 0);
            ShapeFix_Edge().FixAddPCurve(edge, face, false, BRep_Tool::Tolerance(edge));
        }
    }

    // The edge that goes on from a vertex along the same curve, if it is the only other one there.
    std::optional<TopoDS_Edge> onward(const TopoDS_Edge& edge, const TopoDS_Vertex& vertex, double parameter) const {
        const TopTools_ListOfShape& edges = edgesAt.FindFromKey(vertex);
        if (original.Contains(vertex) || edges.Extent() != 2) {
            return {};
        }
        const TopoDS_Edge next =
            TopoDS::Edge((taken.Contains(edges.First()) ? edges.Last() : edges.First()).Oriented(TopAbs_FORWARD));
        if (taken.Contains(next) || BRep_Tool::Degenerated(next)) {
            return {};
        }
        const bool goesOn =
            isLineOnPlanes(edge)
                ? isLineOnPlanes(next) && direction(edge).IsParallel(direction(next), ROUNDING)
                : curveOf(edge) == curveOf(next) && std::abs(BRep_Tool::Parameter(vertex, next) - parameter) < ROUNDING;
        return goesOn ? std::optional(next) : std::nullopt;
    }

    bool isLineOnPlanes(const TopoDS_Edge& edge) const {
        const TopTools_ListOfShape& faces = facesAt.FindFromKey(edge);
        return BRepAdaptor_Curve(edge).GetType() == GeomAbs_Line &&
               std::all_of(faces.begin(), faces.end(), [](const TopoDS_Shape& face) {
                   return BRepAdaptor_Surface(TopoDS::Face(face), false).GetType() == GeomAbs_Plane;
               });
    }

    // The kernel's own maker refuses ends whose tolerances overlap.
    static TopoDS_Edge lineBetween(const TopoDS_Vertex ends[2]) {
        const gp_Pnt start = BRep_Tool::Pnt(ends[0]), end = BRep_Tool::Pnt(ends[1]);
        const double range[] = {0, start.Distance(end)};
        return stretched(BRepBuilderAPI_MakeEdge(start, end), ends, range);
    }

    static gp_Dir direction(const TopoDS_Edge& line) { return BRepAdaptor_Curve(line).Line().Direction(); }

    static Handle(Geom_Curve) curveOf(const TopoDS_Edge& edge) {
        TopLoc_Location place;
        double first, last;
        return BRep_Tool::Curve(edge, place, first, last);
    }

    // The parts of a split edge keep its curves, so any of them can be made whole again.
    static TopoDS_Edge stretched(const TopoDS_Edge& edge, const TopoDS_Vertex ends[2], const double range[2]) {
        BRep_Builder builder;
        TopoDS_Edge whole = TopoDS::Edge(edge.EmptyCopied());
        builder.Add(whole, ends[0].Oriented(TopAbs_FORWARD));
        builder.Add(whole, ends[1].Oriented(TopAbs_REVERSED));
        builder.Range(whole, range[0], range[1]);
        return whole;
    }
};

}  // namespace thinwall
