#include "exchange/step_writer.h"

#include <STEPCAFControl_Writer.hxx>
#include <StepData_StepModel.hxx>
#include <stdexcept>

#include "exchange/local_origin.h"
#include "exchange/model.h"

namespace thinwall {

void writeProducts(const std::vector<Product>& products, const gp_XYZ& origin, const std::string& path) {
    const Model model;
    const TDF_Label assembly = origin.SquareModulus() > 0 ? model.shapes()->NewShape() : TDF_Label();
    for (const Product& product : products) {
        const TDF_Label label = model.addProduct(product.shape, product.name);
        if (!assembly.IsNull()) {
            model.shapes()->AddComponent(assembly, label, translation(origin));
        }
    }
    model.shapes()->UpdateAssemblies();
    writeDocument(model.document, 1, path);
}

void writeDocument(const Handle(TDocStd_Document) & document, double unit, const std::string& path) {
    STEPCAFControl_Writer writer;
    writer.ChangeWriter().Model()->SetWriteLengthUnit(unit);  // From 7.8 on, the parameter no longer scales the shapes.
    writer.SetLayerMode(false);
    writer.SetPropsMode(false);
    writer.SetSHUOMode(false);
    writer.SetDimTolMode(false);
    writer.SetMaterialMode(false);
    if (!writer.Transfer(document) || writer.Write(path.c_str()) != IFSelect_RetDone) {
        throw std::runtime_error("its STEP text could not be written to " + path);
    }
}

}  // namespace thinwall
