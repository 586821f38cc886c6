// Collapses the short edges that are left where a cutting face just misses a vertex or another cutting face.
#pragma once

#include <BRepAdaptor_Curve.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <TopTools_MapOfShape.hxx>
#include <functional>

#include "edge_substitution.h"
#include "piece_checker.h"

namespace thinwall {

// The ends of a short edge become one vertex, whose tolerance covers both. A sliver face between two such edges goes
// with them, and its long edges become one. A collapse that leaves a piece invalid is undone.
class ShortEdgeCollapser {
public:
    ShortEdgeCollapser(const FaceTable& table, double shortest, Journal& journal)
        : pieces(table), shortest(shortest), journal(journal) {
        TopExp::MapShapes(table.part->shape, TopAbs_VERTEX, corners);
        const std::vector<Ends> edges = shortEdges();
        out.push_back(static_cast<double>(edges.size()));
        for (const Ends& ends : edges) {
            const bool gone = collapseAt(ends);
            out.insert(out.end(), {ends[0].X(), ends[0].Y(), ends[0].Z(), ends[1].X(), ends[1].Y(), ends[1].Z(),
                                   gone ? 1.0 : 0.0});
        }
    }

    FaceTable pieces;
    // The number of short edges, and for each its ends, and whether it is gone.
    std::vector<double> out;

private:
    using Ends = std::array<gp_Pnt, 2>;

    // In millimetres: how far the Boolean operation moves a vertex of the part.
    static constexpr double DRIFT = 2e-4;
    // A face with more edges is no sliver.
    static constexpr size_t SLIVER_EDGES = 4;

    const double shortest;
    Journal& journal;
    TopTools_IndexedMapOfShape corners;

    static Ends endsOf(const TopoDS_Edge& edge) {
        return {BRep_Tool::Pnt(TopExp::FirstVertex(edge)), BRep_Tool::Pnt(TopExp::LastVertex(edge))};
    }

    bool isCorner(const gp_Pnt& point) const {
        for (int i = 1; i <= corners.Extent(); i++) {
            if (BRep_Tool::Pnt(TopoDS::Vertex(corners(i))).IsEqual(point, DRIFT)) {
                return true;
            }
        }
        return false;
    }

    // An edge between two vertices of the part is the part's own.
    bool isShort(const TopoDS_Edge& edge) const {
        const Ends ends = endsOf(edge);
        return ends[0].Distance(ends[1]) < shortest &&
               GCPnts_AbscissaPoint::Length(BRepAdaptor_Curve(edge)) < shortest &&
               !(isCorner(ends[0]) && isCorner(ends[1]));
    }

    std::vector<Ends> shortEdges() const {
        TopTools_MapOfShape seen;
        std::vector<Ends> found;
        for (const Facet& facet : pieces.facets) {
            for (const TopoDS_Edge& edge : coedgesOf(facet.face)) {
                if (seen.Add(edge) && isShort(edge)) {
                    found.push_back(endsOf(edge));
                }
            }
        }
        return found;
    }

    // Earlier collapses rebuild edges, so an edge is found again by its place.
    bool collapseAt(const Ends& ends) {
        const gp_Pnt middle = (ends[0].XYZ() + ends[1].XYZ()) / 2;
        TopTools_IndexedMapOfShape edges;
        for (const Facet& facet : pieces.facets) {
            if (isNear(facet, middle)) {
                gather(facet, middle, edges);
            }
        }
        if (edges.IsEmpty()) {
            return true;
        }
        FaceTable next = pieces;
        for (int i = 1; i <= edges.Extent(); i++) {
            if (!mergeEnds(next, endsOf(TopoDS::Edge(edges(i))))) {
                return false;
            }
        }
        if (!dropSlivers(next) || !PieceChecker(next, journal).passes()) {
            return false;
        }
        next.settle();
        pieces = std::move(next);
        return true;
    }

    bool isNear(const Facet& facet, const gp_Pnt& point) const {
        Bnd_Box box = facet.data->box;
        box.Enlarge(2 * shortest);
        return !box.IsOut(point);
    }

    // A face's short edges at a place, and all of them if the face may be a sliver.
    void gather(const Facet& facet, const gp_Pnt& place, TopTools_IndexedMapOfShape& edges) const {
        const std::vector<TopoDS_Edge> coedges = coedgesOf(facet.face);
        for (const TopoDS_Edge& edge : coedges) {
            const Ends ends = endsOf(edge);
            if (place.Distance((ends[0].XYZ() + ends[1].XYZ()) / 2) < shortest / 2 && isShort(edge)) {
                for (const TopoDS_Edge& other : coedges) {
                    if (other.IsSame(edge) || (coedges.size() <= SLIVER_EDGES && isShort(other))) {
                        edges.Add(other);
                    }
                }
            }
        }
    }

