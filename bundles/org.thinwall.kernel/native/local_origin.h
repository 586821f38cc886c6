// Moves shapes that lie far away to the origin. In site coordinates a double is coarser than the kernel's tolerance.
#pragma once

#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <Bnd_Box.hxx>
#include <ShapeFix_ShapeTolerance.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_ListOfShape.hxx>
#include <limits>
#include <vector>

#include "shapes.h"

namespace thinwall {

inline gp_Trsf translation(const gp_XYZ& by) {
    gp_Trsf shift;
    shift.SetTranslation(gp_Vec(by));
    return shift;
}

// The least and the greatest corner of a box around a shape.
inline std::vector<double> cornersOf(const TopoDS_Shape& shape) {
    Bnd_Box box;
    BRepBndLib::Add(shape, box, false);
    std::vector<double> corners(6);
    if (!box.IsVoid() && !box.IsOpen()) {
        box.Get(corners[0], corners[1], corners[2], corners[3], corners[4], corners[5]);
    }
    return corners;
}

// A shape in coordinates that count from another origin. The curves and surfaces themselves are moved, since the
// kernel would evaluate a placed shape where it was defined.
inline TopoDS_Shape relativeTo(const gp_XYZ& origin, const TopoDS_Shape& shape) {
    if (origin.SquareModulus() == 0) {
        return shape;
    }
    const TopLoc_Location placement = TopExp_Explorer(shape, TopAbs_FACE).Current().Location();
    const gp_Trsf move = translation(origin.Reversed()) * placement.Transformation();
    const TopoDS_Shape moved = BRepBuilderAPI_Transform(shape.Moved(placement.Inverted()), move, true).Shape();
    // What was rounded where the shape was defined stays rounded.
    const double rounding = 8 * std::numeric_limits<double>::epsilon() * move.TranslationPart().Modulus();
    ShapeFix_ShapeTolerance().LimitTolerance(moved, rounding);
    return moved;
}

inline TopTools_ListOfShape relativeTo(const gp_XYZ& origin, const TopTools_ListOfShape& faces) {
    TopTools_ListOfShape moved;
    const TopoDS_Shape all = relativeTo(origin, compoundOf({faces.begin(), faces.end()}));
    for (TopExp_Explorer face(all, TopAbs_FACE); face.More(); face.Next()) {
        moved.Append(face.Current());
    }
    return moved;
}

}  // namespace thinwall
