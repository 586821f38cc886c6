#include "common/shapes.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepTools.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <algorithm>

namespace thinwall {
namespace {

std::vector<TopoDS_Wire> wiresOuterFirst(const TopoDS_Face& face) {
    std::vector<TopoDS_Wire> wires;
    for (TopExp_Explorer wire(face, TopAbs_WIRE); wire.More(); wire.Next()) {
        wires.push_back(TopoDS::Wire(wire.Current()));
    }
    if (wires.size() > 1) {
        const TopoDS_Wire outer = BRepTools::OuterWire(face);
        std::stable_partition(wires.begin(), wires.end(), [&](const TopoDS_Wire& wire) { return wire.IsSame(outer); });
    }
    return wires;
}

}  // namespace

TopoDS_Compound compoundOf(const std::vector<TopoDS_Shape>& shapes) {
    BRep_Builder builder;
    TopoDS_Compound all;
    builder.MakeCompound(all);
    for (const TopoDS_Shape& shape : shapes) {
        builder.Add(all, shape);
    }
    return all;
}

TopoDS_Compound compoundOf(const TopTools_ListOfShape& shapes) {
    return compoundOf(std::vector<TopoDS_Shape>(shapes.begin(), shapes.end()));
}

TopTools_IndexedMapOfShape subShapesOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
    TopTools_IndexedMapOfShape all;
    TopExp::MapShapes(shape, kind, all);
    return all;
}

TopTools_IndexedMapOfShape edgesOf(const TopoDS_Shape& shape) {
    TopTools_IndexedMapOfShape edges;
    for (TopExp_Explorer edge(shape, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (!BRep_Tool::Degenerated(TopoDS::Edge(edge.Current()))) {
            edges.Add(edge.Current().Oriented(TopAbs_FORWARD));
        }
    }
    return edges;
}

int countOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) { return subShapesOf(shape, kind).Extent(); }

Ancestors ancestorsOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind, TopAbs_ShapeEnum ancestorKind) {
    Ancestors ancestors;
    TopExp::MapShapesAndUniqueAncestors(shape, kind, ancestorKind, ancestors);
    return ancestors;
}

bool isPlane(const TopoDS_Shape& face) {
    return BRepAdaptor_Surface(TopoDS::Face(face), false).GetType() == GeomAbs_Plane;
}

Bnd_Box boxOf(const TopoDS_Shape& shape) {
    Bnd_Box box;
    BRepBndLib::Add(shape, box, false);
    return box;
}

gp_XYZ centreOf(const Bnd_Box& box) { return (box.CornerMin().XYZ() + box.CornerMax().XYZ()) / 2; }

std::vector<TopoDS_Edge> coedgesOf(const TopoDS_Shape& face) {
    std::vector<TopoDS_Edge> coedges;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (isBoundary(edge.Current()) && !BRep_Tool::Degenerated(TopoDS::Edge(edge.Current()))) {
            coedges.push_back(TopoDS::Edge(edge.Current()));
        }
    }
    return coedges;
}

std::vector<std::vector<TopoDS_Edge>> loopsOf(const TopoDS_Face& face, Degenerated degenerated) {
    const auto add = [&](const TopoDS_Edge& edge, std::vector<TopoDS_Edge>& loop) {
        if (degenerated == Degenerated::KEEP || !BRep_Tool::Degenerated(edge)) {
            loop.push_back(edge);
        }
    };
    std::vector<std::vector<TopoDS_Edge>> loops;
    for (const TopoDS_Wire& wire : wiresOuterFirst(face)) {
        std::vector<TopoDS_Edge> stored, chained;
        for (TopExp_Explorer edge(wire, TopAbs_EDGE); edge.More(); edge.Next()) {
            add(TopoDS::Edge(edge.Current()), stored);
        }
        for (BRepTools_WireExplorer edge(wire, face); edge.More(); edge.Next()) {
            add(edge.Current(), chained);
        }
        // The wire explorer stops at a gap, and no edge may be lost.
        loops.push_back(chained.size() == stored.size() ? chained : stored);
    }
    return loops;
}

std::vector<Polyline> polylinesOf(const TopoDS_Shape& shape, int maxEdges) {
    constexpr int CHORDS_OF_CURVE = 8;
    const TopTools_IndexedMapOfShape edges = subShapesOf(shape, TopAbs_EDGE);
    std::vector<Polyline> lines;
    for (int i = 1; i <= std::min(edges.Extent(), maxEdges); i++) {
        if (BRep_Tool::IsGeometric(TopoDS::Edge(edges(i)))) {
            const BRepAdaptor_Curve curve(TopoDS::Edge(edges(i)));
            const int chords = curve.GetType() == GeomAbs_Line ? 1 : CHORDS_OF_CURVE;
            const double first = curve.FirstParameter(), range = curve.LastParameter() - first;
            Polyline& line = lines.emplace_back();
            for (int step = 0; step <= chords; step++) {
                line.points.push_back(toVec3(curve.Value(first + range * step / chords).XYZ()));
            }
        }
    }
    return lines;
}

}  // namespace thinwall
