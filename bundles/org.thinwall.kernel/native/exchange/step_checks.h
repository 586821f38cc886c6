// Refuses a parsed STEP file that would crash or exhaust the transfer.
#pragma once

#include <Interface_InterfaceModel.hxx>

namespace thinwall {

// The parser accepts a reference to a missing entity, and the transfer then crashes or drops faces.
void requireWholeModel(const Handle(Interface_InterfaceModel) & model);

// A few lines of nested assemblies can stand for more placements than any memory holds, or for an endless ring.
void requireModestAssembly(const Handle(Interface_InterfaceModel) & model);

}  // namespace thinwall
