#include "split/cell_describer.h"

#include <map>

#include "describe/brep_describer.h"
#include "describe/tessellation.h"
#include "split/point_locator.h"

namespace thinwall {

Cells describeCells(const FaceTable& table, const std::vector<Vec3>& points) {
    std::vector<SolidMoments> moments(table.solidCount);
    std::vector<std::map<int, double>> shared(table.solidCount);
    for (const FaceRow& row : table.rows) {
        for (const int side : {INNER, OUTER}) {
            const int cell = row.sides[side], other = row.sides[1 - side];
            if (cell != AIR && cell != other) {
                moments[cell].add(table, row, side);
                if (other != AIR) {
                    shared[cell][other] += std::abs(table.momentsOf(row).area);
                }
            }
        }
    }
    Cells cells;
    int largest = 0;
    for (int i = 0; i < table.solidCount; i++) {
        Cell cell{moments[i].volume(), moments[i].area(), toVec3(table.part->centre + moments[i].centroid()), {}};
        for (const auto& [other, area] : shared[i]) {
            cell.neighbours.push_back({other, area});
        }
        cells.all.push_back(cell);
        largest = cell.volume > cells.all[largest].volume ? i : largest;
    }
    const PointLocator locator(table, [&](const FaceRow&) { return table.solidCount > 1; });
    for (const Vec3& point : points) {
        const int cell = locator.solidAt(toXyz(point));
        cells.holding.push_back(cell == AIR ? largest : cell);
    }
    return cells;
}

std::vector<Polyline> outlineOfCell(const FaceTable& cells, int cell, const gp_Pnt& near) {
    constexpr int MAX_FACES = 40, MAX_EDGES = 200;
    Bnd_Box spot;
    spot.Add(near);
    std::multimap<double, TopoDS_Shape> byDistance;
    for (const FaceRow& row : cells.rows) {
        if ((row.sides[INNER] == cell) != (row.sides[OUTER] == cell)) {
            byDistance.emplace(row.cache->box.Distance(spot), row.face);
        }
    }
    std::vector<TopoDS_Shape> nearest;
    for (auto next = byDistance.begin(); next != byDistance.end() && nearest.size() < MAX_FACES; ++next) {
        nearest.push_back(next->second);
    }
    return polylinesOf(compoundOf(nearest), MAX_EDGES);
}

std::vector<Piece> describePieces(const std::vector<TopoDS_Shape>& solids, const TopoDS_Shape& part) {
    std::vector<MassProperties> properties;
    double volume = 0;
    for (const TopoDS_Shape& solid : solids) {
        volume += properties.emplace_back(solid).volume();
    }
    tessellate(compoundOf(solids), Fineness::ofPieces(volume, MassProperties(part).area()));
    std::vector<Piece> pieces;
    for (size_t i = 0; i < solids.size(); i++) {
        pieces.push_back({toVec3(properties[i].centroid()), describePiece(solids[i], properties[i])});
    }
    return pieces;
}

}  // namespace thinwall
