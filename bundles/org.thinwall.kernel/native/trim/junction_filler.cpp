#include "trim/junction_filler.h"

#include <algorithm>

namespace thinwall {

void Junctions::add(const TopoDS_Shape& face, const TopoDS_Shape& other) {
    const int first = faces.Add(face), second = faces.Add(other);
    pairs.insert(std::minmax(first, second));
}

// Most faces that share a vertex already are tangent, and intersecting those is slow and yields slivers.
bool JunctionFiller::mayMeet(int lower, int higher) {
    const bool crossesFace = kindOf(lower) != TopAbs_VERTEX && kindOf(higher) == TopAbs_FACE;
    return (!junctions || areListed(lower, higher)) && !(crossesFace && shareSubShape(lower, higher));
}

void JunctionFiller::findOwners() {
    owners.resize(myDS->NbSourceShapes());
    for (int shape = 0; shape < myDS->NbSourceShapes(); shape++) {
        if (const int face = junctions->indexOf(myDS->Shape(shape))) {
            owners[shape].push_back(face);
            for (const int part : myDS->ShapeInfo(shape).SubShapes()) {
                owners[part].push_back(face);
            }
        }
    }
}

bool JunctionFiller::areListed(int first, int second) {
    if (owners.empty()) {
        findOwners();
    }
    for (const int one : owners[first]) {
        for (const int other : owners[second]) {
            if (junctions->meet(one, other)) {
                return true;
            }
        }
    }
    return false;
}

bool JunctionFiller::shareSubShape(int first, int second) const {
    const TColStd_ListOfInteger& parts = myDS->ShapeInfo(first).SubShapes();
    return std::any_of(parts.begin(), parts.end(), [&](int part) { return myDS->ShapeInfo(second).HasSubShape(part); });
}

}  // namespace thinwall
