// Where the rim of a rib runs into a wall, the margin of its patch bites into that wall, and no face cuts it off there.
// This replaces each such detour of a free border by a straight edge.
#pragma once

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepLib.hxx>
#include <BRepTools_ReShape.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <Geom2d_Line.hxx>
#include <TopTools_DataMapOfShapeShape.hxx>

#include "boundary.h"
#include "shapes.h"

namespace thinwall {

class Spurs {
public:
    // The outline holds the edges of the untrimmed patches. A detour that has none is a feature of the solid, and
    // stays.
    Spurs(const TopoDS_Shape& surface, const TopTools_MapOfShape& outline, double wall) : outline(outline), wall(wall) {
        TopExp::MapShapesAndUniqueAncestors(surface, TopAbs_VERTEX, TopAbs_EDGE, edgesAt);
        TopExp::MapShapesAndUniqueAncestors(surface, TopAbs_EDGE, TopAbs_FACE, facesAt);
    }

    // The face as it is if it has no spur, or would not be valid without.
    TopoDS_Shape trimmed(const TopoDS_Shape& given) const {
        const TopoDS_Face face = TopoDS::Face(given.Oriented(TopAbs_FORWARD));
        BRepTools_ReShape changes;
        bool changed = false;
        for (const Chain& chain : chainsOf(face)) {
            if (const TopoDS_Edge chord = isSpur(chain) ? chordOf(chain, face) : TopoDS_Edge(); !chord.IsNull()) {
                changes.Replace(chain.front(), chord);
                std::for_each(chain.begin() + 1, chain.end(), [&](const TopoDS_Edge& edge) { changes.Remove(edge); });
                changed = true;
            }
        }
        if (!changed) {
            return given;
        }
        const TopoDS_Shape plain = changes.Apply(face);
        return BRepCheck_Analyzer(plain).IsValid() ? plain.Oriented(given.Orientation()) : given;
    }

private:
    using Chain = std::vector<TopoDS_Edge>;

    // In walls: the height of a spur, and the longest edge of the outline that may lead on from it to the next patch.
    static constexpr double HEIGHT = 0.5, LONGEST = 2;

    const TopTools_MapOfShape& outline;
    const double wall;
    TopTools_IndexedDataMapOfShapeListOfShape edgesAt, facesAt;

    static TopoDS_Vertex start(const TopoDS_Edge& edge) { return TopExp::FirstVertex(edge, true); }
    static TopoDS_Vertex end(const TopoDS_Edge& edge) { return TopExp::LastVertex(edge, true); }

    bool isShortAndFree(const TopoDS_Edge& edge) const {
        return bounds(edge) && !BRep_Tool::Degenerated(edge) && facesAt.FindFromKey(edge).Extent() == 1 &&
               GCPnts_AbscissaPoint::Length(BRepAdaptor_Curve(edge)) <
                   (outline.Contains(edge) ? LONGEST : HEIGHT) * wall;
    }

    // The open chains of short free edges, which no other edge branches from.
    std::vector<Chain> chainsOf(const TopoDS_Face& face) const {
        Chain edges;
        TopTools_DataMapOfShapeShape leaving;
        TopTools_MapOfShape reached;
        for (TopExp_Explorer next(face, TopAbs_EDGE); next.More(); next.Next()) {
            if (const TopoDS_Edge& edge = TopoDS::Edge(next.Current()); isShortAndFree(edge)) {
                edges.push_back(edge);
                leaving.Bind(start(edge), edge);
                if (edgesAt.FindFromKey(end(edge)).Extent() == 2) {
                    reached.Add(end(edge));
                }
            }
        }
        std::vector<Chain> chains;
        for (const TopoDS_Edge& first : edges) {
            if (!reached.Contains(start(first))) {
                Chain& chain = chains.emplace_back(1, first);
                while (chain.size() < edges.size() && reached.Contains(end(chain.back())) &&
                       leaving.IsBound(end(chain.back()))) {
                    chain.push_back(TopoDS::Edge(leaving(end(chain.back()))));
                }
            }
        }
        return chains;
    }

    bool isSpur(const Chain& chain) const {
        const gp_Pnt from = BRep_Tool::Pnt(start(chain.front())), to = BRep_Tool::Pnt(end(chain.back()));
        if (chain.size() < 2 || from.Distance(to) < 1e-3 * wall) {
            return false;
        }
        const gp_Lin chord(from, gp_Vec(from, to));
        return std::any_of(chain.begin(), chain.end(),
                           [&](const TopoDS_Edge& edge) { return outline.Contains(edge); }) &&
               std::all_of(chain.begin(), chain.end(), [&](const TopoDS_Edge& edge) {
                   return chord.Distance(BRep_Tool::Pnt(end(edge))) < HEIGHT * wall;
               });
    }

    // Null if the kernel cannot make it.
    static TopoDS_Edge chordOf(const Chain& chain, const TopoDS_Face& face) {
        const auto placeOf = [&](const TopoDS_Vertex& vertex, const TopoDS_Edge& edge) {
            return BRepAdaptor_Curve2d(edge, face).Value(BRep_Tool::Parameter(vertex, edge));
        };
        const TopoDS_Vertex first = start(chain.front()), last = end(chain.back());
        const gp_Pnt2d from = placeOf(first, chain.front()), to = placeOf(last, chain.back());
        BRepBuilderAPI_MakeEdge chord(new Geom2d_Line(from, gp_Vec2d(from, to)), BRep_Tool::Surface(face), first, last,
                                      0, from.Distance(to));
        return chord.IsDone() && BRepLib::BuildCurves3d(chord.Edge()) ? chord.Edge() : TopoDS_Edge();
    }
};

}  // namespace thinwall
