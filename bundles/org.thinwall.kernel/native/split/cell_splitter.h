// Splits some pieces of a part into cells.
#pragma once

#include "booleans/deadline.h"
#include "split/face_table.h"

namespace thinwall {

// The pieces that are not cut become the first cells, in their order. The Boolean gets only those faces of the cut
// pieces that lie near a cutting face. The other faces there, which belong to their neighbours, take over the edges
// that it splits.
FaceTable splitIntoCells(const FaceTable& pieces, const std::vector<int>& cut, const std::vector<CuttingFace>& faces,
                         Deadline& deadline);

}  // namespace thinwall
