// What a Split holds.
#pragma once

#include "booleans/deadline.h"
#include "common/journal.h"
#include "split/face_table.h"

namespace thinwall {

struct SplitState {
    FaceTable cells;
    Handle(Deadline) deadline;
    // The point of the file from which the coordinates count.
    Vec3 origin;
    // The pieces that were joined last, and their solids once those are asked for.
    std::optional<FaceTable> pieces;
    std::vector<TopoDS_Shape> builtSolids;
    Journal journal;

    void setPieces(FaceTable table) {
        pieces = std::move(table);
        builtSolids.clear();
    }

    const std::vector<TopoDS_Shape>& solids() {
        if (builtSolids.empty()) {
            builtSolids = pieces.value().solids();
        }
        return builtSolids;
    }
};

}  // namespace thinwall
