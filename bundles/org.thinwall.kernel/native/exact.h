// The numbered entities of a shape, with their exact geometry. Body.java is the mirror of this file.
#pragma once

#include <ShapeAnalysis_Curve.hxx>
#include <memory>

#include "exact_face.h"

namespace thinwall {

class Exact {
public:
    explicit Exact(const TopoDS_Shape& shape) : shape(shape) {
        TopExp::MapShapes(shape, TopAbs_VERTEX, vertices);
        TopExp::MapShapes(shape, TopAbs_FACE, faces);
        for (TopExp_Explorer edge(shape, TopAbs_EDGE); edge.More(); edge.Next()) {
            if (!BRep_Tool::Degenerated(TopoDS::Edge(edge.Current())) && !edges.Contains(edge.Current())) {
                edges.Add(edge.Current().Oriented(TopAbs_FORWARD));
                curves.push_back(new BRepAdaptor_Curve(TopoDS::Edge(edge.Current())));
            }
        }
        for (int i = 1; i <= faces.Extent(); i++) {
            surfaces.push_back(std::make_unique<ExactFace>(TopoDS::Face(faces(i))));
        }
    }

    ExactFace& face(int id) { return *surfaces.at(id - 1); }

    gp_Pnt curveAt(int edge, double share) const {
        const BRepAdaptor_Curve& curve = *curves.at(edge - 1);
        return curve.Value(curve.FirstParameter() + share * (curve.LastParameter() - curve.FirstParameter()));
    }

    double nearest(int edge, const gp_Pnt& point) const {
        const BRepAdaptor_Curve& curve = *curves.at(edge - 1);
        const double first = curve.FirstParameter(), range = curve.LastParameter() - first;
        gp_Pnt foot;
        double parameter;
        ShapeAnalysis_Curve().Project(curve, point, 1e-9, foot, parameter, false);
        if (curve.IsPeriodic()) {
            parameter = first + range / 2 + std::remainder(parameter - first - range / 2, curve.Period());
        }
        return std::clamp((parameter - first) / range, 0.0, 1.0);
    }

    std::vector<double> topology() {
        out.clear();
        put(vertices.Extent());
        for (int i = 1; i <= vertices.Extent(); i++) {
            put(BRep_Tool::Pnt(TopoDS::Vertex(vertices(i))).XYZ());
        }
        put(edges.Extent());
        for (int i = 1; i <= edges.Extent(); i++) {
            const bool round = curves[i - 1]->GetType() == GeomAbs_Circle;
            put(vertices.FindIndex(TopExp::FirstVertex(TopoDS::Edge(edges(i)))));
            put(vertices.FindIndex(TopExp::LastVertex(TopoDS::Edge(edges(i)))));
            put(round);
            if (round) {
                put(curves[i - 1]->Circle().Location().XYZ());
                put(curves[i - 1]->Circle().Axis().Direction().XYZ());
            }
        }
        put(faces.Extent());
        for (const auto& face : surfaces) {
            putFace(*face);
        }
        putSolids();
        return out;
    }

    const TopoDS_Shape shape;

private:
    TopTools_IndexedMapOfShape vertices, edges, faces;
    std::vector<Handle(BRepAdaptor_Curve)> curves;
    std::vector<std::unique_ptr<ExactFace>> surfaces;
    std::vector<double> out;

    void put(double value) { out.push_back(value); }
    void put(const gp_XYZ& xyz) { out.insert(out.end(), {xyz.X(), xyz.Y(), xyz.Z()}); }

    void putFace(const ExactFace& face) {
        put(face.surface.GetType() == GeomAbs_Plane);
        put(face.face.Orientation() == TopAbs_REVERSED ? -1 : 1);
        out.insert(out.end(), {face.low[0], face.high[0], face.low[1], face.high[1], face.period[0], face.period[1]});
        put(static_cast<double>(face.loopSizes.size()));
        auto edge = face.coedges.begin();
        for (const int size : face.loopSizes) {
            put(size);
            for (int i = 0; i < size; i++, edge++) {
                put(edges.FindIndex(*edge));
                put(edge->Orientation() == TopAbs_REVERSED);
                put(vertices.FindIndex(TopExp::FirstVertex(*edge, true)));
            }
        }
    }

    void putSolids() {
        TopTools_IndexedMapOfShape solids;
        TopExp::MapShapes(shape, TopAbs_SOLID, solids);
        put(solids.Extent());
        for (int i = 1; i <= solids.Extent(); i++) {
            TopTools_IndexedMapOfShape own;
            TopExp::MapShapes(solids(i), TopAbs_FACE, own);
            put(own.Extent());
            for (int j = 1; j <= own.Extent(); j++) {
                const int id = faces.FindIndex(own(j));
                put(id);
                put(own(j).Orientation() == faces(id).Orientation());
            }
        }
    }
};

}  // namespace thinwall
