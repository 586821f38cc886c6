#include "split/face_table.h"

#include <BOPTools_AlgoTools.hxx>
#include <NCollection_IndexedDataMap.hxx>

namespace thinwall {

FaceRow FaceRow::made(const TopoDS_Shape& face, const TopoDS_Face& original, int inner, int outer) {
    return {TopoDS::Face(face), original, {inner, outer}, std::make_shared<FaceCache>(FaceCache{boxOf(face)}), true};
}

FaceTable FaceTable::of(const TopoDS_Shape& shape) {
    const auto part = std::make_shared<UncutPart>(UncutPart{shape, Tolerances::of(shape)});
    FaceTable table{part, {}, 1};
    Bnd_Box box;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        if (isBoundary(face.Current())) {
            part->faces.Add(face.Current());
            table.rows.push_back(FaceRow::made(face.Current(), TopoDS::Face(face.Current()), 0, AIR));
            box.Add(table.rows.back().cache->box);
        }
    }
    part->openEdges = openEdgesOf(table.boundaries().front());
    part->centre = centreOf(box);
    table.acceptChanges();
    return table;
}

void FaceTable::acceptChanges() {
    for (FaceRow& row : rows) {
        row.changed = false;
    }
}

const Moments& FaceTable::momentsOf(const FaceRow& row) const {
    if (!row.cache->moments) {
        row.cache->moments = thinwall::momentsOf(row.face, part->centre);
    }
    return *row.cache->moments;
}

std::vector<std::vector<TopoDS_Shape>> FaceTable::boundaries() const {
    std::vector<std::vector<TopoDS_Shape>> faces(solidCount);
    for (const FaceRow& row : rows) {
        for (const int side : {INNER, OUTER}) {
            if (row.sides[side] != AIR) {
                faces[row.sides[side]].push_back(row.seenFrom(side));
            }
        }
    }
    return faces;
}

std::vector<TopoDS_Shape> FaceTable::solids() const {
    BRep_Builder builder;
    std::vector<TopoDS_Shape> all;
    for (const std::vector<TopoDS_Shape>& faces : boundaries()) {
        TopTools_ListOfShape blocks;
        BOPTools_AlgoTools::MakeConnexityBlocks(compoundOf(faces), TopAbs_EDGE, TopAbs_FACE, blocks);
        TopoDS_Solid solid;
        builder.MakeSolid(solid);
        for (const TopoDS_Shape& block : blocks) {
            TopoDS_Shell shell;
            builder.MakeShell(shell);
            for (TopExp_Explorer face(block, TopAbs_FACE); face.More(); face.Next()) {
                builder.Add(shell, face.Current());
            }
            shell.Closed(BRep_Tool::IsClosed(shell));
            builder.Add(solid, shell);
        }
        all.push_back(solid);
    }
    return all;
}

void SolidMoments::add(const FaceTable& table, const FaceRow& row, int side) {
    const Moments& moments = table.momentsOf(row);
    sum.add(moments, side == INNER ? 1 : -1);
    totalArea += std::abs(moments.area);
    areaMoment += moments.areaMoment * (moments.area < 0 ? -1 : 1);
}

std::vector<Bnd_Box> openEdgesOf(const std::vector<TopoDS_Shape>& faces) {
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

}  // namespace thinwall
