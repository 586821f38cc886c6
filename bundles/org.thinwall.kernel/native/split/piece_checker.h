// Checks what a cut has changed: that each new face is valid, and that each piece with such a face is closed.
#pragma once

#include "api/split.h"
#include "common/journal.h"
#include "split/face_table.h"

namespace thinwall {

// It first repairs the edges that it can. A fault that the part had already is not laid to the cut.
std::vector<Fault> checkPieces(const FaceTable& pieces, Journal& journal);

}  // namespace thinwall
