#include "split/short_edges.h"

#include <BRepAdaptor_Curve.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <ShapeFix_Edge.hxx>
#include <functional>

#include "split/edge_substitution.h"
#include "split/piece_checker.h"

namespace thinwall {
namespace {

class ShortEdgeCollapser {
public:
    ShortEdgeCollapser(FaceTable& pieces, double shortest, Journal& journal)
        : pieces(pieces),
          shortest(shortest),
          drift(pieces.part->tolerances.vertexDrift()),
          journal(journal),
          partVertices(subShapesOf(pieces.part->shape, TopAbs_VERTEX)) {}

    std::vector<ShortEdge> run() {
        std::vector<ShortEdge> edges;
        for (const Ends& ends : shortEdges()) {
            edges.push_back({toVec3(ends[0].XYZ()), toVec3(ends[1].XYZ()), collapseAt(ends)});
        }
        return edges;
    }

private:
    using Ends = std::array<gp_Pnt, 2>;

    // A face with more edges is no sliver.
    static constexpr size_t SLIVER_EDGES = 4;
    // Of a merged vertex, in shortest edges.
    static constexpr double MAX_VERTEX_TOLERANCE = 3;

    FaceTable& pieces;
    const double shortest, drift;
    Journal& journal;
    const TopTools_IndexedMapOfShape partVertices;

    static Ends endsOf(const TopoDS_Edge& edge) {
        return {BRep_Tool::Pnt(TopExp::FirstVertex(edge)), BRep_Tool::Pnt(TopExp::LastVertex(edge))};
    }

    bool isPartVertex(const gp_Pnt& point) const {
        for (int i = 1; i <= partVertices.Extent(); i++) {
            if (BRep_Tool::Pnt(TopoDS::Vertex(partVertices(i))).IsEqual(point, drift)) {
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
               !(isPartVertex(ends[0]) && isPartVertex(ends[1]));
    }

    std::vector<Ends> shortEdges() const {
        TopTools_MapOfShape seen;
        std::vector<Ends> found;
        for (const FaceRow& row : pieces.rows) {
            for (const TopoDS_Edge& edge : coedgesOf(row.face)) {
                if (seen.Add(edge) && isShort(edge)) {
                    found.push_back(endsOf(edge));
                }
            }
        }
        return found;
    }

    // Earlier collapses rebuild edges, so an edge is found again by its position.
    bool collapseAt(const Ends& ends) {
        const gp_Pnt middle = (ends[0].XYZ() + ends[1].XYZ()) / 2;
        TopTools_IndexedMapOfShape edges;
        for (const FaceRow& row : pieces.rows) {
            if (isNear(row, middle)) {
                gatherShortEdges(row, middle, edges);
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
        if (!dropSlivers(next) || !checkPieces(next, journal).empty()) {
            return false;
        }
        next.acceptChanges();
        pieces = std::move(next);
        return true;
    }

    bool isNear(const FaceRow& row, const gp_Pnt& point) const {
        Bnd_Box box = row.cache->box;
        box.Enlarge(2 * shortest);
        return !box.IsOut(point);
    }

    // A face's short edges at a point, and all of them if the face may be a sliver.
    void gatherShortEdges(const FaceRow& row, const gp_Pnt& middle, TopTools_IndexedMapOfShape& edges) const {
        const std::vector<TopoDS_Edge> coedges = coedgesOf(row.face);
        for (const TopoDS_Edge& edge : coedges) {
            const Ends ends = endsOf(edge);
            if (middle.Distance((ends[0].XYZ() + ends[1].XYZ()) / 2) < shortest / 2 && isShort(edge)) {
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
        const gp_Pnt target = isPartVertex(ends[0])   ? ends[0]
                              : isPartVertex(ends[1]) ? ends[1]
                                                      : (ends[0].XYZ() + ends[1].XYZ()) / 2;
        TopTools_IndexedMapOfShape vertices, edges;
        for (const FaceRow& row : table.rows) {
            if (isNear(row, target)) {
                TopExp::MapShapes(row.face, TopAbs_EDGE, edges);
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
        apply(substitution, table, [&](const FaceRow& row) { return isNear(row, target); });
        return BRep_Tool::Tolerance(merged) < MAX_VERTEX_TOLERANCE * shortest;
    }

    // Drops the faces that have no area left. Fails if the two edges of one cannot be merged.
    bool dropSlivers(FaceTable& table) const {
        for (size_t i = table.rows.size(); i-- > 0;) {
            const FaceRow row = table.rows[i];
            const std::vector<TopoDS_Edge> edges = row.changed ? coedgesOf(row.face) : std::vector<TopoDS_Edge>();
            const bool twoSided = edges.size() == 2 && !edges[0].IsSame(edges[1]) && coincide(edges[0], edges[1]);
            if (twoSided || (row.changed && edges.empty())) {
                table.rows.erase(table.rows.begin() + i);
            }
            if (twoSided && !mergeEdges(table, edges[0], edges[1])) {
                return false;
            }
        }
        return true;
    }

    bool coincide(const TopoDS_Edge& one, const TopoDS_Edge& other) const {
        const BRepAdaptor_Curve curve(one);
        for (const double fraction : {0.25, 0.5, 0.75}) {
            gp_Pnt foot;
            double parameter;
            const gp_Pnt point =
                curve.Value((1 - fraction) * curve.FirstParameter() + fraction * curve.LastParameter());
            if (ShapeAnalysis_Curve().Project(BRepAdaptor_Curve(other), point, drift, foot, parameter) > shortest) {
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
        for (const FaceRow& row : table.rows) {
            for (const TopoDS_Edge& edge : isNear(row, end) ? coedgesOf(row.face) : std::vector<TopoDS_Edge>()) {
                if (edge.IsSame(dropped)) {
                    if (BRep_Tool::IsClosed(edge, row.face)) {
                        return false;
                    }
                    ShapeFix_Edge().FixAddPCurve(merged, row.face, false, shortest);
                }
            }
        }
        apply(substitution, table, [&](const FaceRow& row) { return isNear(row, end); });
        return true;
    }

    static void apply(EdgeSubstitution& substitution, FaceTable& table,
                      const std::function<bool(const FaceRow&)>& near) {
        for (FaceRow& row : table.rows) {
            if (near(row)) {
                const TopoDS_Face face = substitution.appliedTo(row.face);
                row.changed |= !face.IsSame(row.face);
                row.face = face;
            }
        }
    }
};

}  // namespace

std::vector<ShortEdge> collapseShortEdges(FaceTable& pieces, double shortest, Journal& journal) {
    return ShortEdgeCollapser(pieces, shortest, journal).run();
}

}  // namespace thinwall
