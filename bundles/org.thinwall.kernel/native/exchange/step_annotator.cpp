#include "exchange/step_annotator.h"

#include <Interface_Static.hxx>
#include <Quantity_Color.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <TDF_ChildIterator.hxx>
#include <TDF_TagSource.hxx>
#include <TDataStd_Name.hxx>
#include <TNaming_Builder.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <stdexcept>

#include "common/shapes.h"
#include "exchange/step_texts.h"
#include "exchange/step_writer.h"

namespace thinwall {
namespace {

// Sets one of OpenCascade's global parameters for as long as it lives.
class ScopedParameter {
public:
    ScopedParameter(const char* name, const char* value) : name(name), before(Interface_Static::CVal(name)) {
        Interface_Static::SetCVal(name, value);
    }
    ~ScopedParameter() { Interface_Static::SetCVal(name, before.c_str()); }

private:
    const char* const name;
    const std::string before;
};

// The length in millimetres, and OpenCascade's name, of the unit that is nearly a length; failing that, the millimetre.
std::pair<double, const char*> unitNear(double millimetres) {
    constexpr double MAX_RELATIVE_ERROR = 1e-4;
    static const std::map<double, const char*> UNITS{{25.4e-6, "UIN"}, {1e-3, "UM"},   {0.0254, "MIL"},
                                                     {10, "CM"},       {25.4, "INCH"}, {304.8, "FT"},
                                                     {1000, "M"},      {1e6, "KM"},    {1609344, "MI"}};
    for (const auto& [length, name] : UNITS) {
        if (std::abs(millimetres / length - 1) < MAX_RELATIVE_ERROR) {
            return {length, name};
        }
    }
    return {1, "MM"};
}

Quantity_Color colourOf(int rgb) {
    return {(rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0, Quantity_TOC_sRGB};
}

void replaceProductNames(const Model& model, StepTexts& texts) {
    for (TDF_ChildIterator label(model.shapes()->Label(), true); label.More(); label.Next()) {
        Handle(TDataStd_Name) name;
        if (label.Value().FindAttribute(TDataStd_Name::GetID(), name)) {
            name->Set(texts.placeholderFor(name->Get()).c_str());
        }
    }
}

void styleFaces(const Model& model, const std::vector<FaceStyle>& styles, StepTexts& texts) {
    const Handle(XCAFDoc_ColorTool) colours = XCAFDoc_DocumentTool::ColorTool(model.document->Main());
    size_t count = 0;
    for (const ModelSolid& solid : model.solids) {
        const TopTools_IndexedMapOfShape faces = subShapesOf(solid.inProduct, TopAbs_FACE);
        for (int id = 1; id <= faces.Extent() && count + id <= styles.size(); id++) {
            const FaceStyle& style = styles[count + id - 1];
            const TDF_Label face = TDF_TagSource::NewChild(solid.product);
            TNaming_Builder(face).Generated(faces(id));
            TDataStd_Name::Set(face,
                               texts.placeholderFor(TCollection_ExtendedString(style.name.c_str(), true)).c_str());
            colours->SetColor(face, colourOf(style.rgb), XCAFDoc_ColorSurf);
        }
        count += faces.Extent();
    }
    if (count != styles.size()) {
        throw std::runtime_error("its CAD file no longer reads as the faces that the study has; analyse it again");
    }
}

}  // namespace

void writeAnnotated(const Model& model, const std::vector<FaceStyle>& styles, const std::string& path) {
    StepTexts texts;
    replaceProductNames(model, texts);
    styleFaces(model, styles, texts);
    STEPCAFControl_Controller::Init();  // It declares the parameters.
    const ScopedParameter schema("write.step.schema", "AP242DIS");
    const auto [millimetres, unitName] = unitNear(model.unit);
    const ScopedParameter unit("write.step.unit", unitName);
    const ScopedParameter faceNames("write.stepcaf.subshapes.name", "1");
    writeDocument(model.document, millimetres, path);
    texts.fillIn(path);
}

}  // namespace thinwall
