#include "booleans/cutting_face_builder.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <GeomFill.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_Surface.hxx>
#include <gp_Pln.hxx>
#include <stdexcept>

#include "common/shapes.h"

namespace thinwall {
namespace {

TopoDS_Shape build(const Slice& slice) {
    BRepBuilderAPI_MakeFace face(gp_Pln(toXyz(slice.origin), toXyz(slice.normal)));
    for (const Polyline& corners : slice.rings) {
        BRepBuilderAPI_MakePolygon ring;
        for (const Vec3& corner : corners.points) {
            ring.Add(gp_Pnt(toXyz(corner)));
        }
        ring.Close();
        face.Add(ring.Wire());
    }
    return face.Face();
}

// It is made about the Z axis, where OpenCascade can tell that it is a cylinder, a cone or a plane.
TopoDS_Shape build(const TurnedFace& face, double rounding) {
    const gp_XYZ origin = toXyz(face.origin), axis = toXyz(face.axis);
    const gp_XYZ start = toXyz(face.start) - origin, end = toXyz(face.end) - origin;
    const gp_Pnt from(start.CrossMagnitude(axis), 0, start.Dot(axis));
    gp_Pnt to(end.CrossMagnitude(axis), 0, end.Dot(axis));
    for (const int i : {1, 3}) {
        to.SetCoord(i, std::abs(to.Coord(i) - from.Coord(i)) < rounding ? from.Coord(i) : to.Coord(i));
    }
    gp_Trsf placement;
    placement.SetDisplacement(gp::XOY(), gp_Ax3(origin, axis, start - axis * from.Z()));
    BRepPrimAPI_MakeRevol turned(BRepBuilderAPI_MakeEdge(from, to).Edge(), gp::OZ(), face.radians);
    return BRepBuilderAPI_Transform(turned.Shape(), placement, true).Shape();
}

// A spline that is at its i-th point at the parameter i.
Handle(Geom_Curve) splineThrough(const std::vector<Vec3>& given) {
    const int count = static_cast<int>(given.size());
    const Handle(TColgp_HArray1OfPnt) points = new TColgp_HArray1OfPnt(1, count);
    const Handle(TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal(1, count);
    for (int i = 1; i <= count; i++) {
        points->SetValue(i, toXyz(given[i - 1]));
        parameters->SetValue(i, i);
    }
    GeomAPI_Interpolate curve(points, parameters, false, Precision::PConfusion());
    curve.Perform();
    return curve.Curve().get();
}

TopoDS_Shape build(const RuledFace& face) {
    const Handle(Geom_Curve) starts = splineThrough(face.starts), ends = splineThrough(face.ends);
    return BRepBuilderAPI_MakeFace(GeomFill::Surface(starts, ends), Precision::Confusion()).Face();
}

}  // namespace

TopoDS_Shape buildCuttingFace(const CuttingFace& face, const Tolerances& tolerances) {
    switch (face.kind) {
        case CuttingFaceKind::SLICE:
            return build(face.slice);
        case CuttingFaceKind::TURNED:
            return build(face.turned, tolerances.rounding());
        case CuttingFaceKind::RULED:
            return build(face.ruled);
    }
    throw std::invalid_argument("a cutting face is of no known kind");
}

}  // namespace thinwall
