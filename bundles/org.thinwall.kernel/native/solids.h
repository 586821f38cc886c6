// Finds the distinct solids of a document, each with its placements, and repairs them.
#pragma once

#include <BRepTools_ReShape.hxx>
#include <XCAFPrs_DocumentExplorer.hxx>

#include "face_names.h"
#include "healing.h"
#include "model.h"
#include "sewing.h"

namespace thinwall {

struct Leaf {
    std::string name;
    TDF_Label product;
    TopLoc_Location place;
};

template <typename Visit>
void forEachLeaf(const Model& model, Visit visit) {
    for (XCAFPrs_DocumentExplorer leaves(model.document, XCAFPrs_DocumentExplorerFlags_OnlyLeafNodes); leaves.More();
         leaves.Next()) {
        std::string name;  // A shape within a product has none of its own.
        for (int depth = leaves.CurrentDepth(); depth >= 0 && name.empty(); depth--) {
            name = nameOf(leaves.Current(depth).RefLabel);
        }
        visit(Leaf{name, leaves.Current().RefLabel, leaves.Current().Location},
              XCAFDoc_ShapeTool::GetShape(leaves.Current().RefLabel));
    }
}

// All faces at all their placements, or only those that lie in no solid.
inline TopTools_ListOfShape placedFaces(const Model& model, TopAbs_ShapeEnum outside) {
    TopTools_ListOfShape faces;
    forEachLeaf(model, [&](const Leaf& leaf, const TopoDS_Shape& shape) {
        for (TopExp_Explorer face(shape, TopAbs_FACE, outside); face.More(); face.Next()) {
            faces.Append(face.Current().Moved(leaf.place));
        }
    });
    return faces;
}

inline TopTools_ListOfShape facesOf(const Model& model) {
    const TopTools_ListOfShape faces = placedFaces(model, TopAbs_SHAPE);
    if (faces.IsEmpty()) {
        throw std::runtime_error(model.triangleSets > 0 ? ONLY_TRIANGLES : "it holds no face");
    }
    return faces;
}

inline std::vector<std::string> faceNamesOf(const Model& model, const TopoDS_Shape& shape) {
    TopTools_IndexedMapOfShape faces;
    TopExp::MapShapes(shape, TopAbs_FACE, faces);
    std::vector<std::string> names;
    for (int i = 1; i <= faces.Extent(); i++) {
        names.push_back(model.nameOf(faces(i)));
    }
    return names;
}

inline NamedSolid namedSolid(const Model& model, const Leaf& leaf, const TopoDS_Shape& solid, bool alone) {
    const std::string product = leaf.name, own = alone ? "" : model.nameOf(solid);
    NamedSolid named{product + (own.empty() || product.empty() ? "" : ": ") + own, solid.Moved(leaf.place),
                     leaf.product, solid};
    named.faceNames = faceNamesOf(model, solid);
    return named;
}

inline std::vector<NamedSolid> distinctSolids(const Model& model) {
    std::vector<NamedSolid> solids;
    TopTools_IndexedMapOfShape seen;
    forEachLeaf(model, [&](const Leaf& leaf, const TopoDS_Shape& shape) {
        const bool alone = countOf(shape, TopAbs_SOLID) == 1;
        for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next()) {
            if (TopExp_Explorer(solid.Current(), TopAbs_FACE).More()) {
                const size_t index = seen.Add(solid.Current().Located(TopLoc_Location())) - 1;
                if (index == solids.size()) {
                    solids.push_back(namedSolid(model, leaf, solid.Current(), alone));
                }
                solids[index].placements.push_back(
                    (leaf.place * solid.Current().Location() / solids[index].shape.Location()).Transformation());
            }
        }
    });
    return solids;
}

inline void noteLeftOut(Model& model, const TopoDS_Shape& stray, int faces) {
    if (faces > 0) {
        model.solids.front()
            .journal.check("input.left-out")
            .measured("faces", faces, Journal::COUNT)
            .drawing(stray)
            .record();
        model.solids.front().repairs += "faces that belong to no solid were left out: " + std::to_string(faces) + "\n";
    }
}

