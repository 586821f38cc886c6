// Patches that have split each other, and the surface that some of their fragments make.
#pragma once

#include "api/trim.h"
#include "booleans/face_merger.h"
#include "common/shapes.h"
#include "common/tolerances.h"
#include "evaluate/shape_evaluator.h"

namespace thinwall {

class Junctions;

class PatchTrimmer {
public:
    // A null patch is one that could not be built.
    PatchTrimmer(std::vector<TopoDS_Shape> patches, double wall, const Tolerances& tolerances,
                 const Handle(Deadline) & deadline);

    // One of these two comes first. This one splits each patch with its partners, or with everything if there are none.
    void splitWith(const ShapeEvaluator& solid, const std::vector<Partners>& partners);
    // This one is for the faces of another program, which are joined wherever they nearly touch.
    void splitForeignFaces();

    // Takes the ids of the fragments to keep.
    void keep(const std::vector<int>& ids);

    Fragments describe() const;

    // One shell, since only within one does STEP keep the edges that three faces share.
    const TopoDS_Shape& shell() const { return surface; }
    // For each face of the shell, the index of the patch that it is part of.
    const std::vector<int>& patchesOfFaces() const { return patchOfFace; }

private:
    struct Fragment {
        TopoDS_Shape face;
        int patch;
    };

    const double wall;
    const Tolerances tolerances;
    const Handle(Deadline) deadline;
    const FaceMerger merger;
    std::vector<TopoDS_Shape> patches;
    // The edges of the patches, as the intersection has split them.
    TopTools_MapOfShape patchEdges;
    TopoDS_Shape surface;
    std::vector<int> patchOfFace;

    std::vector<Fragment> fragments() const;
    void setFragments(const std::vector<Fragment>& fragments);
    Junctions junctionsOf(const ShapeEvaluator& solid, const std::vector<Partners>& partners,
                          TopTools_IndexedMapOfShape& borders) const;
    void intersect(const TopoDS_Shape& borders, const Junctions* junctions, double fuzzy);
    bool dropPatchesAtSwollenEdges();
    void mergeFragments(const std::vector<int>& ids);
    void trimSpurs();
    void splitAtLooseEnds();
};

// Finely enough for a wall thickness.
void tessellateMidsurface(const TopoDS_Shape& surface, double wall, double area);

}  // namespace thinwall
