#include "split/edge_substitution.h"

#include "common/shapes.h"

namespace thinwall {

void EdgeSubstitution::replace(const TopoDS_Shape& shape, const TopTools_ListOfShape& substitutes) {
    known.Bind(shape, substitutes);
}

void EdgeSubstitution::replace(const TopoDS_Shape& shape, const TopoDS_Shape& substitute) {
    TopTools_ListOfShape one;
    one.Append(substitute);
    replace(shape, one);
}

TopoDS_Face EdgeSubstitution::appliedTo(const TopoDS_Face& face) {
    return TopoDS::Face(rebuilt(face).Oriented(face.Orientation()));
}

// An edge that gets another vertex is made once, for all of its faces.
TopoDS_Shape EdgeSubstitution::rebuilt(const TopoDS_Shape& given) {
    const TopoDS_Shape shape = given.Oriented(TopAbs_FORWARD);
    std::vector<TopoDS_Shape> children;
    bool changed = false;
    for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
        if (const TopTools_ListOfShape* substitutes = known.Seek(child.Value())) {
            for (const TopoDS_Shape& substitute : *substitutes) {
                children.push_back(substitute.Composed(child.Value().Orientation()));
            }
            changed = true;
        } else {
            children.push_back(rebuilt(child.Value()).Oriented(child.Value().Orientation()));
            changed |= !children.back().IsSame(child.Value());
        }
    }
    if (!changed) {
        return shape;
    }
    TopoDS_Shape copy = shape.EmptyCopied();
    copy.Closed(shape.Closed());
    for (const TopoDS_Shape& child : children) {
        BRep_Builder().Add(copy, child);
    }
    if (shape.ShapeType() == TopAbs_EDGE) {
        replace(shape, copy);
    }
    return copy;
}

}  // namespace thinwall
