#include "trim/patch_trimmer.h"

#include <BOPAlgo_Builder.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <Poly_Triangulation.hxx>
#include <map>
#include <set>

#include "booleans/edge_merger.h"
#include "describe/brep_describer.h"
#include "describe/tessellation.h"
#include "trim/internal_edges.h"
#include "trim/junction_filler.h"
#include "trim/spur_trimmer.h"

namespace thinwall {
namespace {

// In walls: the tolerance beyond which an edge shows that its intersection has gone wrong.
constexpr double SWOLLEN_TOLERANCE = 0.5;

TopoDS_Shape shellsOf(const TopoDS_Shape& solid) {
    std::vector<TopoDS_Shape> shells;
    for (TopExp_Explorer shell(solid, TopAbs_SHELL); shell.More(); shell.Next()) {
        shells.push_back(shell.Current());
    }
    return compoundOf(shells);
}

// The faces that pass a test and can be reached from one over edges at which no third face meets.
TopTools_ListOfShape manifoldBlockAt(const TopoDS_Shape& first, const Ancestors& facesAt,
                                     const std::function<bool(const TopoDS_Shape&)>& belongs,
                                     TopTools_MapOfShape& taken) {
    TopTools_ListOfShape block;
    if (taken.Add(first)) {
        block.Append(first);
    }
    for (TopTools_ListOfShape::Iterator face(block); face.More(); face.Next()) {
        for (TopExp_Explorer edge(face.Value(), TopAbs_EDGE); edge.More(); edge.Next()) {
            const TopTools_ListOfShape& around = facesAt.FindFromKey(edge.Current());
            for (const TopoDS_Shape& other : around) {
                if (around.Extent() == 2 && isBoundary(edge.Current()) && belongs(other) && taken.Add(other)) {
                    block.Append(other);
                }
            }
        }
    }
    return block;
}

// Merging such a block would dissolve an edge that a third face needs.
bool hasInnerJunction(const TopTools_ListOfShape& block, const Ancestors& facesAt) {
    TopTools_MapOfShape seen;
    for (const TopoDS_Shape& face : block) {
        for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
            const int faces = facesAt.FindFromKey(edge.Current()).Extent();
            if (isBoundary(edge.Current()) ? !seen.Add(edge.Current()) && faces > 2 : faces > 1) {
                return true;
            }
        }
    }
    return false;
}

// The tessellator gives up on some faces that have internal edges.
void tessellateWithoutInternalEdges(const TopoDS_Face& face, const Fineness& fineness) {
    const TopoDS_Shape plain = BRepBuilderAPI_Copy(withoutInternalEdges(face), false).Shape();
    tessellate(plain, fineness);
    TopLoc_Location location;
    BRep_Builder().UpdateFace(face, BRep_Tool::Triangulation(TopoDS::Face(plain), location));
}

}  // namespace

PatchTrimmer::PatchTrimmer(std::vector<TopoDS_Shape> patches, double wall, const Tolerances& tolerances,
                           const Handle(Deadline) & deadline)
    : wall(wall), tolerances(tolerances), deadline(deadline), merger(deadline), patches(std::move(patches)) {}

void PatchTrimmer::splitWith(const ShapeEvaluator& solid, const std::vector<Partners>& partners) {
    TopTools_IndexedMapOfShape faces;
    const Junctions junctions = junctionsOf(solid, partners, faces);
    const Junctions* const listed = partners.empty() ? nullptr : &junctions;
    const TopoDS_Shape borders =
        listed ? compoundOf(std::vector<TopoDS_Shape>(faces.cbegin(), faces.cend())) : shellsOf(solid.shape());
    intersect(borders, listed, tolerances.fuzzy());
    if (dropPatchesAtSwollenEdges()) {
        intersect(borders, listed, tolerances.fuzzy());
    }
}

void PatchTrimmer::splitForeignFaces() {
    intersect({}, nullptr, tolerances.foreignFuzzy());
    splitAtLooseEnds();
}

