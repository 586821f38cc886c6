#include "split/cell_joiner.h"

#include <TopTools_DataMapOfShapeInteger.hxx>
#include <algorithm>
#include <map>
#include <tuple>

#include "booleans/edge_merger.h"
#include "booleans/face_merger.h"
#include "common/disjoint_sets.h"

namespace thinwall {
namespace {

// The parts of one face that lie between the same two pieces, or between one piece and the air.
struct Interface {
    std::vector<FaceRow> parts;
    std::pair<int, int> lastCells;
    bool spansCells = false;  // Not all parts lay between the same two cells.

    bool isUntouched() const {
        return !spansCells &&
               std::none_of(parts.begin(), parts.end(), [](const FaceRow& part) { return part.changed; });
    }
};

std::vector<std::vector<FaceRow>> connectedBlocksOf(const std::vector<FaceRow>& parts) {
    DisjointSets sets(parts.size());
    TopTools_DataMapOfShapeInteger firstUser;
    for (size_t i = 0; i < parts.size() && parts.size() > 1; i++) {
        for (TopExp_Explorer edge(parts[i].face, TopAbs_EDGE); edge.More(); edge.Next()) {
            if (const int* other = firstUser.Seek(edge.Current())) {
                sets.join(*other, i);
            } else {
                firstUser.Bind(edge.Current(), i);
            }
        }
    }
    std::vector<std::vector<FaceRow>> blocks;
    std::map<int, size_t> blockOf;
    for (size_t i = 0; i < parts.size(); i++) {
        const size_t block = blockOf.emplace(sets.find(i), blocks.size()).first->second;
        blocks.resize(blockOf.size());
        blocks[block].push_back(parts[i]);
    }
    return blocks;
}

class CellJoiner {
public:
    CellJoiner(const FaceTable& cells, const std::vector<int>& pieceOfCell, const Handle(Deadline) & deadline)
        : cells(cells),
          pieceOfCell(pieceOfCell),
          merger(deadline),
          replaced(cells.replaced),
          pieces{cells.part, {}, *std::max_element(pieceOfCell.begin(), pieceOfCell.end()) + 1} {}

    FaceTable run() {
        for (const auto& [key, interface] : interfaces()) {
            if (interface.isUntouched()) {
                keep(interface.parts);
                continue;
            }
            for (const std::vector<FaceRow>& block : connectedBlocksOf(interface.parts)) {
                mergeFaces(block, std::get<1>(key), std::get<2>(key));
            }
        }
        mergeEdges();
        return std::move(pieces);
    }

private:
    const FaceTable& cells;
    const std::vector<int>& pieceOfCell;
    const FaceMerger merger;
    std::vector<TopoDS_Shape> replaced;
    FaceTable pieces;

    // By the index of their original face, the piece with the greater number, and the other.
    std::map<std::tuple<int, int, int>, Interface> interfaces() const {
        TopTools_IndexedMapOfShape originals;
        std::map<std::tuple<int, int, int>, Interface> all;
        for (FaceRow row : cells.rows) {
            const std::pair<int, int> between = std::minmax(row.sides[INNER], row.sides[OUTER]);
            for (int& side : row.sides) {
                side = side == AIR ? AIR : pieceOfCell.at(side);
            }
            const auto [low, high] = std::minmax(row.sides[INNER], row.sides[OUTER]);
            if (low != high) {
                Interface& interface = all[{originals.Add(row.original), high, low}];
                interface.spansCells |= !interface.parts.empty() && interface.lastCells != between;
                interface.lastCells = between;
                interface.parts.push_back(row);
            }
        }
        return all;
    }

    void keep(const std::vector<FaceRow>& rows) { pieces.rows.insert(pieces.rows.end(), rows.begin(), rows.end()); }

    void mergeFaces(const std::vector<FaceRow>& block, int inner, int outer) {
        TopTools_ListOfShape parts;
        for (const FaceRow& part : block) {
            parts.Append(part.seenFrom(part.sides[INNER] == inner ? INNER : OUTER));
        }
        const TopoDS_Face& original = block.front().original;
        const TopTools_ListOfShape faces = merger.merged(parts, TopoDS::Face(original.Oriented(TopAbs_FORWARD)));
        if (faces.First().IsSame(parts.First())) {
            keep(block);
            return;
        }
        for (const FaceRow& part : block) {
            if (!part.changed) {
                replaced.push_back(part.face);
            }
        }
        for (const TopoDS_Shape& face : faces) {
            pieces.rows.push_back(FaceRow::made(face, original, inner, outer));
        }
    }

    // Every face at a new vertex is a changed one, so those faces alone tell whether the vertex is needed.
    void mergeEdges() {
        std::vector<TopoDS_Shape> changed;
        for (const FaceRow& row : pieces.rows) {
            if (row.changed) {
                changed.push_back(row.face);
            }
        }
        const TopoDS_Shape merged = mergeSplitEdges(compoundOf(changed), compoundOf(replaced));
        TopoDS_Iterator next(merged);
        for (FaceRow& row : pieces.rows) {
            if (row.changed) {
                row.face = TopoDS::Face(next.Value());
                next.Next();
            }
        }
    }
};

}  // namespace

FaceTable joinCells(const FaceTable& cells, const std::vector<int>& pieceOfCell, const Handle(Deadline) & deadline) {
    return CellJoiner(cells, pieceOfCell, deadline).run();
}

}  // namespace thinwall
