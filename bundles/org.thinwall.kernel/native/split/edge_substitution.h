// Rebuilds faces with other edges and vertices. Their surfaces stay, and so the pcurves of the edges hold.
#pragma once

#include <TopTools_DataMapOfShapeListOfShape.hxx>
#include <TopoDS_Face.hxx>

namespace thinwall {

class EdgeSubstitution {
public:
    // The substitutes of an edge are turned so that they run as it does forwards. There may be none.
    void replace(const TopoDS_Shape& shape, const TopTools_ListOfShape& substitutes);
    void replace(const TopoDS_Shape& shape, const TopoDS_Shape& substitute);

    // The same face if nothing in it is replaced.
    TopoDS_Face appliedTo(const TopoDS_Face& face);

private:
    TopTools_DataMapOfShapeListOfShape known;

    TopoDS_Shape rebuilt(const TopoDS_Shape& given);
};

}  // namespace thinwall
