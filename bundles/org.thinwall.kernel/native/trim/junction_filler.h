// Intersects only the faces that are meant to meet, so that one junction cannot spoil another.
#pragma once

#include <TopTools_IndexedMapOfShape.hxx>
#include <set>
#include <vector>

#include "booleans/selective_filler.h"

namespace thinwall {

// Which faces are to be intersected with each other.
class Junctions {
public:
    void add(const TopoDS_Shape& face, const TopoDS_Shape& other);
    // 0 for a face that meets no other.
    int indexOf(const TopoDS_Shape& face) const { return faces.FindIndex(face); }
    bool meet(int first, int second) const { return pairs.count(std::minmax(first, second)) > 0; }

private:
    TopTools_IndexedMapOfShape faces;
    std::set<std::pair<int, int>> pairs;
};

class JunctionFiller : public SelectiveFiller {
public:
    // With no list of junctions, any two faces may meet.
    explicit JunctionFiller(const Junctions* junctions) : junctions(junctions) {}

protected:
    bool mayMeet(int lower, int higher) override;

private:
    const Junctions* const junctions;
    // For each vertex, edge and face, the listed faces that it belongs to.
    std::vector<std::vector<int>> owners;

    void findOwners();
    bool areListed(int first, int second);
    bool shareSubShape(int first, int second) const;
};

}  // namespace thinwall
