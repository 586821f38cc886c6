// A part that is cut into solids, as one table of faces. Each face names the solid on either side, so that neighbours
// share it, and a cut rewrites only the rows that it touches.
#pragma once

#include <BRepBndLib.hxx>
#include <IntCurvesFace_Intersector.hxx>
#include <NCollection_IndexedDataMap.hxx>
#include <array>
#include <memory>
#include <numeric>
#include <optional>

#include "measures.h"
#include "shapes.h"

namespace thinwall {

constexpr int AIR = -1;
// The sides of a face. Its normal points from the inner to the outer.
constexpr int INNER = 0, OUTER = 1;

inline Bnd_Box boxOf(const TopoDS_Shape& shape) {
    Bnd_Box box;
    BRepBndLib::Add(shape, box, false);
    return box;
}

inline gp_XYZ centreOf(const Bnd_Box& box) { return (box.CornerMin().XYZ() + box.CornerMax().XYZ()) / 2; }

// The edges that have a length and the face on one side, as the face runs through them.
inline std::vector<TopoDS_Edge> coedgesOf(const TopoDS_Shape& face) {
    std::vector<TopoDS_Edge> coedges;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (bounds(edge.Current()) && !BRep_Tool::Degenerated(TopoDS::Edge(edge.Current()))) {
            coedges.push_back(TopoDS::Edge(edge.Current()));
        }
    }
    return coedges;
}

// The boxes of the edges that some faces do not run through equally often in both directions.
inline std::vector<Bnd_Box> openEdgesOf(const std::vector<TopoDS_Shape>& faces) {
    NCollection_IndexedDataMap<TopoDS_Shape, int, TopTools_ShapeMapHasher> balance;
    for (const TopoDS_Shape& face : faces) {
        for (const TopoDS_Edge& coedge : coedgesOf(face)) {
            balance(balance.Add(coedge, 0)) += coedge.Orientation() == TopAbs_FORWARD ? 1 : -1;
        }
    }
    std::vector<Bnd_Box> boxes;
    for (int i = 1; i <= balance.Extent(); i++) {
        if (balance(i) != 0) {
            boxes.push_back(boxOf(balance.FindKey(i)));
        }
    }
    return boxes;
}

class DisjointSets {
public:
    explicit DisjointSets(size_t count) : leaders(count) { std::iota(leaders.begin(), leaders.end(), 0); }

    int find(int item) {
        while (leaders[item] != item) {
            item = leaders[item] = leaders[leaders[item]];
        }
        return item;
    }

    void join(int first, int second) { leaders[find(second)] = find(first); }

private:
    std::vector<int> leaders;
};

// What is slow to find of a face. It holds for as long as only the face's edges are split or joined.
struct FaceData {
    Bnd_Box box;
    std::optional<Moments> moments;
    std::unique_ptr<IntCurvesFace_Intersector> intersector;
};

// A row of the table.
struct Facet {
    TopoDS_Face face;
    // The face of the part that it is part of, or the first cutting face in its plane.
    TopoDS_Face origin;
    std::array<int, 2> sides;
    std::shared_ptr<FaceData> data;
    // It has not been checked since it was made.
    bool changed;

    static Facet made(const TopoDS_Shape& face, const TopoDS_Face& origin, int inner, int outer) {
        return {TopoDS::Face(face), origin, {inner, outer}, std::make_shared<FaceData>(FaceData{boxOf(face)}), true};
    }

    // Turned out of the solid on a side.
    TopoDS_Face seenFrom(int side) const { return side == INNER ? face : TopoDS::Face(face.Reversed()); }
};

struct UncutPart {
    TopoDS_Shape shape;
    TopTools_IndexedMapOfShape faces;
    std::vector<Bnd_Box> gaps;  // its open edges
    gp_XYZ centre;              // from which moments are taken
};

struct FaceTable {
    std::shared_ptr<const UncutPart> part;
    std::vector<Facet> facets;
    int count;  // of solids, which are numbered from 0
    // The faces that the changed ones have replaced.
    std::vector<TopoDS_Shape> before;

    // The table of a shape as one solid.
    static FaceTable of(const TopoDS_Shape& shape) {
        const auto part = std::make_shared<UncutPart>();
        FaceTable table{part, {}, 1};
        Bnd_Box box;
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            if (bounds(face.Current())) {
                part->faces.Add(face.Current());
                table.facets.push_back(Facet::made(face.Current(), TopoDS::Face(face.Current()), 0, AIR));
                box.Add(table.facets.back().data->box);
            }
        }
        part->shape = shape;
        part->gaps = openEdgesOf(table.boundaries().front());
        part->centre = centreOf(box);
        table.settle();
        return table;
    }

    // Accepts the changes.
    void settle() {
        for (Facet& facet : facets) {
            facet.changed = false;
        }
    }

    const Moments& momentsOf(const Facet& facet) const {
        if (!facet.data->moments) {
            facet.data->moments = FaceIntegral(facet.face, part->centre).moments();
        }
        return *facet.data->moments;
    }

    // The faces of each solid, turned outwards.
    std::vector<std::vector<TopoDS_Shape>> boundaries() const {
        std::vector<std::vector<TopoDS_Shape>> faces(count);
        for (const Facet& facet : facets) {
            for (const int side : {INNER, OUTER}) {
                if (facet.sides[side] != AIR) {
                    faces[facet.sides[side]].push_back(facet.seenFrom(side));
                }
            }
        }
        return faces;
    }
};

// Sums the moments of a solid's faces.
class SolidMoments {
public:
    void add(const FaceTable& table, const Facet& facet, int side) {
        const Moments& moments = table.momentsOf(facet);
        sum.add(moments, side == INNER ? 1 : -1);
        area += std::abs(moments.area);
        areaMoment += moments.areaMoment * (moments.area < 0 ? -1 : 1);
    }

    double area = 0;

    // It is taken from the middle of the faces, where the gaps between them count least.
    double volume() const { return area == 0 ? 0 : sum.volume - areaMoment * sum.vectorArea / (3 * area); }

    // From the centre of the part.
    gp_XYZ centroid() const { return sum.volume == 0 ? gp_XYZ() : sum.volumeMoment / sum.volume; }

private:
    Moments sum;
    gp_XYZ areaMoment;
};

}  // namespace thinwall
