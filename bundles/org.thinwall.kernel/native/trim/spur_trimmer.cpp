#include "trim/spur_trimmer.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Curve2d.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepLib.hxx>
#include <BRepTools_ReShape.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <Geom2d_Line.hxx>
#include <TopTools_DataMapOfShapeShape.hxx>
#include <algorithm>
#include <gp_Lin.hxx>

namespace thinwall {
namespace {

// In walls: the height of a spur, its least width, and the longest patch edge that may lead on from it to the next
// patch.
constexpr double MAX_HEIGHT = 0.5, MIN_WIDTH = 1e-3, MAX_PATCH_EDGE = 2;

TopoDS_Vertex startOf(const TopoDS_Edge& edge) { return TopExp::FirstVertex(edge, true); }
TopoDS_Vertex endOf(const TopoDS_Edge& edge) { return TopExp::LastVertex(edge, true); }

// From the start of one edge to the end of another. Null if the kernel cannot make it.
TopoDS_Edge chordBetween(const TopoDS_Edge& firstEdge, const TopoDS_Edge& lastEdge, const TopoDS_Face& face) {
    const auto uvOf = [&](const TopoDS_Vertex& vertex, const TopoDS_Edge& edge) {
        return BRepAdaptor_Curve2d(edge, face).Value(BRep_Tool::Parameter(vertex, edge));
    };
    const TopoDS_Vertex first = startOf(firstEdge), last = endOf(lastEdge);
    const gp_Pnt2d from = uvOf(first, firstEdge), to = uvOf(last, lastEdge);
    BRepBuilderAPI_MakeEdge chord(new Geom2d_Line(from, gp_Vec2d(from, to)), BRep_Tool::Surface(face), first, last, 0,
                                  from.Distance(to));
    return chord.IsDone() && BRepLib::BuildCurves3d(chord.Edge()) ? chord.Edge() : TopoDS_Edge();
}

}  // namespace

SpurTrimmer::SpurTrimmer(const TopoDS_Shape& surface, const TopTools_MapOfShape& patchEdges, double wall)
    : patchEdges(patchEdges),
      wall(wall),
      edgesAt(ancestorsOf(surface, TopAbs_VERTEX, TopAbs_EDGE)),
      facesAt(ancestorsOf(surface, TopAbs_EDGE, TopAbs_FACE)) {}

TopoDS_Shape SpurTrimmer::trimmed(const TopoDS_Shape& given) const {
    const TopoDS_Face face = TopoDS::Face(given.Oriented(TopAbs_FORWARD));
    BRepTools_ReShape changes;
    bool changed = false;
    for (const Chain& chain : chainsOf(face)) {
        const TopoDS_Edge chord = isSpur(chain) ? chordBetween(chain.front(), chain.back(), face) : TopoDS_Edge();
        if (!chord.IsNull()) {
            changes.Replace(chain.front(), chord);
            for (size_t i = 1; i < chain.size(); i++) {
                changes.Remove(chain[i]);
            }
            changed = true;
        }
    }
    if (!changed) {
        return given;
    }
    const TopoDS_Shape plain = changes.Apply(face);
    return BRepCheck_Analyzer(plain).IsValid() ? plain.Oriented(given.Orientation()) : given;
}

bool SpurTrimmer::isShortAndFree(const TopoDS_Edge& edge) const {
    return isBoundary(edge) && !BRep_Tool::Degenerated(edge) && facesAt.FindFromKey(edge).Extent() == 1 &&
           GCPnts_AbscissaPoint::Length(BRepAdaptor_Curve(edge)) <
               (patchEdges.Contains(edge) ? MAX_PATCH_EDGE : MAX_HEIGHT) * wall;
}

// The open chains of short free edges, which no other edge branches from.
std::vector<SpurTrimmer::Chain> SpurTrimmer::chainsOf(const TopoDS_Face& face) const {
    Chain edges;
    TopTools_DataMapOfShapeShape leaving;
    TopTools_MapOfShape reached;
    for (TopExp_Explorer next(face, TopAbs_EDGE); next.More(); next.Next()) {
        if (const TopoDS_Edge& edge = TopoDS::Edge(next.Current()); isShortAndFree(edge)) {
            edges.push_back(edge);
            leaving.Bind(startOf(edge), edge);
            if (edgesAt.FindFromKey(endOf(edge)).Extent() == 2) {
                reached.Add(endOf(edge));
            }
        }
    }
    std::vector<Chain> chains;
    for (const TopoDS_Edge& first : edges) {
        if (!reached.Contains(startOf(first))) {
            Chain& chain = chains.emplace_back(1, first);
            while (chain.size() < edges.size() && reached.Contains(endOf(chain.back())) &&
                   leaving.IsBound(endOf(chain.back()))) {
                chain.push_back(TopoDS::Edge(leaving(endOf(chain.back()))));
            }
        }
    }
    return chains;
}

bool SpurTrimmer::isSpur(const Chain& chain) const {
    const gp_Pnt from = BRep_Tool::Pnt(startOf(chain.front())), to = BRep_Tool::Pnt(endOf(chain.back()));
    if (chain.size() < 2 || from.Distance(to) < MIN_WIDTH * wall) {
        return false;
    }
    const gp_Lin chord(from, gp_Vec(from, to));
    const auto isOfPatch = [&](const TopoDS_Edge& edge) { return patchEdges.Contains(edge); };
    const auto isLow = [&](const TopoDS_Edge& edge) {
        return chord.Distance(BRep_Tool::Pnt(endOf(edge))) < MAX_HEIGHT * wall;
    };
    return std::any_of(chain.begin(), chain.end(), isOfPatch) && std::all_of(chain.begin(), chain.end(), isLow);
}

}  // namespace thinwall
