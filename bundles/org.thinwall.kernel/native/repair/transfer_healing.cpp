#include "repair/transfer_healing.h"

#include <BRepLib.hxx>
#include <Geom_Plane.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Shape.hxx>
#include <ShapeFix_Solid.hxx>
#include <ShapeFix_Wire.hxx>
#include <ShapeProcess_ShapeContext.hxx>

#include "common/shapes.h"
#include "repair/spline_pcurves.h"

namespace thinwall {
namespace {

// Every solid is checked later, and then only the wires that do cross themselves are healed.
void skipNeedlessFixes(ShapeFix_Shape& fix, const TopoDS_Shape& solid) {
    fix.FixWireTool()->FixSelfIntersectionMode() = 0;
    fix.FixFaceTool()->FixIntersectingWiresMode() = 0;
    fix.FixWireTool()->FixSameParameterMode() = 0;  // It is done once at the end.
    fix.FixSolidTool()->CreateOpenSolidMode() = false;
    if (solid.NbChildren() == 1 && BRep_Tool::IsClosed(TopoDS_Iterator(solid).Value())) {
        fix.FixSolidTool()->FixShellOrientationMode() = 0;  // The sign of its volume tells more cheaply.
    }
}

// OpenCascade keeps no pcurve on a plane, and projects the edge anew whenever it needs one.
void storePlanePcurves(const TopoDS_Face& face) {
    TopLoc_Location location;
    if (Handle(Geom_Plane)::DownCast(BRep_Tool::Surface(face, location))) {
        for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
            BRepLib::BuildPCurveForEdgeOnPlane(TopoDS::Edge(edge.Current()), face);
        }
    }
}

}  // namespace

TopoDS_Shape healInTransfer(const TopoDS_Shape& solid, double precision, double maxTolerance,
                            Handle(Standard_Transient) & history) {
    const Handle(ShapeProcess_ShapeContext) context = new ShapeProcess_ShapeContext(solid, "");
    context->SetDetalisation(TopAbs_EDGE);
    history = context;
    try {
        const Tolerances tolerances = Tolerances::of(solid);
        for (TopExp_Explorer face(solid, TopAbs_FACE); face.More(); face.Next()) {
            storePlanePcurves(TopoDS::Face(face.Current()));
            storeSplinePcurves(TopoDS::Face(face.Current()), tolerances);
        }
        ShapeFix_Shape fix(solid);
        fix.SetPrecision(precision);
        fix.SetMaxTolerance(maxTolerance);
        skipNeedlessFixes(fix, solid);
        fix.Perform();
        context->RecordModification(fix.Context());
        context->SetResult(fix.Shape());
    } catch (const Standard_Failure&) {
        return solid;  // The check that follows reports it.
    }
    return context->Result();
}

}  // namespace thinwall
