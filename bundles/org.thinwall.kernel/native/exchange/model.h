// What a CAD file holds, in millimetres, whatever its format.
#pragma once

#include <TDF_Label.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <map>
#include <string>
#include <vector>

#include "api/brep.h"
#include "common/journal.h"

namespace thinwall {

// A distinct solid of a model, or what stands in for one.
struct ModelSolid {
    std::string name;
    TopoDS_Shape shape;  // at the first of its placements
    TDF_Label product;
    TopoDS_Shape inProduct;           // before it is placed
    std::vector<gp_Trsf> placements;  // each from the first
    std::vector<std::string> faceNames;
    std::vector<std::string> repairs;
    bool open = false;        // It is a surface that could not be closed.
    bool midsurface = false;  // It was read as a surface, and is not meant to enclose anything.
    gp_XYZ origin;            // the point of the file from which the coordinates of the shape count
    Journal journal;          // the decisions behind the repairs, in the coordinates of the file
    bool tessellated = false;
};

struct Model {
    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    std::map<const TopoDS_TShape*, std::string> names;  // of faces and solids
    double unit = 1;                                    // of the file, in millimetres
    int triangleSets = 0;       // faces and surfaces that are given as triangles, which are not read
    int tessellatedBodies = 0;  // solids and shells of such faces
    std::vector<ModelSolid> solids;

    Handle(XCAFDoc_ShapeTool) shapes() const;
    std::string nameOf(const TopoDS_Shape& shape) const;
    // In the order of their ids.
    std::vector<std::string> faceNamesOf(const TopoDS_Shape& shape) const;
    std::string nameOfFirstRoot() const;
    // Why it has nothing to work on: that it holds only triangles if it does, and else another cause.
    std::string causeOfEmptiness(const std::string& otherCause) const;

    TDF_Label addProduct(const TopoDS_Shape& shape, const std::string& name) const;
    // Adds a product too, which is placed once and as it is.
    ModelSolid& addSolid(const TopoDS_Shape& shape, const std::string& name);
};

std::string nameOf(const TDF_Label& label);

constexpr const char* ONLY_TRIANGLES =
    "it holds only triangles, and no exact surface; export it again as a B-rep solid, with tessellation switched off";

}  // namespace thinwall
