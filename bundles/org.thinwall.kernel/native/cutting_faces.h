// Builds the cutting faces that Split.java has packed.
#pragma once

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <GeomFill.hxx>
#include <Geom_BSplineCurve.hxx>
#include <TopTools_ListOfShape.hxx>
#include <gp_Pln.hxx>

#include "numbers.h"

namespace thinwall {

inline TopoDS_Shape readSlice(Numbers& in) {
    const gp_Pnt origin = in.xyz();
    BRepBuilderAPI_MakeFace face(gp_Pln(origin, in.xyz()));
    for (int rings = in.count(); rings > 0; rings--) {
        BRepBuilderAPI_MakePolygon ring;
        for (const gp_XYZ& corner : in.points()) {
            ring.Add(gp_Pnt(corner));
        }
        ring.Close();
        face.Add(ring.Wire());
    }
    return face.Face();
}

// It is made about the Z axis, where OpenCascade can tell that it is a cylinder, a cone or a plane.
inline TopoDS_Shape readTurnedFace(Numbers& in) {
    const double rounding = 1e-6;
    const gp_XYZ origin = in.xyz(), axis = in.xyz(), start = in.xyz() - origin, end = in.xyz() - origin;
    const gp_Pnt from(start.CrossMagnitude(axis), 0, start.Dot(axis));
    gp_Pnt to(end.CrossMagnitude(axis), 0, end.Dot(axis));
    for (const int i : {1, 3}) {
        to.SetCoord(i, std::abs(to.Coord(i) - from.Coord(i)) < rounding ? from.Coord(i) : to.Coord(i));
    }
    gp_Trsf place;
    place.SetDisplacement(gp::XOY(), gp_Ax3(origin, axis, start - axis * from.Z()));
    BRepPrimAPI_MakeRevol turned(BRepBuilderAPI_MakeEdge(from, to).Edge(), gp::OZ(), in.number());
    return BRepBuilderAPI_Transform(turned.Shape(), place, true).Shape();
}

// A spline that is at its i-th point at the parameter i.
inline Handle(Geom_BSplineCurve) curveThrough(const std::vector<gp_XYZ>& points) {
    const int count = static_cast<int>(points.size());
    const Handle(TColgp_HArray1OfPnt) places = new TColgp_HArray1OfPnt(1, count);
    const Handle(TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal(1, count);
    for (int i = 1; i <= count; i++) {
        places->SetValue(i, points[i - 1]);
        parameters->SetValue(i, i);
    }
    GeomAPI_Interpolate curve(places, parameters, false, 1e-9);
    curve.Perform();
    return curve.Curve();
}

inline TopoDS_Shape readRuledFace(Numbers& in) {
    const Handle(Geom_Curve) starts = curveThrough(in.points()), ends = curveThrough(in.points());
    return BRepBuilderAPI_MakeFace(GeomFill::Surface(starts, ends), 1e-7).Face();
}

inline TopoDS_Shape readCuttingFace(Numbers& in) {
    const int kind = in.count();
    return kind == 0 ? readSlice(in) : kind == 1 ? readTurnedFace(in) : readRuledFace(in);
}

inline TopTools_ListOfShape readCuttingFaces(Numbers in) {
    TopTools_ListOfShape faces;
    for (int left = in.count(); left > 0; left--) {
        faces.Append(readCuttingFace(in));
    }
    return faces;
}

}  // namespace thinwall
