// Turns a shape into the tessellated B-rep that the stages work on.
#pragma once

#include "api/brep.h"
#include "common/journal.h"
#include "measure/mass_properties.h"

namespace thinwall {

// Tessellates a part, and gives its faces probes. The journal hears of each face that needed the fallback.
Solid describePart(const TopoDS_Shape& solid, Journal& journal);

// For a solid that has been tessellated. It gets no probes.
Solid describePiece(const TopoDS_Shape& solid, const MassProperties& properties);

// For faces that have been tessellated. They get no probes and no volume.
Solid describeSurface(const TopoDS_Shape& faces);

}  // namespace thinwall
