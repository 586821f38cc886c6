#include "split/cell_finder.h"

#include <BOPTools_AlgoTools.hxx>
#include <BOPTools_CoupleOfShape.hxx>
#include <NCollection_IndexedDataMap.hxx>
#include <algorithm>
#include <map>

#include "common/disjoint_sets.h"
#include "split/point_locator.h"

namespace thinwall {
namespace {

class CellFinder {
public:
    CellFinder(FaceTable& table, const Handle(IntTools_Context) & context)
        : table(table), context(context), shells(2 * table.rows.size()), reached(2 * table.rows.size()) {}

    void run() {
        gatherUses();
        dropLooseFaces();
        walkAroundCells();
        numberCells();
        assignVoids();
    }

private:
    // A side of a face, as twice its row plus INNER or OUTER, at one of its edges.
    struct Use {
        int side;
        TopoDS_Edge coedge;
        bool linked;
    };

    FaceTable& table;
    const Handle(IntTools_Context) context;
    DisjointSets shells;
    std::vector<bool> reached;
    NCollection_IndexedDataMap<TopoDS_Shape, std::vector<Use>, TopTools_ShapeMapHasher> uses;
    std::vector<std::vector<int>> edgesOfRow;
    const int firstCell = table.solidCount;

    int& cellOf(int side) { return table.rows[side / 2].sides[side % 2]; }
    TopoDS_Face faceOf(int side) const { return table.rows[side / 2].seenFrom(side % 2); }

    void gatherUses() {
        edgesOfRow.resize(table.rows.size());
        for (int side = 0; side < static_cast<int>(reached.size()); side++) {
            if (cellOf(side) == MATERIAL || cellOf(side) == UNKNOWN) {
                edgesOfRow[side / 2].clear();
                for (const TopoDS_Edge& coedge : coedgesOf(faceOf(side))) {
                    const int edge = uses.Add(coedge, {});
                    uses(edge).push_back({side, coedge, false});
                    edgesOfRow[side / 2].push_back(edge);
                }
            }
        }
    }

    // A cutting face with a free edge encloses nothing. Dropping it can free the edges of others.
    void dropLooseFaces() {
        std::vector<int> edges(uses.Extent());
        std::iota(edges.begin(), edges.end(), 1);
        while (!edges.empty()) {
            const std::vector<Use>& around = uses(edges.back());
            edges.pop_back();
            if (around.size() == 2 && around[0].side / 2 == around[1].side / 2 && cellOf(around[0].side) == UNKNOWN) {
                const int row = around[0].side / 2;
                for (const int edge : edgesOfRow[row]) {
                    std::vector<Use>& others = uses(edge);
                    others.erase(std::remove_if(others.begin(), others.end(),
                                                [&](const Use& use) { return use.side / 2 == row; }),
                                 others.end());
                    edges.push_back(edge);
                }
            }
        }
    }

    void walkAroundCells() {
        std::vector<int> front;
        const auto reach = [&](int side) {
            if (!reached[side]) {
                reached[side] = true;
                front.push_back(side);
            }
        };
        for (int side = 0; side < static_cast<int>(reached.size()); side++) {
            if (cellOf(side) == MATERIAL) {
                reach(side);
            }
        }
        while (!front.empty()) {
            const int side = front.back();
            front.pop_back();
            if (cellOf(side) == UNKNOWN) {
                reach(side ^ 1);
            }
            for (const int edge : edgesOfRow[side / 2]) {
                for (Use& use : uses(edge)) {
                    if (Use* next = use.side == side && !use.linked ? nextAround(use, uses(edge)) : nullptr) {
                        use.linked = next->linked = true;
                        shells.join(side, next->side);
                        reach(next->side);
                    }
                }
            }
        }
    }

    // The face that comes first in turning about an edge through the cell.
    Use* nextAround(const Use& from, std::vector<Use>& around) const {
        std::vector<Use*> candidates;
        for (Use& use : around) {
            if (use.coedge.Orientation() != from.coedge.Orientation() && use.side != (from.side ^ 1)) {
                candidates.push_back(&use);
            }
        }
        if (candidates.size() < 2) {
            return candidates.empty() ? nullptr : candidates.front();
        }
        BOPTools_ListOfCoupleOfShape couples;
        for (const Use* use : candidates) {
            BOPTools_CoupleOfShape couple;
            couple.SetShape1(use->coedge);
            couple.SetShape2(faceOf(use->side));
            couples.Append(couple);
        }
        TopoDS_Face next;
        BOPTools_AlgoTools::GetFaceOff(from.coedge, faceOf(from.side), couples, next, context);
        const auto found = std::find_if(candidates.begin(), candidates.end(),
                                        [&](const Use* use) { return faceOf(use->side).IsEqual(next); });
        return found == candidates.end() ? nullptr : *found;
    }

    void numberCells() {
        std::map<int, int> cellOfShell;
        for (int side = 0; side < static_cast<int>(reached.size()); side++) {
            if (reached[side]) {
                const int next = firstCell + static_cast<int>(cellOfShell.size());
                cellOf(side) = cellOfShell.emplace(shells.find(side), next).first->second;
            }
        }
        table.solidCount = firstCell + static_cast<int>(cellOfShell.size());
        table.rows.erase(std::remove_if(table.rows.begin(), table.rows.end(),
                                        [](const FaceRow& row) { return row.sides[INNER] == UNKNOWN; }),
                         table.rows.end());
    }

    // A shell with a negative volume bounds a void, and belongs to the cell around it.
    void assignVoids() {
        std::vector<SolidMoments> moments(table.solidCount);
        std::vector<gp_Pnt> corners(table.solidCount);
        for (const FaceRow& row : table.rows) {
            for (const int side : {INNER, OUTER}) {
                if (const int cell = row.sides[side]; cell >= firstCell) {
                    moments[cell].add(table, row, side);
                    if (const TopExp_Explorer vertex(row.face, TopAbs_VERTEX); vertex.More()) {
                        corners[cell] = BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current()));
                    }
                }
            }
        }
        const auto isSolid = [&](int cell) { return cell >= firstCell && moments[cell].volume() >= 0; };
        std::vector<int> numbers(table.solidCount), hosts(table.solidCount);
        int count = 0;
        for (int cell = 0; cell < table.solidCount; cell++) {
            const auto boundsOther = [&](const FaceRow& row) {
                return row.sides[INNER] != cell && row.sides[OUTER] != cell &&
                       (isSolid(row.sides[INNER]) || isSolid(row.sides[OUTER]));
            };
            const int around =
                cell < firstCell || isSolid(cell) ? AIR : PointLocator(table, boundsOther).solidAt(corners[cell]);
            hosts[cell] = isSolid(around) ? around : cell;
            numbers[cell] = hosts[cell] == cell ? count++ : AIR;
        }
        for (FaceRow& row : table.rows) {
            for (int& side : row.sides) {
                side = side == AIR ? AIR : numbers[hosts[side]];
            }
        }
        table.solidCount = count;
    }
};

}  // namespace

void findCells(FaceTable& table, const Handle(IntTools_Context) & context) { CellFinder(table, context).run(); }

}  // namespace thinwall
