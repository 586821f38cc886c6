// What Java is told of cells and of pieces.
#pragma once

#include "api/split.h"
#include "split/face_table.h"

namespace thinwall {

Cells describeCells(const FaceTable& cells, const std::vector<Vec3>& points);

// A large cell gives only the edges of its faces nearest to a point.
std::vector<Polyline> outlineOfCell(const FaceTable& cells, int cell, const gp_Pnt& near);

// The pieces are tessellated together, so that neighbours share their triangles.
std::vector<Piece> describePieces(const std::vector<TopoDS_Shape>& pieces, const TopoDS_Shape& part);

}  // namespace thinwall
