// Takes the faces of a model as one mid-surface, whether they enclose a space or not.
#pragma once

#include "exchange/model.h"

namespace thinwall {

// The faces split each other, so that three may share an edge. Each fragment has the name of its face.
Model asMidsurface(const Model& model);

// Its wall is not known here, and is taken to be a hundredth of its size.
Solid describeMidsurface(const TopoDS_Shape& surface);

}  // namespace thinwall
