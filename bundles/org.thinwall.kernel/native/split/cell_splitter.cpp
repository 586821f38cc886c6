#include "split/cell_splitter.h"

#include <BOPAlgo_Builder.hxx>
#include <BOPTools_AlgoTools.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <algorithm>
#include <gp_Pln.hxx>

#include "booleans/cutting_face_builder.h"
#include "split/cell_finder.h"
#include "split/edge_substitution.h"
#include "split/proximity_filler.h"

namespace thinwall {
namespace {

bool haveSamePlane(const TopoDS_Shape& one, const TopoDS_Shape& other) {
    if (!isPlane(one) || !isPlane(other)) {
        return false;
    }
    const gp_Ax1 first = BRepAdaptor_Surface(TopoDS::Face(one), false).Plane().Axis();
    const gp_Ax1 second = BRepAdaptor_Surface(TopoDS::Face(other), false).Plane().Axis();
    return first.Location().IsEqual(second.Location(), 0) &&
           first.Direction().IsEqual(second.Direction(), Precision::Angular());
}

class CellSplitter {
public:
    CellSplitter(const FaceTable& pieces, const TopTools_ListOfShape& tools)
        : pieces(pieces), tolerances(pieces.part->tolerances), tools(tools), cells{pieces.part, {}, 0} {}

    FaceTable run(const std::vector<int>& cut, Deadline& deadline) {
        sortRows(numberUncutPieces(cut));
        if (!touched.empty()) {
            splitTouchedFaces(deadline);
        }
        cells.rows.insert(cells.rows.end(), beside.begin(), beside.end());
        findCells(cells, context);
        return std::move(cells);
    }

private:
    const FaceTable& pieces;
    const Tolerances tolerances;
    const TopTools_ListOfShape& tools;
    FaceTable cells;
    Handle(IntTools_Context) context = new IntTools_Context();
    // The faces near a cutting face: of the pieces that are cut, and of the others.
    std::vector<FaceRow> touched, beside;

    // The cell of each piece, which is MATERIAL for those that are cut.
    std::vector<int> numberUncutPieces(const std::vector<int>& cut) {
        std::vector<int> cellOfPiece(pieces.solidCount);
        for (const int piece : cut) {
            cellOfPiece.at(piece) = MATERIAL;
        }
        for (int& cell : cellOfPiece) {
            cell = cell == MATERIAL ? MATERIAL : cells.solidCount++;
        }
        return cellOfPiece;
    }

    void sortRows(const std::vector<int>& cellOfPiece) {
        std::vector<Bnd_Box> boxes;
        Bnd_Box all;
        for (const TopoDS_Shape& tool : tools) {
            boxes.push_back(boxOf(tool));
            boxes.back().Enlarge(tolerances.booleanReach());
            all.Add(boxes.back());
        }
        for (FaceRow row : pieces.rows) {
            for (int& side : row.sides) {
                side = side == AIR ? AIR : cellOfPiece[side];
            }
            const auto meets = [&](const Bnd_Box& box) { return !box.IsOut(row.cache->box); };
            const bool isCut = row.sides[INNER] == MATERIAL || row.sides[OUTER] == MATERIAL;
            const bool isNear = meets(all) && std::any_of(boxes.begin(), boxes.end(), meets);
            (!isNear ? cells.rows : isCut ? touched : beside).push_back(row);
        }
    }

    void splitTouchedFaces(Deadline& deadline) {
        for (const FaceRow& row : touched) {
            cells.replaced.push_back(row.face);
        }
        const TopoDS_Shape skin = compoundOf(cells.replaced);
        TopTools_ListOfShape arguments = tools;
        arguments.Prepend(skin);
        ProximityFiller filler(tolerances);
        filler.setUp(arguments, tolerances.fuzzy());
        BOPAlgo_Builder splitter;
        splitter.SetCheckInverted(false);
        generalFuse(filler, splitter, deadline, "split it");
        context = splitter.Context();
        addImages(splitter);
        EdgeSubstitution substitution = substitutionOf(skin, splitter);
        for (FaceRow& row : beside) {
            const TopoDS_Face face = substitution.appliedTo(row.face);
            if (!face.IsSame(row.face)) {
                cells.replaced.push_back(row.face);
                row.face = face;
                row.changed = true;
            }
        }
    }

    // Where a cutting face lies in a face of a piece, that face wins.
    void addImages(const BOPAlgo_Builder& splitter) {
        TopTools_MapOfShape taken;
        for (const FaceRow& row : touched) {
            for (const TopoDS_Shape& image : imagesOf(row.face, splitter)) {
                taken.Add(image);
                cells.rows.push_back(image.IsSame(row.face) ? row
                                                            : FaceRow::made(turnedLike(image, row.face), row.original,
                                                                            row.sides[INNER], row.sides[OUTER]));
            }
        }
        TopoDS_Shape firstInPlane = tools.First();
        for (const TopoDS_Shape& tool : tools) {
            firstInPlane = haveSamePlane(tool, firstInPlane) ? firstInPlane : tool;
            for (const TopoDS_Shape& image : imagesOf(tool, splitter)) {
                if (taken.Add(image)) {
                    cells.rows.push_back(FaceRow::made(image, TopoDS::Face(firstInPlane), UNKNOWN, UNKNOWN));
                }
            }
        }
    }

    EdgeSubstitution substitutionOf(const TopoDS_Shape& skin, const BOPAlgo_Builder& splitter) const {
        EdgeSubstitution substitution;
        for (const TopAbs_ShapeEnum kind : {TopAbs_VERTEX, TopAbs_EDGE}) {
            const TopTools_IndexedMapOfShape shapes = subShapesOf(skin, kind);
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

    TopoDS_Shape turnedLike(const TopoDS_Shape& image, const TopoDS_Shape& original) const {
        return BOPTools_AlgoTools::IsSplitToReverse(image, original, context) ? image.Reversed() : image;
    }
};

}  // namespace

FaceTable splitIntoCells(const FaceTable& pieces, const std::vector<int>& cut, const std::vector<CuttingFace>& faces,
                         Deadline& deadline) {
    TopTools_ListOfShape tools;
    for (const CuttingFace& face : faces) {
        tools.Append(buildCuttingFace(face, pieces.part->tolerances));
    }
    return CellSplitter(pieces, tools).run(cut, deadline);
}

}  // namespace thinwall
