#include "booleans/edge_merger.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepTools_ReShape.hxx>
#include <Geom2d_Curve.hxx>
#include <ShapeFix_Edge.hxx>
#include <algorithm>
#include <array>
#include <optional>

#include "common/shapes.h"

namespace thinwall {
namespace {

// What mere arithmetic may put between two equal parameters or angles.
constexpr double ROUNDING = 1e-6;

using Ends = std::array<TopoDS_Vertex, 2>;
using Range = std::array<double, 2>;

// The parts of a split edge keep its curves, so any of them can be made whole again.
TopoDS_Edge stretched(const TopoDS_Edge& edge, const Ends& ends, const Range& range) {
    BRep_Builder builder;
    TopoDS_Edge whole = TopoDS::Edge(edge.EmptyCopied());
    builder.Add(whole, ends[0].Oriented(TopAbs_FORWARD));
    builder.Add(whole, ends[1].Oriented(TopAbs_REVERSED));
    builder.Range(whole, range[0], range[1]);
    return whole;
}

// OpenCascade's own maker refuses ends whose tolerances overlap.
TopoDS_Edge lineBetween(const Ends& ends) {
    const gp_Pnt start = BRep_Tool::Pnt(ends[0]), end = BRep_Tool::Pnt(ends[1]);
    return stretched(BRepBuilderAPI_MakeEdge(start, end), ends, {0, start.Distance(end)});
}

gp_Dir directionOf(const TopoDS_Edge& line) { return BRepAdaptor_Curve(line).Line().Direction(); }

Handle(Geom_Curve) curveOf(const TopoDS_Edge& edge) {
    TopLoc_Location location;
    double first, last;
    return BRep_Tool::Curve(edge, location, first, last);
}

// The pcurve may have been made after the split, and then for one part only.
void extendPcurve(const TopoDS_Edge& edge, const TopoDS_Face& face) {
    double first, last;
    const Handle(Geom2d_Curve) pcurve = BRep_Tool::CurveOnSurface(edge, face, first, last);
    if (pcurve && !pcurve->IsPeriodic() && !BRep_Tool::IsClosed(edge, face) &&
        (first < pcurve->FirstParameter() - ROUNDING || last > pcurve->LastParameter() + ROUNDING)) {
        BRep_Builder().UpdateEdge(edge, Handle(Geom2d_Curve)(), face, 0);
        ShapeFix_Edge().FixAddPCurve(edge, face, false, BRep_Tool::Tolerance(edge));
    }
}

class EdgeMerger {
public:
    EdgeMerger(const TopoDS_Shape& shape, const TopoDS_Shape& before)
        : shape(shape),
          edgesAt(ancestorsOf(shape, TopAbs_VERTEX, TopAbs_EDGE)),
          facesAt(ancestorsOf(shape, TopAbs_EDGE, TopAbs_FACE)),
          oldVertices(subShapesOf(before, TopAbs_VERTEX)) {}

    TopoDS_Shape run() {
        for (int i = 1; i <= facesAt.Extent(); i++) {
            const TopoDS_Edge edge = TopoDS::Edge(facesAt.FindKey(i).Oriented(TopAbs_FORWARD));
            if (!BRep_Tool::Degenerated(edge) && taken.Add(edge)) {
                grow(edge);
            }
        }
        return changes.Apply(shape);
    }

private:
    const TopoDS_Shape shape;
    const Ancestors edgesAt, facesAt;
    const TopTools_IndexedMapOfShape oldVertices;
    TopTools_MapOfShape taken;
    BRepTools_ReShape changes;

    void grow(const TopoDS_Edge& edge) {
        Ends ends{TopExp::FirstVertex(edge), TopExp::LastVertex(edge)};
        Range range;
        BRep_Tool::Range(edge, range[0], range[1]);
        bool grown = false;
        for (const int end : {0, 1}) {
            while (const std::optional<TopoDS_Edge> next = continuation(edge, ends[end], range[end])) {
                const TopoDS_Vertex first = TopExp::FirstVertex(*next);
                ends[end] = first.IsSame(ends[end]) ? TopExp::LastVertex(*next) : first;
                range[end] = BRep_Tool::Parameter(ends[end], *next);
                taken.Add(*next);
                changes.Remove(*next);
                grown = true;
            }
        }
        if (grown) {
            const TopoDS_Edge whole = isLineOnPlanes(edge) ? lineBetween(ends) : stretched(edge, ends, range);
            for (const TopoDS_Shape& face : facesAt.FindFromKey(edge)) {
                extendPcurve(whole, TopoDS::Face(face));
            }
            changes.Replace(edge, whole);
        }
    }

    // The edge that goes on from a vertex along the same curve, if it is the only other one there.
    std::optional<TopoDS_Edge> continuation(const TopoDS_Edge& edge, const TopoDS_Vertex& vertex,
                                            double parameter) const {
        const TopTools_ListOfShape& edges = edgesAt.FindFromKey(vertex);
        if (oldVertices.Contains(vertex) || edges.Extent() != 2) {
            return std::nullopt;
        }
        const TopoDS_Edge next =
            TopoDS::Edge((taken.Contains(edges.First()) ? edges.Last() : edges.First()).Oriented(TopAbs_FORWARD));
        if (taken.Contains(next) || BRep_Tool::Degenerated(next)) {
            return std::nullopt;
        }
        const bool goesOn =
            isLineOnPlanes(edge)
                ? isLineOnPlanes(next) && directionOf(edge).IsParallel(directionOf(next), ROUNDING)
                : curveOf(edge) == curveOf(next) && std::abs(BRep_Tool::Parameter(vertex, next) - parameter) < ROUNDING;
        return goesOn ? std::optional(next) : std::nullopt;
    }

    bool isLineOnPlanes(const TopoDS_Edge& edge) const {
        const TopTools_ListOfShape& faces = facesAt.FindFromKey(edge);
        return BRepAdaptor_Curve(edge).GetType() == GeomAbs_Line && std::all_of(faces.begin(), faces.end(), isPlane);
    }
};

}  // namespace

TopoDS_Shape mergeSplitEdges(const TopoDS_Shape& shape, const TopoDS_Shape& before) {
    return EdgeMerger(shape, before).run();
}

}  // namespace thinwall
