// Reads the products of a STEP file. It never opens another file.
#pragma once

#include "exchange/model.h"

namespace thinwall {

Model readStep(const std::string& path);

}  // namespace thinwall
