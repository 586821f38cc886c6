// All that differs between OpenCascade 7.6 and 7.9, but for the names of two libraries in the Makefile.
#pragma once

#include <STEPCAFControl_Reader.hxx>
#include <StepRepr_GlobalUnitAssignedContext.hxx>

namespace thinwall {

// Has a reader heal each solid as repair/transfer_healing.h says. Call it after the file is parsed.
void useTransferHealing(STEPCAFControl_Reader& reader);

// The unit of length of a STEP context, in millimetres.
double lengthUnitOf(const Handle(StepRepr_GlobalUnitAssignedContext) & context);

}  // namespace thinwall
