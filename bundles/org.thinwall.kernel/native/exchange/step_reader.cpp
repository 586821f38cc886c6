#include "exchange/step_reader.h"

#include <Interface_Static.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPConstruct_ExternRefs.hxx>
#include <StepData_UndefinedEntity.hxx>
#include <StepGeom_GeomRepContextAndGlobUnitAssCtxAndGlobUncertaintyAssCtx.hxx>
#include <StepGeom_GeometricRepresentationContextAndGlobalUnitAssignedContext.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ShapeRepresentation.hxx>
#include <StepShape_SolidModel.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <algorithm>
#include <stdexcept>
#include <string_view>

#include "common/shapes.h"
#include "exchange/occt_versions.h"
#include "exchange/step_checks.h"

namespace thinwall {
namespace {

std::map<const TopoDS_TShape*, std::string> namesOfFacesAndSolids(const Handle(Transfer_TransientProcess) & transfer) {
    std::map<const TopoDS_TShape*, std::string> names;
    for (int i = 1; i <= transfer->NbMapped(); i++) {
        const auto entity = Handle(StepRepr_RepresentationItem)::DownCast(transfer->Mapped(i));
        if (!entity || !entity->Name()) {
            continue;
        }
        const bool isFace = entity->IsKind(STANDARD_TYPE(StepShape_Face));
        std::string name = entity->Name()->ToCString();
        if ((isFace || entity->IsKind(STANDARD_TYPE(StepShape_SolidModel))) && name != "NONE") {
            std::replace_if(name.begin(), name.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
            const TopoDS_Shape made = TransferBRep::ShapeResult(transfer->MapItem(i));
            for (TopExp_Explorer shape(made, isFace ? TopAbs_FACE : TopAbs_SOLID); shape.More(); shape.Next()) {
                names[shape.Current().TShape().get()] = name;
            }
        }
    }
    return names;
}

// That of the first representation that holds a solid.
double lengthUnit(const Handle(Interface_InterfaceModel) & model) {
    for (int i = 1; i <= model->NbEntities(); i++) {
        const auto shape = Handle(StepShape_ShapeRepresentation)::DownCast(model->Value(i));
        const Handle(Standard_Transient) context = shape ? shape->ContextOfItems() : nullptr;
        const auto plain =
            Handle(StepGeom_GeometricRepresentationContextAndGlobalUnitAssignedContext)::DownCast(context);
        const auto full = Handle(StepGeom_GeomRepContextAndGlobUnitAssCtxAndGlobUncertaintyAssCtx)::DownCast(context);
        for (int item = 1; (plain || full) && item <= shape->NbItems(); item++) {
            if (shape->ItemsValue(item) && shape->ItemsValue(item)->IsKind("StepShape_SolidModel")) {
                return lengthUnitOf(plain ? plain->GlobalUnitAssignedContext() : full->GlobalUnitAssignedContext());
            }
        }
    }
    return 1;
}

// The tessellated geometry of AP242. An entity has the name of its class, or if OpenCascade has none, its own.
void countTessellations(const Handle(Interface_InterfaceModel) & entities, Model& model) {
    for (int i = 1; i <= entities->NbEntities(); i++) {
        const auto unknown = Handle(StepData_UndefinedEntity)::DownCast(entities->Value(i));
        const std::string_view type = unknown ? unknown->StepType() : entities->Value(i)->DynamicType()->Name();
        model.triangleSets += type.find("TRIANGULATED_") != type.npos || type.find("Triangulated") != type.npos;
        model.tessellatedBodies += type == "TESSELLATED_SOLID" || type == "StepVisual_TessellatedSolid" ||
                                   type == "TESSELLATED_SHELL" || type == "StepVisual_TessellatedShell";
    }
}

// The reader of documents would open the files that this one names. The plain reader does not, but knows no products.
void transfer(STEPCAFControl_Reader& reader, Model& model) {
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
    model.addProduct(own, "");
}

void readOnlyShapesAndNames(STEPCAFControl_Reader& reader) {
    Interface_Static::SetRVal("read.encoderegularity.angle", 0);  // The graph judges smoothness by itself.
    Interface_Static::SetIVal("read.step.tessellated", 0);
    reader.SetColorMode(false);
    reader.SetLayerMode(false);
    reader.SetPropsMode(false);
    reader.SetGDTMode(false);
    reader.SetMatMode(false);
    reader.SetViewMode(false);
}

}  // namespace

Model readStep(const std::string& path) {
    STEPCAFControl_Controller::Init();
    STEPCAFControl_Reader reader;
    readOnlyShapesAndNames(reader);
    if (reader.ReadFile(path.c_str()) != IFSelect_RetDone) {
        throw std::runtime_error("its STEP text is malformed");
    }
    const Handle(XSControl_WorkSession) session = reader.Reader().WS();
    requireWholeModel(session->Model());
    requireModestAssembly(session->Model());
    useTransferHealing(reader);
    Model model;
    transfer(reader, model);
    if (const Handle(Transfer_TransientProcess) done = session->TransferReader()->TransientProcess()) {
        model.names = namesOfFacesAndSolids(done);
    }
    countTessellations(session->Model(), model);
    model.unit = lengthUnit(session->Model());
    return model;
}

}  // namespace thinwall
