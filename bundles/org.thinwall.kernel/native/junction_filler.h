// Intersects only the faces that are meant to meet, so that one junction cannot spoil another.
#pragma once

#include <BOPDS_DS.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <set>

#include "near_filler.h"

namespace thinwall {

// Which faces are to be intersected with each other.
class Junctions {
public:
    void add(const TopoDS_Shape& face, const TopoDS_Shape& other) {
        const int first = faces.Add(face), second = faces.Add(other);
        listed.insert({std::min(first, second), std::max(first, second)});
    }

    // 0 for a face that meets no other.
    int indexOf(const TopoDS_Shape& face) const { return faces.FindIndex(face); }

    bool meet(int first, int second) const { return listed.count({std::min(first, second), std::max(first, second)}); }

private:
    TopTools_IndexedMapOfShape faces;
    std::set<std::pair<int, int>> listed;
};

class JunctionFiller : public IndexedFiller {
public:
    // With no list of junctions, any two faces may meet.
    explicit JunctionFiller(const Junctions* junctions) : junctions(junctions) {}

protected:
    void Init(const Message_ProgressRange& range) override {
        BOPAlgo_PaveFiller::Init(range);
        if (HasErrors()) {
            return;
        }
        findOwners();
        const TopAbs_ShapeEnum kinds[] = {TopAbs_VERTEX, TopAbs_EDGE, TopAbs_FACE};
        for (int lower = 0; lower < 3; lower++) {
            for (int higher = lower; higher < 3; higher++) {
                const bool crossesFace = kinds[lower] != TopAbs_VERTEX && kinds[higher] == TopAbs_FACE;
                BOPDS_VectorOfPair& pairs = CandidatePairs::of(*myIterator, kinds[lower], kinds[higher]);
                BOPDS_VectorOfPair wanted;
                for (const BOPDS_Pair& pair : pairs) {
                    int first, second;
                    pair.Indices(first, second);
                    if (meet(first, second) && !(crossesFace && areJoined(first, second))) {
                        wanted.Append(pair);
                    }
                }
                pairs = wanted;
            }
        }
    }

private:
    const Junctions* const junctions;
    // For each vertex, edge and face, the listed faces that it belongs to.
    std::vector<std::vector<int>> owners;

    void findOwners() {
        owners.resize(myDS->NbSourceShapes());
        for (int shape = 0; junctions && shape < myDS->NbSourceShapes(); shape++) {
            if (const int face = junctions->indexOf(myDS->Shape(shape))) {
                owners[shape].push_back(face);
                for (const int part : myDS->ShapeInfo(shape).SubShapes()) {
                    owners[part].push_back(face);
                }
            }
        }
    }

    bool meet(int first, int second) const {
        for (const int one : owners[first]) {
            for (const int other : owners[second]) {
                if (junctions->meet(one, other)) {
                    return true;
                }
            }
        }
        return !junctions;
    }

    // Most faces that share a vertex already are tangent, and intersecting those is slow and yields slivers.
    bool areJoined(int first, int second) const {
        const TColStd_ListOfInteger& parts = myDS->ShapeInfo(first).SubShapes();
        return std::any_of(parts.begin(), parts.end(),
                           [&](int part) { return myDS->ShapeInfo(second).HasSubShape(part); });
    }
};

}  // namespace thinwall
