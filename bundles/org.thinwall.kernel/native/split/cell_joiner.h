// Joins cells into pieces.
#pragma once

#include "booleans/deadline.h"
#include "split/face_table.h"

namespace thinwall {

// Drops the faces within a piece, and merges the faces and edges that only they had split.
FaceTable joinCells(const FaceTable& cells, const std::vector<int>& pieceOfCell, const Handle(Deadline) & deadline);

}  // namespace thinwall
