// Merges the parts into which a Boolean has split one face.
#pragma once

#include <IntTools_Context.hxx>
#include <TopTools_ListOfShape.hxx>
#include <TopoDS_Face.hxx>

#include "booleans/deadline.h"

namespace thinwall {

class FaceMerger {
public:
    explicit FaceMerger(const Handle(Deadline) & deadline) : deadline(deadline) {}

    // The same area without the edges between the parts, or the parts as they are if that fails.
    TopTools_ListOfShape merged(const TopTools_ListOfShape& parts, const TopoDS_Face& original) const;

private:
    const Handle(Deadline) deadline;
    const Handle(IntTools_Context) context = new IntTools_Context();

    TopTools_ListOfShape facesWithin(const TopTools_ListOfShape& edges, const TopoDS_Face& original) const;
};

}  // namespace thinwall
