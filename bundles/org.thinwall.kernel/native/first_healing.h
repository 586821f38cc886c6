// What OpenCascade does to each shape as it leaves a STEP file, without the work that a solid does not need.
#pragma once

#include <BRepLib.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Plane.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Shape.hxx>
#include <ShapeFix_Solid.hxx>
#include <ShapeFix_Wire.hxx>
#include <ShapeProcess_ShapeContext.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <XSAlgo.hxx>
#include <XSAlgo_AlgoContainer.hxx>
#include <string_view>

#include "spline_traces.h"

namespace thinwall {

class FirstHealing : public XSAlgo_AlgoContainer {
public:
    // It must follow the start of the format's controller, which installs the plain one.
    static void install() { XSAlgo::SetAlgoContainer(new FirstHealing()); }

    TopoDS_Shape ProcessShape(const TopoDS_Shape& shape, double precision, double mostTolerance, const char* resources,
                              const char* sequence, Handle(Standard_Transient) & history,
                              const Message_ProgressRange& progress, bool nonManifold) const override {
        if (!isReading(sequence) || shape.IsNull() || shape.ShapeType() != TopAbs_SOLID || history) {
            return XSAlgo_AlgoContainer::ProcessShape(shape, precision, mostTolerance, resources, sequence, history,
                                                      progress, nonManifold);
        }
        const Handle(ShapeProcess_ShapeContext) context = new ShapeProcess_ShapeContext(shape, "");
        context->SetDetalisation(TopAbs_EDGE);
        history = context;
        try {
            for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
                storeTracesOnPlane(TopoDS::Face(face.Current()));
                SplineTraces::store(TopoDS::Face(face.Current()));
            }
            ShapeFix_Shape fix(shape);
            fix.SetPrecision(precision);
            fix.SetMaxTolerance(mostTolerance);
            spare(fix, shape);
            fix.Perform();
            context->RecordModification(fix.Context());
            context->SetResult(fix.Shape());
        } catch (const Standard_Failure&) {
            return shape;  // The check that follows reports it.
        }
        return context->Result();
    }

private:
    // Shapes pass through here on their way into a file too.
    static bool isReading(std::string_view sequence) { return sequence == "read.step.sequence"; }

    // Every solid is checked later, and then only the wires that do cross themselves are mended.
    static void spare(ShapeFix_Shape& fix, const TopoDS_Shape& solid) {
        fix.FixWireTool()->FixSelfIntersectionMode() = 0;
        fix.FixFaceTool()->FixIntersectingWiresMode() = 0;
        fix.FixWireTool()->FixSameParameterMode() = 0;  // It is done once at the end.
        fix.FixSolidTool()->CreateOpenSolidMode() = false;
        if (solid.NbChildren() == 1 && BRep_Tool::IsClosed(TopoDS_Iterator(solid).Value())) {
            fix.FixSolidTool()->FixShellOrientationMode() = 0;  // The sign of its volume tells more cheaply.
        }
    }

    // OpenCascade keeps no curve of an edge on a plane, and projects the edge anew whenever it needs one.
    static void storeTracesOnPlane(const TopoDS_Face& face) {
        TopLoc_Location place;
        if (Handle(Geom_Plane)::DownCast(BRep_Tool::Surface(face, place))) {
            for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
                BRepLib::BuildPCurveForEdgeOnPlane(TopoDS::Edge(edge.Current()), face);
            }
        }
    }
};

}  // namespace thinwall
