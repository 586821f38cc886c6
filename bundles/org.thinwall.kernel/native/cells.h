// Splits some pieces of a part into cells.
#pragma once

#include <BOPAlgo_Builder.hxx>
#include <TopTools_MapOfShape.hxx>
#include <gp_Pln.hxx>
#include <map>

#include "booleans.h"
#include "cell_finder.h"
#include "cutting_faces.h"
#include "edge_substitution.h"
#include "near_filler.h"
#include "polylines.h"

namespace thinwall {

// The Boolean operation gets only those faces of the pieces that lie near a cutting face. The other faces there, which
// belong to their neighbours, take over the edges that it splits. The table that it starts from stays as it is.
class CellSplitter {
public:
    // The pieces that are not cut become the first cells, in their order.
    CellSplitter(const FaceTable& pieces, const std::vector<int>& cut, Numbers packed, Deadline& deadline)
        : cells{pieces.part, {}, 0}, tools(readCuttingFaces(packed)) {
        std::vector<int> cellOfPiece(pieces.count);
        for (const int piece : cut) {
            cellOfPiece.at(piece) = MATERIAL;
        }
        for (int& cell : cellOfPiece) {
            cell = cell == MATERIAL ? MATERIAL : cells.count++;
        }
        sortFaces(pieces, cellOfPiece);
        if (!touched.empty()) {
            split(deadline);
        }
        cells.facets.insert(cells.facets.end(), beside.begin(), beside.end());
        CellFinder(cells, context);
    }

    FaceTable cells;

private:
    // In millimetres: what lies closer together than this coincides.
    static constexpr double FUZZ = 1e-4;
    // In millimetres: more than the operation adds to the tolerance of a vertex.
    static constexpr double REACH = 0.1;

    const TopTools_ListOfShape tools;
    Handle(IntTools_Context) context = new IntTools_Context();
    // The faces near a cutting face: of the pieces that are cut, and of the others.
    std::vector<Facet> touched, beside;

    void sortFaces(const FaceTable& pieces, const std::vector<int>& cellOfPiece) {
        std::vector<Bnd_Box> boxes;
        Bnd_Box all;
        for (const TopoDS_Shape& tool : tools) {
            boxes.push_back(boxOf(tool));
            boxes.back().Enlarge(REACH);
            all.Add(boxes.back());
        }
        for (Facet facet : pieces.facets) {
            for (int& side : facet.sides) {
                side = side == AIR ? AIR : cellOfPiece[side];
            }
            const auto meets = [&](const Bnd_Box& box) { return !box.IsOut(facet.data->box); };
            const bool isCut = facet.sides[INNER] == MATERIAL || facet.sides[OUTER] == MATERIAL;
            const bool isNear = meets(all) && std::any_of(boxes.begin(), boxes.end(), meets);
            (!isNear ? cells.facets : isCut ? touched : beside).push_back(facet);
        }
    }

    void split(Deadline& deadline) {
        for (const Facet& facet : touched) {
            cells.before.push_back(facet.face);
        }
        const TopoDS_Shape skin = compoundOf(cells.before);
        TopTools_ListOfShape arguments = tools;
        arguments.Prepend(skin);
        NearFiller filler;
        filler.SetArguments(arguments);
        filler.SetFuzzyValue(FUZZ);
        filler.SetNonDestructive(true);
        filler.SetUseOBB(true);
        BOPAlgo_Builder splitter;
        splitter.SetCheckInverted(false);
        generalFuse(filler, splitter, deadline, "split it");
        context = splitter.Context();
        addImages(splitter);
        EdgeSubstitution substitution = substitutionOf(skin, splitter);
        for (Facet& facet : beside) {
            const TopoDS_Face face = substitution.appliedTo(facet.face);
            if (!face.IsSame(facet.face)) {
                cells.before.push_back(facet.face);
                facet.face = face;
                facet.changed = true;
            }
        }
    }

    // Where a cutting face lies in a face of a piece, that face wins.
    void addImages(const BOPAlgo_Builder& splitter) {
        TopTools_MapOfShape taken;
        for (const Facet& facet : touched) {
            for (const TopoDS_Shape& image : imagesOf(facet.face, splitter)) {
                taken.Add(image);
                cells.facets.push_back(image.IsSame(facet.face)
                                           ? facet
                                           : Facet::made(turnedLike(image, facet.face), facet.origin,
                                                         facet.sides[INNER], facet.sides[OUTER]));
            }
        }
        TopoDS_Shape leader = tools.First();
        for (const TopoDS_Shape& tool : tools) {
            leader = isInPlaneOf(tool, leader) ? leader : tool;
            for (const TopoDS_Shape& image : imagesOf(tool, splitter)) {
                if (taken.Add(image)) {
                    cells.facets.push_back(Facet::made(image, TopoDS::Face(leader), UNKNOWN, UNKNOWN));
                }
            }
        }
    }

