// Finds the cells that cutting faces part some solids into. It walks from face to face around each cell, from the
// solids' own faces on, so it never visits the air. Each of those faces goes to one cell and each cutting face to two,
// so the cells always add up to the solids. Where a cut has a gap, two cells come out as one.
#pragma once

#include <IntTools_Context.hxx>

#include "split/face_table.h"

namespace thinwall {

// Stands for the cell on a side of a face until that is found: of a solid's face, and of a cutting face.
constexpr int MATERIAL = -2, UNKNOWN = -3;

// Numbers the cells on from the table's count of solids, and drops the cutting faces that bound none.
void findCells(FaceTable& table, const Handle(IntTools_Context) & context);

}  // namespace thinwall
