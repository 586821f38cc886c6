// The vertices, edges and faces of a shape by their ids, with their exact geometry.
#pragma once

#include <BRepAdaptor_Curve.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <memory>

#include "evaluate/face_evaluator.h"

namespace thinwall {

class ShapeEvaluator {
public:
    explicit ShapeEvaluator(const TopoDS_Shape& shape);

    const TopoDS_Shape& shape() const { return whole; }
    Topology topology() const;
    FaceEvaluator& face(int id) const { return *surfaces.at(id - 1); }
    // The parameters of edges are normalised.
    gp_Pnt evaluateCurve(int edge, double parameter) const;
    double projectOnCurve(int edge, const gp_Pnt& point) const;

private:
    const TopoDS_Shape whole;
    const TopTools_IndexedMapOfShape vertices, edges, faces;
    std::vector<Handle(BRepAdaptor_Curve)> curves;
    std::vector<std::unique_ptr<FaceEvaluator>> surfaces;

    ExactEdge describeEdge(const BRepAdaptor_Curve& curve) const;
    ExactFace describeFace(const FaceEvaluator& face) const;
    ExactSolid describeSolid(const TopoDS_Shape& solid) const;
};

}  // namespace thinwall