void PatchTrimmer::keep(const std::vector<int>& ids) {
    mergeFragments(ids);
    trimSpurs();
    splitAtLooseEnds();
    surface = mergeSplitEdges(surface, {});
}

Fragments PatchTrimmer::describe() const {
    double area = 0;
    for (const TopoDS_Shape& patch : patches) {
        area += patch.IsNull() ? 0 : MassProperties(patch).area();
    }
    tessellateMidsurface(surface, wall, area);
    return {describeSurface(surface), patchOfFace, area};
}

std::vector<PatchTrimmer::Fragment> PatchTrimmer::fragments() const {
    std::vector<Fragment> all;
    for (TopExp_Explorer face(surface, TopAbs_FACE); face.More(); face.Next()) {
        all.push_back({face.Current(), patchOfFace.at(all.size())});
    }
    return all;
}

void PatchTrimmer::setFragments(const std::vector<Fragment>& fragments) {
    BRep_Builder builder;
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    patchOfFace.clear();
    for (const Fragment& fragment : fragments) {
        builder.Add(shell, fragment.face);
        patchOfFace.push_back(fragment.patch);
    }
    surface = shell;
}

// It gathers the faces of the solid that any patch ends at.
Junctions PatchTrimmer::junctionsOf(const ShapeEvaluator& solid, const std::vector<Partners>& partners,
                                    TopTools_IndexedMapOfShape& borders) const {
    Junctions junctions;
    for (size_t i = 0; i < partners.size(); i++) {
        if (patches.at(i).IsNull()) {
            continue;
        }
        for (const int other : partners[i].patches) {
            if (!patches.at(other).IsNull()) {
                junctions.add(patches[i], patches[other]);
            }
        }
        for (const int id : partners[i].faces) {
            borders.Add(solid.face(id).face());
            junctions.add(patches[i], solid.face(id).face());
        }
    }
    return junctions;
}

void PatchTrimmer::intersect(const TopoDS_Shape& borders, const Junctions* junctions, double fuzzy) {
    TopTools_ListOfShape arguments;
    for (TopoDS_Shape& patch : patches) {
        if (!patch.IsNull() && patch.ShapeType() == TopAbs_FACE) {
            arguments.Append(patch);
        } else {
            patch.Nullify();
        }
    }
    if (!borders.IsNull() && borders.NbChildren() > 0) {
        arguments.Append(borders);
    }
    JunctionFiller filler(junctions);
    BOPAlgo_Builder splitter;
    if (arguments.Extent() > 1) {
        filler.setUp(arguments, fuzzy);
        generalFuse(filler, splitter, *deadline, "intersect its faces");
    }
    std::vector<Fragment> split;
    TopTools_MapOfShape seen;
    for (int patch = 0; patch < static_cast<int>(patches.size()); patch++) {
        if (patches[patch].IsNull()) {
            continue;
        }
        for (TopExp_Explorer edge(patches[patch], TopAbs_EDGE); edge.More(); edge.Next()) {
            for (const TopoDS_Shape& part : imagesOf(edge.Current(), splitter)) {
                patchEdges.Add(part);
            }
        }
        for (const TopoDS_Shape& face : imagesOf(patches[patch], splitter)) {
            if (seen.Add(face)) {
                split.push_back({withInternalEdges(face, [](const TopoDS_Shape&) { return true; }), patch});
            }
        }
    }
    setFragments(split);
}

