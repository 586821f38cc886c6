// Reads the distinct solids of a STEP file, in millimetres, each at the first of its placements.
#pragma once

#include <Interface_Check.hxx>
#include <Interface_InterfaceModel.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <XCAFPrs_DocumentExplorer.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_WorkSession.hxx>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace thinwall {

struct NamedSolid {
    std::string name;
    TopoDS_Shape shape;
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
        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(leaf.RefLabel).Moved(leaf.Location);
        hasFaces |= TopExp_Explorer(shape, TopAbs_FACE).More();
        for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next()) {
            if (seen.Add(solid.Current().Located(TopLoc_Location()))) {
                solids.push_back({nameOf(leaf.RefLabel), solid.Current()});
            }
        }
    }
    if (solids.empty()) {
        throw std::runtime_error(hasFaces ? "it holds surfaces, but no solid" : "it holds no solid");
    }
    return solids;
}

inline std::vector<NamedSolid> readStep(const std::string& path) {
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
    return distinctSolids(document);
}

}  // namespace thinwall
