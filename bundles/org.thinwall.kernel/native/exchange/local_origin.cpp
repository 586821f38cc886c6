#include "exchange/local_origin.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <ShapeFix_ShapeTolerance.hxx>
#include <TopExp_Explorer.hxx>
#include <gp_Vec.hxx>
#include <limits>

namespace thinwall {

gp_Trsf translation(const gp_XYZ& by) {
    gp_Trsf shift;
    shift.SetTranslation(gp_Vec(by));
    return shift;
}

TopoDS_Shape relativeTo(const gp_XYZ& origin, const TopoDS_Shape& shape) {
    if (origin.SquareModulus() == 0) {
        return shape;
    }
    const TopLoc_Location placement = TopExp_Explorer(shape, TopAbs_FACE).Current().Location();
    const gp_Trsf move = translation(origin.Reversed()) * placement.Transformation();
    const TopoDS_Shape moved = BRepBuilderAPI_Transform(shape.Moved(placement.Inverted()), move, true).Shape();
    // What was rounded where the shape was defined stays rounded, by a few units in the last place.
    const double rounding = 8 * std::numeric_limits<double>::epsilon() * move.TranslationPart().Modulus();
    ShapeFix_ShapeTolerance().LimitTolerance(moved, rounding);
    return moved;
}

}  // namespace thinwall
