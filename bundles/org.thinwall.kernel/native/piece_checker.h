// Checks what a cut has changed: that each new face is valid, and that each piece with such a face is closed.
#pragma once

#include <BRepCheck_Analyzer.hxx>
#include <BRepCheck_Result.hxx>
#include <ShapeAnalysis_Edge.hxx>
#include <ShapeFix_Edge.hxx>
#include <map>

#include "face_table.h"
#include "journal.h"

namespace thinwall {

// In millimetres: how far an edge may lie from its faces.
constexpr double MOST_STRAY = 0.02;

inline bool hasStatus(const BRepCheck_Analyzer& analyzer, const TopoDS_Shape& edge, const TopoDS_Shape& face,
                      BRepCheck_Status wanted) {
    const Handle(BRepCheck_Result)& result = analyzer.Result(edge);
    return result->IsStatusOnShape(face) && result->StatusOnShape(face).Contains(wanted);
}

// Most faults of a cut are edges that stray from a face by a little more than they state, or whose curve on it ends a
// little early. Returns whether any edge was mended.
inline bool mendEdges(const TopoDS_Shape& shape, const BRepCheck_Analyzer& analyzer, Journal& journal) {
    bool mended = false;
    ShapeFix_Edge fix;
    for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next()) {
        const TopoDS_Face& face = TopoDS::Face(faces.Current());
        for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More() && !analyzer.IsValid(face); edges.Next()) {
            const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
            if (hasStatus(analyzer, edge, face, BRepCheck_InvalidRange) && !BRep_Tool::IsClosed(edge, face)) {
                BRep_Builder().UpdateEdge(edge, Handle(Geom2d_Curve)(), face, 0);
                const bool projected = fix.FixAddPCurve(edge, face, false, BRep_Tool::Tolerance(edge));
                mended |= journal.check("regions.edge.pcurve")
                              .drawing(edge)
                              .is("the edge could be projected", projected)
                              .passes();
            }
            double stray = 0;
            if (ShapeAnalysis_Edge().CheckSameParameter(edge, face, stray) &&
                journal.check("regions.edge.tolerance")
                    .drawing(edge)
                    .measured("tolerance before", BRep_Tool::Tolerance(edge), Journal::MILLIMETRES)
                    .below("distance from the face", stray, MOST_STRAY, Journal::MILLIMETRES)
                    .passes()) {
                BRep_Builder().UpdateEdge(edge, 1.5 * stray);
                for (TopoDS_Iterator vertex(edge); vertex.More(); vertex.Next()) {
                    BRep_Builder().UpdateVertex(TopoDS::Vertex(vertex.Value()), 1.5 * stray);
                }
                mended = true;
            }
        }
    }
    return mended;
}

// A fault that the part had already is not laid to the cut.
class PieceChecker {
public:
    PieceChecker(const FaceTable& pieces, Journal& journal) : part(*pieces.part), faults(pieces.count) {
        std::map<int, std::vector<TopoDS_Shape>> changed;
        for (const Facet& facet : pieces.facets) {
            const bool faulty = facet.changed && !isValid(facet.face, journal) && !wasInvalid(facet.origin);
            for (const int piece : facet.sides) {
                if (piece != AIR && facet.changed) {
                    changed[piece];
                }
                if (piece != AIR && faulty) {
                    faults[piece].push_back(centreOf(facet.data->box));
                }
            }
        }
        for (const Facet& facet : pieces.facets) {
            for (const int side : {INNER, OUTER}) {
                if (const auto found = changed.find(facet.sides[side]); found != changed.end()) {
                    found->second.push_back(facet.seenFrom(side));
                }
            }
        }
        for (const auto& [piece, faces] : changed) {
            for (const Bnd_Box& gap : openEdgesOf(faces)) {
                if (std::all_of(part.gaps.begin(), part.gaps.end(),
                                [&](const Bnd_Box& old) { return old.IsOut(gap); })) {
                    faults[piece].push_back(centreOf(gap));
                }
            }
        }
    }

    bool passes() const {
        return std::all_of(faults.begin(), faults.end(), [](const auto& places) { return places.empty(); });
    }

    // For each piece, a count and that many places.
    std::vector<double> packed() const {
        std::vector<double> out;
        for (const std::vector<gp_XYZ>& places : faults) {
            out.push_back(static_cast<double>(places.size()));
            for (const gp_XYZ& place : places) {
                out.insert(out.end(), {place.X(), place.Y(), place.Z()});
            }
        }
        return out;
    }

private:
    const UncutPart& part;
    std::vector<std::vector<gp_XYZ>> faults;

    static bool isValid(const TopoDS_Face& face, Journal& journal) {
        const BRepCheck_Analyzer analyzer(face);
        return analyzer.IsValid() || (mendEdges(face, analyzer, journal) && BRepCheck_Analyzer(face).IsValid());
    }

    bool wasInvalid(const TopoDS_Face& origin) const {
        return part.faces.Contains(origin) && !BRepCheck_Analyzer(origin).IsValid();
    }
};

}  // namespace thinwall
