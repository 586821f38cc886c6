// Makes a solid valid, if a slight change does that.
#pragma once

#include <BRepCheck_Analyzer.hxx>
#include <optional>

#include "common/journal.h"

namespace thinwall {

// Tries the invalid faces alone, which is much quicker, and then the whole solid with ever coarser precisions.
std::optional<TopoDS_Shape> heal(const TopoDS_Shape& solid, const BRepCheck_Analyzer& faults, Journal& journal);

}  // namespace thinwall
