// Reads the products of a STEP file. It never opens another file.
#pragma once

#include <Interface_Check.hxx>
#include <Interface_InterfaceModel.hxx>
#include <Interface_Static.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <STEPConstruct_ExternRefs.hxx>
#include <STEPConstruct_UnitContext.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepData_UndefinedEntity.hxx>
#include <StepGeom_GeomRepContextAndGlobUnitAssCtxAndGlobUncertaintyAssCtx.hxx>
#include <StepGeom_GeometricRepresentationContextAndGlobalUnitAssignedContext.hxx>
#include <StepRepr_GlobalUnitAssignedContext.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ShapeRepresentation.hxx>
#include <StepShape_SolidModel.hxx>
#include <TopExp_Explorer.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <algorithm>
#include <fstream>
#include <functional>
#include <stdexcept>

#include "first_healing.h"
#include "model.h"
#include "step_input.h"

namespace thinwall {

// Many CAD systems write faulty styles, units and annotations, which do the shape no harm.
inline bool isPartOfShape(const Handle(Standard_Transient) & entity) {
    const std::string type = entity->DynamicType()->Name();
    return entity->IsKind("StepRepr_RepresentationItem") &&
           (type.find("StepGeom_") == 0 || type.find("StepShape_") == 0);
}

// The parser accepts a reference to a missing entity, and the transfer then crashes or drops faces.
inline void requireWholeModel(const Handle(Interface_InterfaceModel) & model) {
    if (model->GlobalCheck()->NbFails() > 0) {
        throw std::runtime_error(std::string("it is damaged (") + model->GlobalCheck()->CFail(1) + ")");
    }
    for (int i = 1; i <= model->NbEntities(); i++) {
        if (model->IsErrorEntity(i) && isPartOfShape(model->Value(i))) {
            throw std::runtime_error(std::string("it is damaged: the entity ") +
                                     model->StringLabel(model->Value(i))->ToCString() +
                                     " is malformed, or refers to one that is missing");
        }
    }
}

// A few lines of nested assemblies can stand for more placements than any memory holds, or for an endless ring.
inline void requireModestAssembly(const Handle(Interface_InterfaceModel) & model) {
    constexpr int DEEPEST = 64;
    constexpr double MOST_PLACEMENTS = 1e6;
    std::map<const void*, std::vector<const void*>> children;
    for (int i = 1; i <= model->NbEntities(); i++) {
        if (const auto use = Handle(StepRepr_NextAssemblyUsageOccurrence)::DownCast(model->Value(i))) {
            children[use->RelatingProductDefinition().get()].push_back(use->RelatedProductDefinition().get());
        }
    }
    std::map<std::pair<const void*, int>, double> known;
    const std::function<double(const void*, int)> placements = [&](const void* product, int depth) {
        if (depth > DEEPEST) {
            throw std::runtime_error("its assemblies contain themselves, or are nested more than 64 deep");
        }
        const auto parts = children.find(product);
        double& count = known[{product, depth}];
        if (count == 0 && parts != children.end()) {
            for (const void* part : parts->second) {
                count += placements(part, depth + 1);
            }
        }
        return std::max(count, 1.0);
    };
    for (const auto& assembly : children) {
        if (placements(assembly.first, 0) > MOST_PLACEMENTS) {
            throw std::runtime_error("its assemblies place more than a million parts");
        }
    }
}

inline std::map<const TopoDS_TShape*, std::string> shapeNames(const Handle(Transfer_TransientProcess) & transfer) {
    std::map<const TopoDS_TShape*, std::string> names;
    for (int i = 1; i <= transfer->NbMapped(); i++) {
        const auto entity = Handle(StepRepr_RepresentationItem)::DownCast(transfer->Mapped(i));
        const bool face = entity && entity->IsKind(STANDARD_TYPE(StepShape_Face));
        if ((face || (entity && entity->IsKind(STANDARD_TYPE(StepShape_SolidModel)))) && entity->Name() &&
            std::string(entity->Name()->ToCString()) != "NONE") {
            std::string name = entity->Name()->ToCString();
            std::replace_if(
                name.begin(), name.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
            const TopoDS_Shape made = TransferBRep::ShapeResult(transfer->MapItem(i));
            for (TopExp_Explorer shape(made, face ? TopAbs_FACE : TopAbs_SOLID); shape.More(); shape.Next()) {
                names[shape.Current().TShape().get()] = name;
            }
        }
    }
    return names;
}

// That of the first representation that holds a solid.
inline double lengthUnit(const Handle(Interface_InterfaceModel) & model) {
    for (int i = 1; i <= model->NbEntities(); i++) {
        const auto shape = Handle(StepShape_ShapeRepresentation)::DownCast(model->Value(i));
        const Handle(Standard_Transient) context = shape ? shape->ContextOfItems() : nullptr;
        const auto plain =
            Handle(StepGeom_GeometricRepresentationContextAndGlobalUnitAssignedContext)::DownCast(context);
        const auto full = Handle(StepGeom_GeomRepContextAndGlobUnitAssCtxAndGlobUncertaintyAssCtx)::DownCast(context);
        for (int item = 1; (plain || full) && item <= shape->NbItems(); item++) {
            if (shape->ItemsValue(item) && shape->ItemsValue(item)->IsKind("StepShape_SolidModel")) {
                STEPConstruct_UnitContext units;
                units.ComputeFactors(plain ? plain->GlobalUnitAssignedContext() : full->GlobalUnitAssignedContext());
                return units.LengthFactor();
            }
        }
    }
    return 1;
}

// The tessellated geometry of AP242, for which this kernel has no classes.
inline void countTessellations(const Handle(Interface_InterfaceModel) & entities, Model& model) {
    for (int i = 1; i <= entities->NbEntities(); i++) {
        const auto unknown = Handle(StepData_UndefinedEntity)::DownCast(entities->Value(i));
        const std::string type = unknown ? unknown->StepType() : "";
        model.triangleSets += type.find("TRIANGULATED_") != std::string::npos;
        model.tessellatedBodies += type == "TESSELLATED_SOLID" || type == "TESSELLATED_SHELL";
    }
}

// The reader of documents would open the files that this one names. The plain reader does not, but knows no products.
inline void transfer(STEPCAFControl_Reader& reader, Model& model) {
    STEPConstruct_ExternRefs others(reader.Reader().WS());
    others.LoadExternRefs();
    if (others.NbExternRefs() == 0) {
        reader.Transfer(model.document);
        return;
    }
    reader.ChangeReader().TransferRoots();
    const TopoDS_Shape own = reader.Reader().OneShape();
    if (own.IsNull() || !TopExp_Explorer(own, TopAbs_FACE).More()) {
        const char* name = others.FileName(1);
        throw std::runtime_error(std::string("its parts lie in other files, such as ") +
                                 (name ? name : "one with no name") + "; open those, or export it as one file");
    }
    model.add(own, "");
}

inline Model readStep(const std::string& path) {
    STEPCAFControl_Controller::Init();
    STEPCAFControl_Reader reader;
    FirstHealing::install();
    Interface_Static::SetRVal("read.encoderegularity.angle", 0);  // The graph judges smoothness by itself.
    reader.SetColorMode(false);
    reader.SetLayerMode(false);
    reader.SetPropsMode(false);
    reader.SetGDTMode(false);
    reader.SetMatMode(false);
    reader.SetViewMode(false);
    if (const StepInput input(path); reader.ReadFile(path.c_str()) != IFSelect_RetDone) {
        throw std::runtime_error("its STEP text is malformed");
    }
    const Handle(XSControl_WorkSession) session = reader.Reader().WS();
    requireWholeModel(session->Model());
    requireModestAssembly(session->Model());
    Model model;
    transfer(reader, model);
    if (const Handle(Transfer_TransientProcess) done = session->TransferReader()->TransientProcess()) {
        model.names = shapeNames(done);
    }
    countTessellations(session->Model(), model);
    model.unit = lengthUnit(session->Model());
    return model;
}

}  // namespace thinwall
