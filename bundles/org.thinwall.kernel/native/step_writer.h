// Writes solids as a STEP file in millimetres, each as a product with its name.
#pragma once

#include <STEPCAFControl_Writer.hxx>
#include <XCAFDoc_DocumentTool.hxx>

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

inline void writeStep(const std::vector<NamedSolid>& solids, const std::string& path) {
    const Model model;
    for (const NamedSolid& solid : solids) {
        model.add(solid.shape, solid.name);
    }
    writeDocument(model.document, path);
}

}  // namespace thinwall
