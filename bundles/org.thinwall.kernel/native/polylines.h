// Coarse outlines of shapes, for the debugger to draw.
#pragma once

#include <BRepAdaptor_Curve.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>

#include "shapes.h"

namespace thinwall {

using Polyline = std::vector<gp_Pnt>;

// One for each edge of a shape, up to a number of edges.
inline std::vector<Polyline> polylinesOf(const TopoDS_Shape& shape, int mostEdges) {
    const int chordsOfCurve = 8;
    TopTools_IndexedMapOfShape edges;
    TopExp::MapShapes(shape, TopAbs_EDGE, edges);
    std::vector<Polyline> lines;
    for (int i = 1; i <= std::min(edges.Extent(), mostEdges); i++) {
        if (BRep_Tool::IsGeometric(TopoDS::Edge(edges(i)))) {
            const BRepAdaptor_Curve curve(TopoDS::Edge(edges(i)));
            const int chords = curve.GetType() == GeomAbs_Line ? 1 : chordsOfCurve;
            const double first = curve.FirstParameter(), range = curve.LastParameter() - first;
            Polyline& line = lines.emplace_back();
            for (int step = 0; step <= chords; step++) {
                line.push_back(curve.Value(first + range * step / chords));
            }
        }
    }
    return lines;
}

}  // namespace thinwall
