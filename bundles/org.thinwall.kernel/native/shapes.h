// Gathers and counts shapes.
#pragma once

#include <BRep_Builder.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Compound.hxx>
#include <vector>

namespace thinwall {

inline TopoDS_Compound compoundOf(const std::vector<TopoDS_Shape>& shapes) {
    BRep_Builder builder;
    TopoDS_Compound all;
    builder.MakeCompound(all);
    for (const TopoDS_Shape& shape : shapes) {
        builder.Add(all, shape);
    }
    return all;
}

inline bool bounds(const TopoDS_Shape& shape) {
    return shape.Orientation() == TopAbs_FORWARD || shape.Orientation() == TopAbs_REVERSED;
}

inline TopoDS_Shape skinOf(const TopoDS_Shape& solid) {
    std::vector<TopoDS_Shape> shells;
    for (TopExp_Explorer shell(solid, TopAbs_SHELL); shell.More(); shell.Next()) {
        shells.push_back(shell.Current());
    }
    return compoundOf(shells);
}

inline int countOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
    TopTools_IndexedMapOfShape all;
    TopExp::MapShapes(shape, kind, all);
    return all.Extent();
}

}  // namespace thinwall
