// What a CAD file holds, in millimetres, whatever its format.
#pragma once

#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopoDS_Shape.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <map>
#include <string>
#include <vector>

#include "journal.h"

namespace thinwall {

constexpr const char* ONLY_TRIANGLES =
    "it holds only triangles, and no exact surface; export it again as a B-rep solid, with tessellation switched off";

struct NamedSolid {
    std::string name;
    TopoDS_Shape shape;  // at the first of its placements
    TDF_Label product;
    TopoDS_Shape inProduct;           // before it is placed
    std::vector<gp_Trsf> placements;  // each from the first
    std::vector<std::string> faceNames;
    std::string repairs;      // a line for each
    bool open = false;        // it is a surface that could not be closed
    gp_XYZ origin;            // the point of the file from which the coordinates of the shape count
    Journal journal;          // the decisions behind the repairs, in the coordinates of the file
    bool midsurface = false;  // it was read as a surface, and is not meant to enclose anything
};

struct Model {
    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    std::map<const TopoDS_TShape*, std::string> names;  // of faces and solids
    double unit = 1;                                    // of the file, in millimetres
    int triangleSets = 0;       // faces and surfaces that are given as triangles, which are not read
    int tessellatedBodies = 0;  // solids and shells of such faces
    std::vector<NamedSolid> solids;

    Handle(XCAFDoc_ShapeTool) shapes() const { return XCAFDoc_DocumentTool::ShapeTool(document->Main()); }

    std::string nameOf(const TopoDS_Shape& shape) const {
        const auto found = names.find(shape.TShape().get());
        return found == names.end() ? "" : found->second;
    }

    TDF_Label add(const TopoDS_Shape& shape, const std::string& name) const {
        const TDF_Label product = shapes()->AddShape(shape, false);
        TDataStd_Name::Set(product, TCollection_ExtendedString(name.c_str(), true));
        return product;
    }
};

inline std::string nameOf(const TDF_Label& label) {
    Handle(TDataStd_Name) name;
    return label.FindAttribute(TDataStd_Name::GetID(), name) ? TCollection_AsciiString(name->Get()).ToCString() : "";
}

}  // namespace thinwall