// A new model with a product for each solid that some faces enclose. What stays open is one too, if it is the most.
inline Model sewnModel(const Model& loose, const TopTools_ListOfShape& faces) {
    TDF_LabelSequence roots;
    loose.shapes()->GetFreeShapes(roots);
    const std::string name = nameOf(roots.First());
    const TopoDS_Shape all = compoundOf({faces.begin(), faces.end()});
    Sewn sewn(all);
    Model model;
    model.unit = loose.unit;
    const auto add = [&](const TopoDS_Shape& shape, bool open) {
        model.solids.push_back({name, shape, model.add(shape, name), shape, {gp_Trsf()}, {}, sewn.remark(shape), open});
        model.solids.back().faceNames = namesAfterRepair(all, faceNamesOf(loose, all), shape);
        model.solids.back().journal.add(sewn.journal);
    };
    for (const TopoDS_Shape& solid : sewn.solids) {
        add(solid, false);
    }
    const TopoDS_Shape open = compoundOf(sewn.open);
    if (sewn.solids.empty() || Measures(open).area > Measures(compoundOf(sewn.solids)).area) {
        add(open, true);
    } else {
        noteLeftOut(model, open, countOf(open, TopAbs_FACE));
    }
    return model;
}

// The product gets it too, so that an export has the faces that were analysed.
inline void replace(const Model& model, NamedSolid& solid, const TopoDS_Shape& better, const std::string& remark) {
    const TopLoc_Location placement = solid.shape.Location() / solid.inProduct.Location();
    BRepTools_ReShape change;
    change.Replace(solid.inProduct, better);
    model.shapes()->SetShape(solid.product, change.Apply(XCAFDoc_ShapeTool::GetShape(solid.product)));
    model.shapes()->UpdateAssemblies();
    solid.faceNames = namesAfterRepair(solid.inProduct, solid.faceNames, better);
    solid.inProduct = better;
    solid.shape = better.Moved(placement);
    solid.repairs += remark;
}

inline void repair(const Model& model, NamedSolid& solid) {
    const gp_Trsf placement = (solid.shape.Location() / solid.inProduct.Location()).Transformation();
    if (!solid.open && hasFreeEdge(solid.inProduct)) {
        const Sewn sewn(solid.inProduct);
        solid.journal.add(sewn.journal, placement);
        solid.open = sewn.solids.size() != 1 || !sewn.open.empty();
        if (!solid.open) {
            replace(model, solid, sewn.solids.front(), sewn.remark(sewn.solids.front()));
        }
    }
    if (solid.open) {
        return;
    }
    const BRepCheck_Analyzer faults(solid.inProduct);
    if (faults.IsValid()) {
        return;
    }
    Journal healing;
    const std::optional<TopoDS_Shape> better = Healing::of(solid.inProduct, faults, healing);
    solid.journal.add(healing, placement);
    if (better) {
        replace(model, solid, *better, "it was not a valid solid, and was healed\n");
    } else {
        solid.repairs += "it is not a valid solid and could not be healed, so it is used as it is\n";
    }
}

inline Model withSolids(Model model) {
    model.solids = distinctSolids(model);
    const TopTools_ListOfShape loose = placedFaces(model, TopAbs_SOLID);
    if (model.solids.empty() && loose.IsEmpty()) {
        throw std::runtime_error(model.triangleSets > 0 ? ONLY_TRIANGLES : "it holds no solid and no surface");
    }
    const int tessellated = model.tessellatedBodies;
    if (model.solids.empty()) {
        model = sewnModel(model, loose);
    } else {
        noteLeftOut(model, compoundOf({loose.begin(), loose.end()}), loose.Extent());
    }
    if (tessellated > 0) {
        model.solids.front()
            .journal.check("input.left-out")
            .measured("bodies of triangles", tessellated, Journal::COUNT)
            .record();
        model.solids.front().repairs += "bodies of triangles were left out: " + std::to_string(tessellated) + "\n";
    }
    for (NamedSolid& solid : model.solids) {
        repair(model, solid);
    }
    return model;
}

}  // namespace thinwall