// Where an intersection goes wrong, its tolerance grows until it swallows sound edges. This drops the smallest patch at
// each such edge, and returns whether there was one.
bool PatchTrimmer::dropPatchesAtSwollenEdges() {
    const TopTools_IndexedMapOfShape faces = subShapesOf(surface, TopAbs_FACE);
    const Ancestors facesAt = ancestorsOf(surface, TopAbs_EDGE, TopAbs_FACE);
    std::set<int> blamed;
    for (int i = 1; i <= facesAt.Extent(); i++) {
        if (BRep_Tool::Tolerance(TopoDS::Edge(facesAt.FindKey(i))) > SWOLLEN_TOLERANCE * wall) {
            std::map<double, int> byArea;
            for (const TopoDS_Shape& face : facesAt(i)) {
                const int patch = patchOfFace[faces.FindIndex(face) - 1];
                byArea[MassProperties(patches[patch]).area()] = patch;
            }
            blamed.insert(byArea.begin()->second);
        }
    }
    for (const int patch : blamed) {
        patches[patch].Nullify();
    }
    return !blamed.empty();
}

// Keeps some fragments, and merges those of one patch where nothing else meets them.
void PatchTrimmer::mergeFragments(const std::vector<int>& ids) {
    const TopTools_IndexedMapOfShape faces = subShapesOf(surface, TopAbs_FACE);
    std::vector<TopoDS_Shape> kept;
    for (const int id : ids) {
        kept.push_back(faces.FindKey(id));
    }
    const Ancestors facesAt = ancestorsOf(compoundOf(kept), TopAbs_EDGE, TopAbs_FACE);
    const auto isJunction = [&](const TopoDS_Shape& edge) { return facesAt.FindFromKey(edge).Extent() > 1; };
    std::vector<Fragment> merged;
    TopTools_MapOfShape taken;
    for (const int id : ids) {
        const int patch = patchOfFace.at(id - 1);
        const auto isOfPatch = [&](const TopoDS_Shape& face) {
            return patchOfFace[faces.FindIndex(face) - 1] == patch;
        };
        TopTools_ListOfShape block = manifoldBlockAt(faces(id), facesAt, isOfPatch, taken);
        if (block.Extent() > 1 && !hasInnerJunction(block, facesAt)) {
            block = merger.merged(block, TopoDS::Face(patches[patch].Oriented(TopAbs_FORWARD)));
        }
        for (const TopoDS_Shape& face : block) {
            merged.push_back({withInternalEdges(face, isJunction), patch});
        }
    }
    setFragments(merged);
}

void PatchTrimmer::trimSpurs() {
    const SpurTrimmer spurs(surface, patchEdges, wall);
    std::vector<Fragment> trimmed = fragments();
    for (Fragment& fragment : trimmed) {
        fragment.face = spurs.trimmed(fragment.face);
    }
    setFragments(trimmed);
}

void PatchTrimmer::splitAtLooseEnds() {
    TopTools_ListOfShape arguments;
    for (const Fragment& fragment : fragments()) {
        TopTools_ListOfShape extensions = extensionsOfLooseEnds(TopoDS::Face(fragment.face));
        arguments.Append(extensions);
    }
    BOPAlgo_Builder splitter;
    if (!arguments.IsEmpty()) {
        arguments.Prepend(surface);
        splitter.SetArguments(arguments);
        splitter.SetFuzzyValue(tolerances.fuzzy());
        splitter.SetToFillHistory(false);
        perform(splitter, *deadline, "split its faces at the walls that end within them");
    }
    std::vector<Fragment> split;
    for (const Fragment& fragment : fragments()) {
        for (const TopoDS_Shape& part : imagesOf(fragment.face, splitter)) {
            split.push_back({withoutInternalEdges(part), fragment.patch});
        }
    }
    setFragments(split);
}

void tessellateMidsurface(const TopoDS_Shape& surface, double wall, double area) {
    const Fineness fineness = Fineness::ofPieces(wall * area / 2, area);
    tessellate(surface, fineness);
    for (TopExp_Explorer face(surface, TopAbs_FACE); face.More(); face.Next()) {
        if (TopLoc_Location location; !BRep_Tool::Triangulation(TopoDS::Face(face.Current()), location)) {
            tessellateWithoutInternalEdges(TopoDS::Face(face.Current()), fineness);
        }
    }
}

}  // namespace thinwall
