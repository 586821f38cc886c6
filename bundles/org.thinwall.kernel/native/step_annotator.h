// Writes a model again as AP242, with its products, placements and unit, and a name and a colour on each face.
#pragma once
#include <Interface_Static.hxx>
#include <Quantity_Color.hxx>
#include <TDF_ChildIterator.hxx>
#include <TDF_TagSource.hxx>
#include <TNaming_Builder.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <map>

#include "step_text.h"
#include "step_writer.h"

namespace thinwall {

// Sets one of OpenCascade's global parameters for as long as it lives.
class Parameter {
public:
    Parameter(const char* name, const char* value) : name(name), before(Interface_Static::CVal(name)) {
        Interface_Static::SetCVal(name, value);
    }
    ~Parameter() { Interface_Static::SetCVal(name, before.c_str()); }

private:
    const char* const name;
    const std::string before;
};

inline const char* unitName(double millimetres) {
    static const std::map<double, const char*> UNITS{{25.4e-6, "UIN"}, {1e-3, "UM"},   {0.0254, "MIL"},
                                                     {10, "CM"},       {25.4, "INCH"}, {304.8, "FT"},
                                                     {1000, "M"},      {1e6, "KM"},    {1609344, "MI"}};
    for (const auto& [length, name] : UNITS) {
        if (std::abs(millimetres / length - 1) < 1e-4) {
            return name;
        }
    }
    return "MM";
}

// Takes a name on each line and a colour as 0xRRGGBB for each face of each solid. The model is of no use afterwards.
inline void writeAnnotated(const Model& model, const std::string& names, const std::vector<int>& colours,
                           const std::string& path) {
    const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(model.document->Main());
    const Handle(XCAFDoc_ColorTool) paints = XCAFDoc_DocumentTool::ColorTool(model.document->Main());
    StepTexts texts;
    for (TDF_ChildIterator label(shapes->Label(), true); label.More(); label.Next()) {
        Handle(TDataStd_Name) name;
        if (label.Value().FindAttribute(TDataStd_Name::GetID(), name)) {
            name->Set(texts.standIn(name->Get()).c_str());
        }
    }
    std::istringstream lines(names);
    size_t next = 0;
    for (const NamedSolid& solid : model.solids) {
        TopTools_IndexedMapOfShape faces;
        TopExp::MapShapes(solid.inProduct, TopAbs_FACE, faces);
        for (int i = 1; i <= faces.Extent(); i++) {
            std::string name;
            std::getline(lines, name);
            const int rgb = colours.at(next++);
            const TDF_Label face = TDF_TagSource::NewChild(solid.product);
            TNaming_Builder(face).Generated(faces(i));
            TDataStd_Name::Set(face, texts.standIn(TCollection_ExtendedString(name.c_str(), true)).c_str());
            paints->SetColor(
                face,
                Quantity_Color((rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0, Quantity_TOC_sRGB),
                XCAFDoc_ColorSurf);
        }
    }
    if (next != colours.size()) {
        throw std::runtime_error("its CAD file no longer reads as the faces that the study has; analyse it again");
    }
    const Parameter schema("write.step.schema", "AP242DIS"), unit("write.step.unit", unitName(model.unit)),
        named("write.stepcaf.subshapes.name", "1");
    writeDocument(model.document, path);
    texts.fillIn(path);
}

}  // namespace thinwall
