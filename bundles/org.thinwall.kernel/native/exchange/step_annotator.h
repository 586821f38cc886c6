// Writes a model again as AP242, with its products, placements and unit, and a name and a colour on each face.
#pragma once

#include "api/cad_file.h"
#include "exchange/model.h"

namespace thinwall {

// Takes a style for each face of each solid. The model is of no use afterwards.
void writeAnnotated(const Model& model, const std::vector<FaceStyle>& styles, const std::string& path);

}  // namespace thinwall
