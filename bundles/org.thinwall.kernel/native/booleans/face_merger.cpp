#include "booleans/face_merger.h"

#include <BOPAlgo_BuilderFace.hxx>
#include <BOPTools_AlgoTools.hxx>
#include <BRepLib.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>

#include "common/shapes.h"

namespace thinwall {
namespace {

TopTools_ListOfShape reversed(TopTools_ListOfShape shapes) {
    for (TopoDS_Shape& shape : shapes) {
        shape.Reverse();
    }
    return shapes;
}

}  // namespace

TopTools_ListOfShape FaceMerger::merged(const TopTools_ListOfShape& parts, const TopoDS_Face& original) const {
    TopTools_DataMapOfShapeInteger uses;
    TopTools_ListOfShape coedges, outline;
    for (const TopoDS_Shape& part : parts) {
        for (TopExp_Explorer edge(part, TopAbs_EDGE); edge.More(); edge.Next()) {
            coedges.Append(edge.Current());
            uses.Bind(edge.Current(), 1 + (uses.IsBound(edge.Current()) ? uses(edge.Current()) : 0));
        }
    }
    for (const TopoDS_Shape& edge : coedges) {
        if (isBoundary(edge) && (uses(edge) == 1 || BRep_Tool::IsClosed(TopoDS::Edge(edge), original))) {
            outline.Append(edge);
        }
    }
    if (outline.Extent() == coedges.Extent()) {
        return parts;
    }
    const bool isReversed = BOPTools_AlgoTools::IsSplitToReverse(parts.First(), original, context);
    const TopTools_ListOfShape faces = facesWithin(isReversed ? reversed(outline) : outline, original);
    return faces.IsEmpty() ? parts : isReversed ? reversed(faces) : faces;
}

TopTools_ListOfShape FaceMerger::facesWithin(const TopTools_ListOfShape& edges, const TopoDS_Face& original) const {
    BRepLib::BuildPCurveForEdgesOnPlane(edges, original);
    BOPAlgo_BuilderFace maker;
    maker.SetFace(original);
    maker.SetShapes(edges);
    maker.SetContext(context);
    maker.SetAvoidInternalShapes(true);
    deadline->run(maker);
    return maker.HasErrors() ? TopTools_ListOfShape() : maker.Areas();
}

}  // namespace thinwall
