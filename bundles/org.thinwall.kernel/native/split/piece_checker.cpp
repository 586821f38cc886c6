#include "split/piece_checker.h"

#include <BRepCheck_Analyzer.hxx>
#include <BRepCheck_Result.hxx>
#include <Geom2d_Curve.hxx>
#include <ShapeAnalysis_Edge.hxx>
#include <ShapeFix_Edge.hxx>
#include <algorithm>
#include <map>

namespace thinwall {
namespace {

// An edge's new tolerance, in its distances from its face.
constexpr double TOLERANCE_MARGIN = 1.5;

bool hasStatus(const BRepCheck_Analyzer& analyzer, const TopoDS_Shape& edge, const TopoDS_Shape& face,
               BRepCheck_Status wanted) {
    const Handle(BRepCheck_Result)& result = analyzer.Result(edge);
    return result->IsStatusOnShape(face) && result->StatusOnShape(face).Contains(wanted);
}

bool projectAgain(const TopoDS_Edge& edge, const TopoDS_Face& face, Journal& journal) {
    BRep_Builder().UpdateEdge(edge, Handle(Geom2d_Curve)(), face, 0);
    const bool projected = ShapeFix_Edge().FixAddPCurve(edge, face, false, BRep_Tool::Tolerance(edge));
    return journal.check("regions.edge.pcurve").drawing(edge).is("the edge could be projected", projected).passes();
}

bool widenTolerance(const TopoDS_Edge& edge, const TopoDS_Face& face, const Tolerances& tolerances, Journal& journal) {
    double deviation = 0;
    if (!ShapeAnalysis_Edge().CheckSameParameter(edge, face, deviation) ||
        !journal.check("regions.edge.tolerance")
             .drawing(edge)
             .measured("tolerance before", BRep_Tool::Tolerance(edge), Unit::MILLIMETRES)
             .below("distance from the face", deviation, tolerances.maxEdgeDeviation(), Unit::MILLIMETRES)
             .passes()) {
        return false;
    }
    BRep_Builder().UpdateEdge(edge, TOLERANCE_MARGIN * deviation);
    for (TopoDS_Iterator vertex(edge); vertex.More(); vertex.Next()) {
        BRep_Builder().UpdateVertex(TopoDS::Vertex(vertex.Value()), TOLERANCE_MARGIN * deviation);
    }
    return true;
}

// Most faults of a cut are edges that stray from a face by a little more than they state, or whose pcurve ends a
// little early.
bool isValidOnceRepaired(const TopoDS_Face& face, const Tolerances& tolerances, Journal& journal) {
    const BRepCheck_Analyzer analyzer(face);
    if (analyzer.IsValid()) {
        return true;
    }
    bool repaired = false;
    for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next()) {
        const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
        if (hasStatus(analyzer, edge, face, BRepCheck_InvalidRange) && !BRep_Tool::IsClosed(edge, face)) {
            repaired |= projectAgain(edge, face, journal);
        }
        repaired |= widenTolerance(edge, face, tolerances, journal);
    }
    return repaired && BRepCheck_Analyzer(face).IsValid();
}

void findInvalidFaces(const FaceTable& pieces, Journal& journal, std::vector<Fault>& faults) {
    const UncutPart& part = *pieces.part;
    for (const FaceRow& row : pieces.rows) {
        if (!row.changed || isValidOnceRepaired(row.face, part.tolerances, journal)) {
            continue;
        }
        const bool wasInvalid = part.faces.Contains(row.original) && !BRepCheck_Analyzer(row.original).IsValid();
        for (const int piece : row.sides) {
            if (piece != AIR && !wasInvalid) {
                faults.push_back({piece, toVec3(centreOf(row.cache->box))});
            }
        }
    }
}

// All faces of each piece that has a changed one, turned outwards.
std::map<int, std::vector<TopoDS_Shape>> boundariesOfChanged(const FaceTable& pieces) {
    std::map<int, std::vector<TopoDS_Shape>> boundaries;
    for (const FaceRow& row : pieces.rows) {
        for (const int piece : row.sides) {
            if (piece != AIR && row.changed) {
                boundaries.try_emplace(piece);
            }
        }
    }
    for (const FaceRow& row : pieces.rows) {
        for (const int side : {INNER, OUTER}) {
            if (const auto found = boundaries.find(row.sides[side]); found != boundaries.end()) {
                found->second.push_back(row.seenFrom(side));
            }
        }
    }
    return boundaries;
}

void findOpenEdges(const FaceTable& pieces, std::vector<Fault>& faults) {
    const std::vector<Bnd_Box>& old = pieces.part->openEdges;
    for (const auto& [piece, faces] : boundariesOfChanged(pieces)) {
        for (const Bnd_Box& open : openEdgesOf(faces)) {
            if (std::all_of(old.begin(), old.end(), [&](const Bnd_Box& known) { return known.IsOut(open); })) {
                faults.push_back({piece, toVec3(centreOf(open))});
            }
        }
    }
}

}  // namespace

std::vector<Fault> checkPieces(const FaceTable& pieces, Journal& journal) {
    std::vector<Fault> faults;
    findInvalidFaces(pieces, journal, faults);
    findOpenEdges(pieces, faults);
    return faults;
}

}  // namespace thinwall
