// Writes solids as a STEP file in millimetres, each as a product with its name.
#pragma once

#include <STEPCAFControl_Writer.hxx>
#include <XCAFDoc_DocumentTool.hxx>

#include "local_origin.h"
#include "model.h"

namespace thinwall {

inline void writeDocument(const Handle(TDocStd_Document) & document, const std::string& path) {
    STEPCAFControl_Writer writer;
    writer.SetLayerMode(false);
    writer.SetPropsMode(false);
    writer.SetSHUOMode(false);
    writer.SetDimTolMode(false);
    writer.SetMaterialMode(false);
    if (!writer.Transfer(document) || writer.Write(path.c_str()) != IFSelect_RetDone) {
        throw std::runtime_error("its STEP text could not be written to " + path);
    }
}

// Shapes that count from another origin are placed there as an assembly, since STEP text has too few digits to move
// them.
inline void writeStep(const std::vector<NamedSolid>& solids, const gp_XYZ& origin, const std::string& path) {
    const Model model;
    const TDF_Label site = origin.SquareModulus() > 0 ? model.shapes()->NewShape() : TDF_Label();
    for (const NamedSolid& solid : solids) {
        const TDF_Label product = model.add(solid.shape, solid.name);
        if (!site.IsNull()) {
            model.shapes()->AddComponent(site, product, translation(origin));
        }
    }
    model.shapes()->UpdateAssemblies();
    writeDocument(model.document, path);
}

}  // namespace thinwall