    // Merges the vertices at the ends of an edge into the one that the part has, or else midway, and drops the short
    // edges between them. Fails if that would move a vertex too far.
    bool mergeEnds(FaceTable& table, const Ends& ends) const {
        const gp_Pnt target = isCorner(ends[0])   ? ends[0]
                              : isCorner(ends[1]) ? ends[1]
                                                  : (ends[0].XYZ() + ends[1].XYZ()) / 2;
        TopTools_IndexedMapOfShape vertices, edges;
        for (const Facet& facet : table.facets) {
            if (isNear(facet, target)) {
                TopExp::MapShapes(facet.face, TopAbs_EDGE, edges);
            }
        }
        const auto covers = [](const TopoDS_Vertex& vertex, const gp_Pnt& point) {
            return BRep_Tool::Pnt(vertex).IsEqual(point, BRep_Tool::Tolerance(vertex));
        };
        EdgeSubstitution substitution;
        for (int i = 1; i <= edges.Extent(); i++) {
            const TopoDS_Edge& edge = TopoDS::Edge(edges(i));
            const TopoDS_Vertex first = TopExp::FirstVertex(edge), last = TopExp::LastVertex(edge);
            if (!BRep_Tool::Degenerated(edge) && covers(first, ends[0]) && covers(last, ends[1]) && isShort(edge)) {
                substitution.replace(edge, TopTools_ListOfShape());
                vertices.Add(first);
                vertices.Add(last);
            }
        }
        TopoDS_Vertex merged;
        BRep_Builder().MakeVertex(merged, target, 0);
        for (int i = 1; i <= vertices.Extent(); i++) {
            const TopoDS_Vertex& vertex = TopoDS::Vertex(vertices(i));
            BRep_Builder().UpdateVertex(merged, ends[0].Distance(ends[1]) + 2 * BRep_Tool::Tolerance(vertex));
            substitution.replace(vertex, merged);
        }
        apply(substitution, table, [&](const Facet& facet) { return isNear(facet, target); });
        return BRep_Tool::Tolerance(merged) < 3 * shortest;
    }

    // Drops the faces that have no area left. Fails if the two edges of one cannot be merged.
    bool dropSlivers(FaceTable& table) const {
        for (size_t row = table.facets.size(); row-- > 0;) {
            const Facet facet = table.facets[row];
            const std::vector<TopoDS_Edge> edges = facet.changed ? coedgesOf(facet.face) : std::vector<TopoDS_Edge>();
            const bool twoSided = edges.size() == 2 && !edges[0].IsSame(edges[1]) && coincide(edges[0], edges[1]);
            if (twoSided || (facet.changed && edges.empty())) {
                table.facets.erase(table.facets.begin() + row);
            }
            if (twoSided && !mergeEdges(table, edges[0], edges[1])) {
                return false;
            }
        }
        return true;
    }

    bool coincide(const TopoDS_Edge& one, const TopoDS_Edge& other) const {
        const BRepAdaptor_Curve curve(one);
        for (const double share : {0.25, 0.5, 0.75}) {
            gp_Pnt foot;
            double parameter;
            const gp_Pnt point = curve.Value((1 - share) * curve.FirstParameter() + share * curve.LastParameter());
            if (ShapeAnalysis_Curve().Project(BRepAdaptor_Curve(other), point, DRIFT, foot, parameter) > shortest) {
                return false;
            }
        }
        return true;
    }

    // The two coedges of a sliver run against each other. The faces of the second get a copy of the first.
    bool mergeEdges(FaceTable& table, const TopoDS_Edge& kept, const TopoDS_Edge& dropped) const {
        const TopoDS_Shape forward = kept.Oriented(TopAbs_FORWARD);
        TopoDS_Edge merged = TopoDS::Edge(forward.EmptyCopied());
        for (TopoDS_Iterator vertex(forward); vertex.More(); vertex.Next()) {
            BRep_Builder().Add(merged, vertex.Value());
        }
        EdgeSubstitution substitution;
        substitution.replace(kept, merged);
        substitution.replace(dropped, kept.Orientation() == dropped.Orientation() ? merged.Reversed() : merged);
        const gp_Pnt end = endsOf(kept)[0];
        for (const Facet& facet : table.facets) {
            for (const TopoDS_Edge& edge : isNear(facet, end) ? coedgesOf(facet.face) : std::vector<TopoDS_Edge>()) {
                if (edge.IsSame(dropped)) {
                    if (BRep_Tool::IsClosed(edge, facet.face)) {
                        return false;
                    }
                    ShapeFix_Edge().FixAddPCurve(merged, facet.face, false, shortest);
                }
            }
        }
        apply(substitution, table, [&](const Facet& facet) { return isNear(facet, end); });
        return true;
    }

    static void apply(EdgeSubstitution& substitution, FaceTable& table, const std::function<bool(const Facet&)>& near) {
        for (Facet& facet : table.facets) {
            if (near(facet)) {
                const TopoDS_Face face = substitution.appliedTo(facet.face);
                facet.changed |= !face.IsSame(facet.face);
                facet.face = face;
            }
        }
    }
};

}  // namespace thinwall
