// Where the rim of a rib runs into a wall, the margin of its patch bites into that wall, and no face cuts it off there.
// This replaces each such spur of a free border by a straight edge.
#pragma once

#include "common/shapes.h"

namespace thinwall {

class SpurTrimmer {
public:
    // Takes the edges of the untrimmed patches. A detour that has none of them is a feature of the solid, and stays.
    SpurTrimmer(const TopoDS_Shape& surface, const TopTools_MapOfShape& patchEdges, double wall);

    // The face as it is if it has no spur, or would not be valid without.
    TopoDS_Shape trimmed(const TopoDS_Shape& face) const;

private:
    using Chain = std::vector<TopoDS_Edge>;

    const TopTools_MapOfShape& patchEdges;
    const double wall;
    const Ancestors edgesAt, facesAt;

    bool isShortAndFree(const TopoDS_Edge& edge) const;
    std::vector<Chain> chainsOf(const TopoDS_Face& face) const;
    bool isSpur(const Chain& chain) const;
};

}  // namespace thinwall
