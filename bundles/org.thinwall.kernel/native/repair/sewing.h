// Sews loose faces into solids.
#pragma once

#include <string>
#include <vector>

#include "common/journal.h"

namespace thinwall {

struct Sewn {
    std::vector<TopoDS_Shape> solids;
    // The shells and faces that enclose nothing.
    std::vector<TopoDS_Shape> open;
    double tolerance = 0;
    Journal journal;

    // What users are told of the sewing of one of the shapes.
    std::string remarkOn(const TopoDS_Shape& shape) const;
};

// It takes the finest tolerance that leaves the fewest free edges.
Sewn sew(const TopoDS_Shape& faces);

bool hasFreeEdge(const TopoDS_Shape& shape);

}  // namespace thinwall
