#include "repair/solid_repair.h"

#include <BRepTools_ReShape.hxx>
#include <stdexcept>

#include "common/shapes.h"
#include "exchange/assembly.h"
#include "measure/mass_properties.h"
#include "repair/face_names.h"
#include "repair/healing.h"
#include "repair/sewing.h"

namespace thinwall {
namespace {

void noteLeftOutFaces(ModelSolid& first, const TopoDS_Shape& faces, int count) {
    if (count > 0) {
        first.journal.check("input.left-out").measured("faces", count, Unit::COUNT).drawing(faces).record();
        first.repairs.push_back("faces that belong to no solid were left out: " + std::to_string(count));
    }
}

void noteLeftOutTriangles(ModelSolid& first, int bodies) {
    if (bodies > 0) {
        first.journal.check("input.left-out").measured("bodies of triangles", bodies, Unit::COUNT).record();
        first.repairs.push_back("bodies of triangles were left out: " + std::to_string(bodies));
    }
}

// A new model with a product for each solid that some faces enclose. What stays open is one too, if it is the most.
Model sewnModel(const Model& loose, const TopoDS_Shape& faces) {
    const Sewn sewn = sew(faces);
    Model model;
    model.unit = loose.unit;
    const auto add = [&](const TopoDS_Shape& shape, bool open) {
        ModelSolid& solid = model.addSolid(shape, loose.nameOfFirstRoot());
        solid.faceNames = namesAfterRepair(faces, loose.faceNamesOf(faces), shape);
        solid.repairs.push_back(sewn.remarkOn(shape));
        solid.open = open;
        solid.journal.add(sewn.journal);
    };
    for (const TopoDS_Shape& solid : sewn.solids) {
        add(solid, false);
    }
    const TopoDS_Shape open = compoundOf(sewn.open);
    if (sewn.solids.empty() || MassProperties(open).area() > MassProperties(compoundOf(sewn.solids)).area()) {
        add(open, true);
    } else {
        noteLeftOutFaces(model.solids.front(), open, countOf(open, TopAbs_FACE));
    }
    return model;
}

TopLoc_Location placementOf(const ModelSolid& solid) { return solid.shape.Location() / solid.inProduct.Location(); }

// The product gets it too, so that an export has the faces that were analysed.
void replaceShape(const Model& model, ModelSolid& solid, const TopoDS_Shape& better, const std::string& remark) {
    BRepTools_ReShape change;
    change.Replace(solid.inProduct, better);
    model.shapes()->SetShape(solid.product, change.Apply(XCAFDoc_ShapeTool::GetShape(solid.product)));
    model.shapes()->UpdateAssemblies();
    solid.faceNames = namesAfterRepair(solid.inProduct, solid.faceNames, better);
    solid.shape = better.Moved(placementOf(solid));
    solid.inProduct = better;
    solid.repairs.push_back(remark);
}

void sewFreeEdges(const Model& model, ModelSolid& solid) {
    const Sewn sewn = sew(solid.inProduct);
    solid.journal.add(sewn.journal, placementOf(solid));
    solid.open = sewn.solids.size() != 1 || !sewn.open.empty();
    if (!solid.open) {
        replaceShape(model, solid, sewn.solids.front(), sewn.remarkOn(sewn.solids.front()));
    }
}

void healIfInvalid(const Model& model, ModelSolid& solid) {
    const BRepCheck_Analyzer faults(solid.inProduct);
    if (faults.IsValid()) {
        return;
    }
    Journal journal;
    const std::optional<TopoDS_Shape> healed = heal(solid.inProduct, faults, journal);
    solid.journal.add(journal, placementOf(solid));
    if (healed) {
        replaceShape(model, solid, *healed, "it was not a valid solid, and was healed");
    } else {
        solid.repairs.push_back("it is not a valid solid and could not be healed, so it is used as it is");
    }
}

}  // namespace

Model withSolids(Model model) {
    model.solids = distinctSolidsOf(model);
    const std::vector<TopoDS_Shape> loose = looseFacesOf(model);
    if (model.solids.empty() && loose.empty()) {
        throw std::runtime_error(model.causeOfEmptiness("it holds no solid and no surface"));
    }
    const int tessellatedBodies = model.tessellatedBodies;
    if (model.solids.empty()) {
        model = sewnModel(model, compoundOf(loose));
    } else {
        noteLeftOutFaces(model.solids.front(), compoundOf(loose), loose.size());
    }
    noteLeftOutTriangles(model.solids.front(), tessellatedBodies);
    for (ModelSolid& solid : model.solids) {
        repair(model, solid);
    }
    return model;
}

void repair(const Model& model, ModelSolid& solid) {
    if (!solid.open && hasFreeEdge(solid.inProduct)) {
        sewFreeEdges(model, solid);
    }
    if (!solid.open) {
        healIfInvalid(model, solid);
    }
}

}  // namespace thinwall
