#include "evaluate/shape_evaluator.h"

#include <ShapeAnalysis_Curve.hxx>
#include <algorithm>

#include "common/shapes.h"

namespace thinwall {

ShapeEvaluator::ShapeEvaluator(const TopoDS_Shape& shape)
    : whole(shape),
      vertices(subShapesOf(shape, TopAbs_VERTEX)),
      edges(edgesOf(shape)),
      faces(subShapesOf(shape, TopAbs_FACE)) {
    for (int id = 1; id <= edges.Extent(); id++) {
        curves.push_back(new BRepAdaptor_Curve(TopoDS::Edge(edges(id))));
    }
    for (int id = 1; id <= faces.Extent(); id++) {
        surfaces.push_back(std::make_unique<FaceEvaluator>(TopoDS::Face(faces(id))));
    }
}

Topology ShapeEvaluator::topology() const {
    Topology topology;
    for (int id = 1; id <= vertices.Extent(); id++) {
        topology.vertices.push_back(toVec3(BRep_Tool::Pnt(TopoDS::Vertex(vertices(id))).XYZ()));
    }
    for (const Handle(BRepAdaptor_Curve) & curve : curves) {
        topology.edges.push_back(describeEdge(*curve));
    }
    for (const std::unique_ptr<FaceEvaluator>& face : surfaces) {
        topology.faces.push_back(describeFace(*face));
    }
    const TopTools_IndexedMapOfShape solids = subShapesOf(whole, TopAbs_SOLID);
    for (int i = 1; i <= solids.Extent(); i++) {
        topology.solids.push_back(describeSolid(solids(i)));
    }
    return topology;
}

gp_Pnt ShapeEvaluator::evaluateCurve(int edge, double parameter) const {
    const BRepAdaptor_Curve& curve = *curves.at(edge - 1);
    return curve.Value(curve.FirstParameter() + parameter * (curve.LastParameter() - curve.FirstParameter()));
}

double ShapeEvaluator::projectOnCurve(int edge, const gp_Pnt& point) const {
    const BRepAdaptor_Curve& curve = *curves.at(edge - 1);
    const double first = curve.FirstParameter(), range = curve.LastParameter() - first;
    gp_Pnt foot;
    double parameter;
    ShapeAnalysis_Curve().Project(curve, point, Precision::PConfusion(), foot, parameter, false);
    if (curve.IsPeriodic()) {
        parameter = first + range / 2 + std::remainder(parameter - first - range / 2, curve.Period());
    }
    return std::clamp((parameter - first) / range, 0.0, 1.0);
}

ExactEdge ShapeEvaluator::describeEdge(const BRepAdaptor_Curve& curve) const {
    ExactEdge edge;
    edge.start = vertices.FindIndex(TopExp::FirstVertex(curve.Edge()));
    edge.end = vertices.FindIndex(TopExp::LastVertex(curve.Edge()));
    edge.circle = curve.GetType() == GeomAbs_Circle;
    if (edge.circle) {
        edge.centre = toVec3(curve.Circle().Location().XYZ());
        edge.axis = toVec3(curve.Circle().Axis().Direction().XYZ());
    }
    return edge;
}

ExactFace ShapeEvaluator::describeFace(const FaceEvaluator& evaluator) const {
    ExactFace face;
    face.plane = evaluator.surface().GetType() == GeomAbs_Plane;
    face.reversed = evaluator.face().Orientation() == TopAbs_REVERSED;
    face.bounds = evaluator.bounds();
    face.period = evaluator.period();
    for (const std::vector<TopoDS_Edge>& coedges : evaluator.loops()) {
        ExactLoop& loop = face.loops.emplace_back();
        for (const TopoDS_Edge& coedge : coedges) {
            loop.coedges.push_back({edges.FindIndex(coedge), coedge.Orientation() == TopAbs_REVERSED,
                                    vertices.FindIndex(TopExp::FirstVertex(coedge, true))});
        }
    }
    return face;
}

ExactSolid ShapeEvaluator::describeSolid(const TopoDS_Shape& shape) const {
    ExactSolid solid;
    const TopTools_IndexedMapOfShape own = subShapesOf(shape, TopAbs_FACE);
    for (int i = 1; i <= own.Extent(); i++) {
        const int id = faces.FindIndex(own(i));
        solid.faces.push_back({id, own(i).Orientation() == faces(id).Orientation()});
    }
    return solid;
}

}  // namespace thinwall
