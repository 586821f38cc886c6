// Collapses the short edges that are left where a cutting face just misses a vertex or another cutting face.
#pragma once

#include "api/split.h"
#include "common/journal.h"
#include "split/face_table.h"

namespace thinwall {

// The ends of a short edge become one vertex, whose tolerance covers both. A sliver face between two such edges goes
// with them, and its long edges become one. A collapse that leaves a piece invalid is undone.
std::vector<ShortEdge> collapseShortEdges(FaceTable& pieces, double shortest, Journal& journal);

}  // namespace thinwall
