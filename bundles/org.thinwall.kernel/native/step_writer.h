// Writes solids as a STEP file in millimetres, each as a product with its name.
#pragma once

#include <STEPCAFControl_Writer.hxx>
#include <XCAFDoc_DocumentTool.hxx>

#include "step_reader.h"

namespace thinwall {

inline void writeDocument(const Handle(TDocStd_Document)& document, const std::string& path) {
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
  Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
  const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
  for (const NamedSolid& solid : solids) {
    TDataStd_Name::Set(shapes->AddShape(solid.shape, false), TCollection_ExtendedString(solid.name.c_str(), true));
  }
  writeDocument(document, path);
}

}  // namespace thinwall