    EdgeSubstitution substitutionOf(const TopoDS_Shape& skin, const BOPAlgo_Builder& splitter) const {
        EdgeSubstitution substitution;
        for (const TopAbs_ShapeEnum kind : {TopAbs_VERTEX, TopAbs_EDGE}) {
            TopTools_IndexedMapOfShape shapes;
            TopExp::MapShapes(skin, kind, shapes);
            for (int i = 1; i <= shapes.Extent(); i++) {
                const TopoDS_Shape shape = shapes(i).Oriented(TopAbs_FORWARD);
                TopTools_ListOfShape images = imagesOf(shape, splitter);
                if (images.Extent() != 1 || !images.First().IsSame(shape)) {
                    for (TopoDS_Shape& image : images) {
                        image.Orientation(TopAbs_FORWARD);
                        image = kind == TopAbs_EDGE ? turnedLike(image, shape) : image;
                    }
                    substitution.replace(shape, images);
                }
            }
        }
        return substitution;
    }

    static TopTools_ListOfShape imagesOf(const TopoDS_Shape& shape, const BOPAlgo_Builder& splitter) {
        if (const TopTools_ListOfShape* images = splitter.Images().Seek(shape)) {
            return *images;
        }
        TopTools_ListOfShape itself;
        itself.Append(shape);
        return itself;
    }

    TopoDS_Shape turnedLike(const TopoDS_Shape& image, const TopoDS_Shape& origin) const {
        return BOPTools_AlgoTools::IsSplitToReverse(image, origin, context) ? image.Reversed() : image;
    }

    static bool isPlane(const TopoDS_Shape& face) {
        return BRepAdaptor_Surface(TopoDS::Face(face), false).GetType() == GeomAbs_Plane;
    }

    static bool isInPlaneOf(const TopoDS_Shape& slice, const TopoDS_Shape& other) {
        if (!isPlane(slice) || !isPlane(other)) {
            return false;
        }
        const gp_Ax1 first = BRepAdaptor_Surface(TopoDS::Face(slice), false).Plane().Axis();
        const gp_Ax1 second = BRepAdaptor_Surface(TopoDS::Face(other), false).Plane().Axis();
        return first.Location().IsEqual(second.Location(), 0) && first.Direction().IsEqual(second.Direction(), 1e-12);
    }
};

// Laid out as Split.java reads it. A point in the air is given to the largest cell.
inline std::vector<double> describeCells(const FaceTable& cells, Numbers points) {
    std::vector<SolidMoments> moments(cells.count);
    std::vector<std::map<int, double>> shared(cells.count);
    for (const Facet& facet : cells.facets) {
        for (const int side : {INNER, OUTER}) {
            const int cell = facet.sides[side], other = facet.sides[1 - side];
            if (cell != AIR && cell != other) {
                moments[cell].add(cells, facet, side);
                if (other != AIR) {
                    shared[cell][other] += std::abs(cells.momentsOf(facet).area);
                }
            }
        }
    }
    std::vector<double> out{static_cast<double>(cells.count)};
    int largest = 0;
    for (int cell = 0; cell < cells.count; cell++) {
        const gp_XYZ centre = cells.part->centre + moments[cell].centroid();
        out.insert(out.end(), {moments[cell].volume(), moments[cell].area, centre.X(), centre.Y(), centre.Z(),
                               static_cast<double>(shared[cell].size())});
        for (const auto& [other, area] : shared[cell]) {
            out.insert(out.end(), {static_cast<double>(other), area});
        }
        largest = moments[cell].volume() > moments[largest].volume() ? cell : largest;
    }
    const PointLocator locator(cells, [&](const Facet&) { return cells.count > 1; });
    for (const gp_XYZ& point : points.points()) {
        const int cell = locator.solidAt(point);
        out.push_back(cell == AIR ? largest : cell);
    }
    return out;
}

// For each edge of a cell, a count and that many points. A large cell gives only its faces nearest to a place.
inline std::vector<double> outlineOfCell(const FaceTable& cells, int cell, const gp_Pnt& place) {
    const size_t mostFaces = 40;
    const int mostEdges = 200;
    Bnd_Box spot;
    spot.Add(place);
    std::multimap<double, TopoDS_Shape> byDistance;
    for (const Facet& facet : cells.facets) {
        if ((facet.sides[INNER] == cell) != (facet.sides[OUTER] == cell)) {
            byDistance.emplace(facet.data->box.Distance(spot), facet.face);
        }
    }
    std::vector<TopoDS_Shape> nearest;
    for (auto next = byDistance.begin(); next != byDistance.end() && nearest.size() < mostFaces; ++next) {
        nearest.push_back(next->second);
    }
    std::vector<double> out;
    for (const Polyline& line : polylinesOf(compoundOf(nearest), mostEdges)) {
        out.push_back(static_cast<double>(line.size()));
        for (const gp_Pnt& point : line) {
            out.insert(out.end(), {point.X(), point.Y(), point.Z()});
        }
    }
    return out;
}

}  // namespace thinwall
