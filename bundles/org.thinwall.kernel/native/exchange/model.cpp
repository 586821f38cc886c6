#include "exchange/model.h"

#include <TDF_LabelSequence.hxx>
#include <TDataStd_Name.hxx>
#include <XCAFDoc_DocumentTool.hxx>

#include "common/shapes.h"

namespace thinwall {

Handle(XCAFDoc_ShapeTool) Model::shapes() const { return XCAFDoc_DocumentTool::ShapeTool(document->Main()); }

std::string Model::nameOf(const TopoDS_Shape& shape) const {
    const auto found = names.find(shape.TShape().get());
    return found == names.end() ? "" : found->second;
}

std::vector<std::string> Model::faceNamesOf(const TopoDS_Shape& shape) const {
    const TopTools_IndexedMapOfShape faces = subShapesOf(shape, TopAbs_FACE);
    std::vector<std::string> found;
    for (int id = 1; id <= faces.Extent(); id++) {
        found.push_back(nameOf(faces(id)));
    }
    return found;
}

std::string Model::nameOfFirstRoot() const {
    TDF_LabelSequence roots;
    shapes()->GetFreeShapes(roots);
    return thinwall::nameOf(roots.First());
}

std::string Model::causeOfEmptiness(const std::string& otherCause) const {
    return triangleSets > 0 ? ONLY_TRIANGLES : otherCause;
}

TDF_Label Model::addProduct(const TopoDS_Shape& shape, const std::string& name) const {
    const TDF_Label product = shapes()->AddShape(shape, false);
    TDataStd_Name::Set(product, TCollection_ExtendedString(name.c_str(), true));
    return product;
}

ModelSolid& Model::addSolid(const TopoDS_Shape& shape, const std::string& name) {
    return solids.emplace_back(ModelSolid{name, shape, addProduct(shape, name), shape, {gp_Trsf()}});
}

std::string nameOf(const TDF_Label& label) {
    Handle(TDataStd_Name) name;
    return label.FindAttribute(TDataStd_Name::GetID(), name) ? TCollection_AsciiString(name->Get()).ToCString() : "";
}

}  // namespace thinwall
