#include "exchange/assembly.h"

#include <XCAFPrs_DocumentExplorer.hxx>
#include <stdexcept>

#include "common/shapes.h"

namespace thinwall {
namespace {

// One placement of a product that has no components.
struct Leaf {
    std::string name;
    TDF_Label product;
    TopoDS_Shape shape;
    TopLoc_Location location;
};

template <typename Visit>
void forEachLeaf(const Model& model, Visit visit) {
    for (XCAFPrs_DocumentExplorer leaves(model.document, XCAFPrs_DocumentExplorerFlags_OnlyLeafNodes); leaves.More();
         leaves.Next()) {
        std::string name;  // A shape within a product has none of its own.
        for (int depth = leaves.CurrentDepth(); depth >= 0 && name.empty(); depth--) {
            name = nameOf(leaves.Current(depth).RefLabel);
        }
        const TDF_Label& product = leaves.Current().RefLabel;
        visit(Leaf{name, product, XCAFDoc_ShapeTool::GetShape(product), leaves.Current().Location});
    }
}

std::vector<TopoDS_Shape> placedFacesOutside(TopAbs_ShapeEnum avoided, const Model& model) {
    std::vector<TopoDS_Shape> faces;
    forEachLeaf(model, [&](const Leaf& leaf) {
        for (TopExp_Explorer face(leaf.shape, TopAbs_FACE, avoided); face.More(); face.Next()) {
            faces.push_back(face.Current().Moved(leaf.location));
        }
    });
    return faces;
}

// One of several solids in a product has its own name after that of the product.
ModelSolid solidOf(const Model& model, const Leaf& leaf, const TopoDS_Shape& solid, bool isAlone) {
    const std::string own = isAlone ? "" : model.nameOf(solid);
    const std::string name = leaf.name + (own.empty() || leaf.name.empty() ? "" : ": ") + own;
    return {name, solid.Moved(leaf.location), leaf.product, solid, {}, model.faceNamesOf(solid)};
}

}  // namespace

std::vector<ModelSolid> distinctSolidsOf(const Model& model) {
    std::vector<ModelSolid> solids;
    TopTools_IndexedMapOfShape seen;
    forEachLeaf(model, [&](const Leaf& leaf) {
        const bool isAlone = countOf(leaf.shape, TopAbs_SOLID) == 1;
        for (TopExp_Explorer solid(leaf.shape, TopAbs_SOLID); solid.More(); solid.Next()) {
            if (TopExp_Explorer(solid.Current(), TopAbs_FACE).More()) {
                const size_t index = seen.Add(solid.Current().Located(TopLoc_Location())) - 1;
                if (index == solids.size()) {
                    solids.push_back(solidOf(model, leaf, solid.Current(), isAlone));
                }
                solids[index].placements.push_back(
                    (leaf.location * solid.Current().Location() / solids[index].shape.Location()).Transformation());
            }
        }
    });
    return solids;
}

std::vector<TopoDS_Shape> facesOf(const Model& model) {
    std::vector<TopoDS_Shape> faces = placedFacesOutside(TopAbs_SHAPE, model);
    if (faces.empty()) {
        throw std::runtime_error(model.causeOfEmptiness("it holds no face"));
    }
    return faces;
}

std::vector<TopoDS_Shape> looseFacesOf(const Model& model) { return placedFacesOutside(TopAbs_SOLID, model); }

}  // namespace thinwall
