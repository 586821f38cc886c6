// Joins parts of one face.
#pragma once

#include <BOPAlgo_BuilderFace.hxx>
#include <BOPTools_AlgoTools.hxx>
#include <BRepLib.hxx>
#include <BRep_Tool.hxx>
#include <IntTools_Context.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopoDS.hxx>

#include "booleans.h"
#include "shapes.h"

namespace thinwall {

class Mender {
public:
    explicit Mender(const Handle(Deadline) & deadline) : deadline(deadline) {}

    // The same area without the edges that slices have left within it, or the parts as they are if that fails.
    TopTools_ListOfShape mended(const TopTools_ListOfShape& parts, const TopoDS_Face& origin) const {
        TopTools_DataMapOfShapeInteger count;
        TopTools_ListOfShape all, kept;
        for (const TopoDS_Shape& part : parts) {
            for (TopExp_Explorer edge(part, TopAbs_EDGE); edge.More(); edge.Next()) {
                all.Append(edge.Current());
                count.Bind(edge.Current(), 1 + (count.IsBound(edge.Current()) ? count(edge.Current()) : 0));
            }
        }
        for (const TopoDS_Shape& edge : all) {
            if (bounds(edge) && (count(edge) == 1 || BRep_Tool::IsClosed(TopoDS::Edge(edge), origin))) {
                kept.Append(edge);
            }
        }
        if (kept.Extent() == all.Extent()) {
            return parts;
        }
        const bool reversed = BOPTools_AlgoTools::IsSplitToReverse(parts.First(), origin, context);
        TopTools_ListOfShape faces = areas(origin, reversed ? turned(kept) : kept);
        return faces.IsEmpty() ? parts : reversed ? turned(faces) : faces;
    }

private:
    const Handle(Deadline) deadline;
    Handle(IntTools_Context) context = new IntTools_Context();

    TopTools_ListOfShape areas(const TopoDS_Face& surface, const TopTools_ListOfShape& edges) const {
        BRepLib::BuildPCurveForEdgesOnPlane(edges, surface);
        BOPAlgo_BuilderFace maker;
        maker.SetFace(surface);
        maker.SetShapes(edges);
        maker.SetContext(context);
        maker.SetAvoidInternalShapes(true);
        deadline->run(maker);
        return maker.HasErrors() ? TopTools_ListOfShape() : maker.Areas();
    }

    static TopTools_ListOfShape turned(TopTools_ListOfShape shapes) {
        for (TopoDS_Shape& shape : shapes) {
            shape.Reverse();
        }
        return shapes;
    }
};

}  // namespace thinwall
