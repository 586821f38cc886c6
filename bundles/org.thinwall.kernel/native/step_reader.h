// Reads the distinct solids of a STEP file, in millimetres, each at the first of its placements.
#pragma once

#include <Interface_Check.hxx>
#include <Interface_InterfaceModel.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <STEPConstruct_UnitContext.hxx>
#include <StepGeom_GeomRepContextAndGlobUnitAssCtxAndGlobUncertaintyAssCtx.hxx>
#include <StepGeom_GeometricRepresentationContextAndGlobalUnitAssignedContext.hxx>
#include <StepRepr_GlobalUnitAssignedContext.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ShapeRepresentation.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XCAFPrs_DocumentExplorer.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <algorithm>
#include <fstream>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace thinwall {

struct NamedSolid {
    std::string name;
    TopoDS_Shape shape;
  TDF_Label product;
  TopoDS_Shape inProduct;  // before it is placed
};

struct Model {
  Handle(TDocStd_Document) document;
  std::vector<NamedSolid> solids;
  std::map<const TopoDS_TShape*, std::string> faceNames;
  double unit;  // of the file, in millimetres
};

// Many CAD systems write faulty styles, units and annotations, which do the shape no harm.
inline bool isPartOfShape(const Handle(Standard_Transient)& entity) {
    const std::string type = entity->DynamicType()->Name();
    return entity->IsKind("StepRepr_RepresentationItem") && (type.find("StepGeom_") == 0 || type.find("StepShape_") == 0);
}

// The parser accepts a reference to a missing entity, and the transfer then crashes or drops faces.
inline void requireWholeModel(const Handle(Interface_InterfaceModel)& model) {
    bool broken = model->GlobalCheck()->NbFails() > 0;
    for (int i = 1; i <= model->NbEntities(); i++) {
        broken |= model->IsErrorEntity(i) && isPartOfShape(model->Value(i));
    }
    if (broken) {
        throw std::runtime_error("it is damaged: an entity is malformed, or refers to one that is missing");
    }
}

inline std::string nameOf(const TDF_Label& label) {
    Handle(TDataStd_Name) name;
    return label.FindAttribute(TDataStd_Name::GetID(), name) ? TCollection_AsciiString(name->Get()).ToCString() : "";
}

inline std::vector<NamedSolid> distinctSolids(const Handle(TDocStd_Document)& document) {
    std::vector<NamedSolid> solids;
    TopTools_MapOfShape seen;
    bool hasFaces = false;
    for (XCAFPrs_DocumentExplorer leaves(document, XCAFPrs_DocumentExplorerFlags_OnlyLeafNodes); leaves.More(); leaves.Next()) {
        const XCAFPrs_DocumentNode& leaf = leaves.Current();
        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(leaf.RefLabel);
        hasFaces |= TopExp_Explorer(shape, TopAbs_FACE).More();
        for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next()) {
            if (seen.Add(solid.Current().Located(TopLoc_Location()))) {
                solids.push_back({nameOf(leaf.RefLabel), solid.Current().Moved(leaf.Location), leaf.RefLabel, solid.Current()});
            }
        }
    }
    if (solids.empty()) {
        throw std::runtime_error(hasFaces ? "it holds surfaces, but no solid" : "it holds no solid");
    }
    return solids;
}

inline std::map<const TopoDS_TShape*, std::string> faceNames(const Handle(Transfer_TransientProcess)& transfer) {
  std::map<const TopoDS_TShape*, std::string> names;
  for (int i = 1; i <= transfer->NbMapped(); i++) {
    const auto entity = Handle(StepShape_Face)::DownCast(transfer->Mapped(i));
    if (entity && entity->Name() && std::string(entity->Name()->ToCString()) != "NONE") {
      std::string name = entity->Name()->ToCString();
      std::replace_if(name.begin(), name.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
      for (TopExp_Explorer face(TransferBRep::ShapeResult(transfer->MapItem(i)), TopAbs_FACE); face.More(); face.Next()) {
        names[face.Current().TShape().get()] = name;
      }
    }
  }
  return names;
}

// That of the first representation that holds a solid.
inline double lengthUnit(const Handle(Interface_InterfaceModel)& model) {
  for (int i = 1; i <= model->NbEntities(); i++) {
    const auto shape = Handle(StepShape_ShapeRepresentation)::DownCast(model->Value(i));
    const Handle(Standard_Transient) context = shape ? shape->ContextOfItems() : nullptr;
    const auto plain = Handle(StepGeom_GeometricRepresentationContextAndGlobalUnitAssignedContext)::DownCast(context);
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

inline Model readDocument(const std::string& path) {
    STEPCAFControl_Controller::Init();
    Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
    STEPCAFControl_Reader reader;
    reader.SetColorMode(false);
    reader.SetLayerMode(false);
    reader.SetPropsMode(false);
    reader.SetGDTMode(false);
    reader.SetMatMode(false);
    reader.SetViewMode(false);
    std::ifstream text(path, std::ios::binary);
    if (text.peek() == 0xEF) {
        text.ignore(3);  // The parser refuses a byte-order mark.
    }
    if (reader.ChangeReader().ReadStream(path.c_str(), text) != IFSelect_RetDone) {
        throw std::runtime_error("its STEP text is cut off or malformed");
    }
    requireWholeModel(reader.Reader().WS()->Model());
    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    if (!reader.Transfer(document)) {
        throw std::runtime_error("it holds no shape");
    }
    const Handle(XSControl_WorkSession) session = reader.Reader().WS();
  return {document, {}, faceNames(session->TransferReader()->TransientProcess()), lengthUnit(session->Model())};
}

inline Model readStep(const std::string& path) {
    Model model = readDocument(path);
    model.solids = distinctSolids(model.document);
    return model;
}

inline TopTools_ListOfShape readFaces(const std::string& path) {
    const Model model = readDocument(path);
    TopTools_ListOfShape faces;
    for (XCAFPrs_DocumentExplorer leaves(model.document, XCAFPrs_DocumentExplorerFlags_OnlyLeafNodes); leaves.More(); leaves.Next()) {
        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(leaves.Current().RefLabel).Moved(leaves.Current().Location);
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            faces.Append(face.Current());
        }
    }
    if (faces.IsEmpty()) {
        throw std::runtime_error("it holds no face");
    }
    return faces;
}

}  // namespace thinwall
