// What OpenCascade does to each solid as it leaves a STEP file, without the work that a later check makes needless.
#pragma once

#include <Standard_Transient.hxx>
#include <TopoDS_Shape.hxx>

namespace thinwall {

// Sets the history from which the reader finds the healed faces of the file's entities.
TopoDS_Shape healInTransfer(const TopoDS_Shape& solid, double precision, double maxTolerance,
                            Handle(Standard_Transient) & history);

}  // namespace thinwall
