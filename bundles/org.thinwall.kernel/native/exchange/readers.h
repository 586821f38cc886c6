// Reads a file of any format into a document.
#pragma once

#include "api/cad_file.h"
#include "exchange/model.h"

namespace thinwall {

// Its list of solids is still empty.
Model readModel(const std::string& path, CadFormat format);

}  // namespace thinwall
