#include "exchange/readers.h"

#include <BRepTools.hxx>
#include <BinTools.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Reader.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <fstream>
#include <stdexcept>

#include "common/shapes.h"
#include "exchange/step_reader.h"

namespace thinwall {
namespace {

// IGES names its entities, and has no products. So all that it holds is one product.
Model readIges(const std::string& path) {
    IGESControl_Controller::Init();
    IGESControl_Reader reader;
    if (reader.ReadFile(path.c_str()) != IFSelect_RetDone) {
        throw std::runtime_error("its IGES text is cut off or malformed");
    }
    reader.TransferRoots();
    Model model;
    if (reader.NbShapes() > 0) {
        model.addProduct(reader.OneShape(), "");
    }
    return model;
}

Model readBrep(const std::string& path, CadFormat format) {
    TopoDS_Shape shape;
    std::ifstream in(path, std::ios::binary);
    // At the end of a file that is cut off, the reader would loop for ever.
    in.exceptions(std::ios::failbit | std::ios::badbit);
    try {
        if (format == CadFormat::BINARY_BREP) {
            BinTools::Read(shape, in);
        } else {
            BRepTools::Read(shape, in, BRep_Builder());
        }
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
    model.addProduct(shape, "");
    return model;
}

}  // namespace

Model readModel(const std::string& path, CadFormat format) {
    Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
    XCAFDoc_ShapeTool::SetAutoNaming(false);
    switch (format) {
        case CadFormat::STEP:
            return readStep(path);
        case CadFormat::IGES:
            return readIges(path);
        default:
            return readBrep(path, format);
    }
}

}  // namespace thinwall
