// A part that is cut into solids, as one table of faces. Each face names the solid on either side, so that neighbours
// share it, and a cut rewrites only the rows that it touches.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "common/shapes.h"
#include "common/tolerances.h"
#include "measure/mass_properties.h"

class IntCurvesFace_Intersector;

namespace thinwall {

// What lies on a side of a face, if it is not a solid with a number.
constexpr int AIR = -1;
// The sides of a face. Its normal points from the inner to the outer.
constexpr int INNER = 0, OUTER = 1;

// What is slow to find of a face. It holds for as long as only the face's edges are split or merged.
struct FaceCache {
    Bnd_Box box;
    std::optional<Moments> moments;
    std::shared_ptr<IntCurvesFace_Intersector> intersector;
};

struct FaceRow {
    TopoDS_Face face;
    // The face of the part that it is part of, or the first cutting face in its plane.
    TopoDS_Face original;
    std::array<int, 2> sides;
    std::shared_ptr<FaceCache> cache;
    // It has not been checked since it was made.
    bool changed;

    static FaceRow made(const TopoDS_Shape& face, const TopoDS_Face& original, int inner, int outer);

    // Turned out of the solid on a side.
    TopoDS_Face seenFrom(int side) const { return side == INNER ? face : TopoDS::Face(face.Reversed()); }
};

struct UncutPart {
    TopoDS_Shape shape;
    Tolerances tolerances;
    TopTools_IndexedMapOfShape faces;
    std::vector<Bnd_Box> openEdges;
    gp_XYZ centre;  // from which moments are taken
};

struct FaceTable {
    std::shared_ptr<const UncutPart> part;
    std::vector<FaceRow> rows;
    int solidCount;  // They are numbered from 0.
    // The faces that the changed ones have replaced.
    std::vector<TopoDS_Shape> replaced;

    // The table of a shape as one solid.
    static FaceTable of(const TopoDS_Shape& shape);

    void acceptChanges();
    const Moments& momentsOf(const FaceRow& row) const;
    // The faces of each solid, turned outwards.
    std::vector<std::vector<TopoDS_Shape>> boundaries() const;
    // Neighbours share their faces.
    std::vector<TopoDS_Shape> solids() const;
};

// Sums the moments of a solid's faces.
class SolidMoments {
public:
    void add(const FaceTable& table, const FaceRow& row, int side);

    double area() const { return totalArea; }
    // It is taken from the middle of the faces, where the gaps between them count least.
    double volume() const { return totalArea == 0 ? 0 : sum.volume - areaMoment * sum.vectorArea / (3 * totalArea); }
    // From the centre of the part.
    gp_XYZ centroid() const { return sum.volume == 0 ? gp_XYZ() : sum.volumeMoment / sum.volume; }

private:
    Moments sum;
    double totalArea = 0;
    gp_XYZ areaMoment;
};

// The boxes of the edges that some faces do not run through equally often in both directions.
std::vector<Bnd_Box> openEdgesOf(const std::vector<TopoDS_Shape>& faces);

}  // namespace thinwall
