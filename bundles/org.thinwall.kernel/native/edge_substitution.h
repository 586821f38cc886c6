// Rebuilds faces with other edges and vertices. Their surfaces stay, and so the pcurves of the edges hold.
#pragma once

#include <BRep_Tool.hxx>
#include <TopTools_DataMapOfShapeListOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include "shapes.h"

namespace thinwall {

class EdgeSubstitution {
public:
    // The substitutes of an edge are turned so that they run as it does forwards. There may be none.
    void replace(const TopoDS_Shape& shape, const TopTools_ListOfShape& substitutes) { known.Bind(shape, substitutes); }

    void replace(const TopoDS_Shape& shape, const TopoDS_Shape& substitute) {
        TopTools_ListOfShape one;
        one.Append(substitute);
        replace(shape, one);
    }

    // The same face if nothing in it is replaced.
    TopoDS_Face appliedTo(const TopoDS_Face& face) { return TopoDS::Face(rebuilt(face).Oriented(face.Orientation())); }

private:
    TopTools_DataMapOfShapeListOfShape known;

    // An edge that gets another vertex is made once, for all of its faces.
    TopoDS_Shape rebuilt(const TopoDS_Shape& given) {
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
};

}  // namespace thinwall
