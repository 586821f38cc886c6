// Reads a file of any format into a document.
#pragma once

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <BinTools.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Reader.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <TopoDS.hxx>

#include "step_reader.h"

namespace thinwall {

// IGES names its entities, and has no products. So all that it holds is one product.
inline Model readIges(const std::string& path) {
    IGESControl_Controller::Init();
    IGESControl_Reader reader;
    if (reader.ReadFile(path.c_str()) != IFSelect_RetDone) {
        throw std::runtime_error("its IGES text is cut off or malformed");
    }
    reader.TransferRoots();
    Model model;
    if (reader.NbShapes() > 0) {
        model.add(reader.OneShape(), "");
    }
    return model;
}

inline Model readBrep(const std::string& path, bool binary) {
    TopoDS_Shape shape;
    std::ifstream in(path, std::ios::binary);
    // At the end of a file that is cut off, the reader would loop for ever.
    in.exceptions(std::ios::failbit | std::ios::badbit);
    try {
        binary ? BinTools::Read(shape, in) : BRepTools::Read(shape, in, BRep_Builder());
    } catch (const std::ios::failure&) {
        shape.Nullify();
    }
    if (shape.IsNull()) {
        throw std::runtime_error("its BREP data is cut off or malformed");
    }
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        if (!BRep_Tool::IsGeometric(TopoDS::Face(face.Current()))) {
            throw std::runtime_error(std::string("a face of ") + ONLY_TRIANGLES);
        }
    }
    BRepTools::Clean(shape);
    Model model;
    model.add(shape, "");
    return model;
}

inline Model readModel(const std::string& path, int format) {
    enum { STEP, IGES, BREP, BINARY_BREP };
    Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
    XCAFDoc_ShapeTool::SetAutoNaming(false);
    return format == STEP ? readStep(path) : format == IGES ? readIges(path) : readBrep(path, format == BINARY_BREP);
}

}  // namespace thinwall
