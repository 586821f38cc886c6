#include "split/proximity_filler.h"

#include <BRepAdaptor_Curve.hxx>
#include <algorithm>

#include "common/shapes.h"

namespace thinwall {

bool ProximityFiller::mayMeet(int lower, int higher) {
    if (kindOf(higher) != TopAbs_FACE) {
        return true;
    }
    if (kindOf(lower) != TopAbs_FACE) {
        return isNear(lower, higher);
    }
    // A cutting face is no wider than a wall, so it cannot meet a face in a closed curve that keeps clear of all edges.
    // It has the greater index, and the fewer edges.
    const auto [ofSolid, cutting] = std::minmax(lower, higher);
    return hasEdgeNear(cutting, ofSolid) || hasEdgeNear(ofSolid, cutting);
}

bool ProximityFiller::hasEdgeNear(int face, int other) {
    const TColStd_ListOfInteger& parts = myDS->ShapeInfo(face).SubShapes();
    return std::any_of(parts.begin(), parts.end(),
                       [&](int part) { return kindOf(part) == TopAbs_EDGE && isNear(part, other); });
}

bool ProximityFiller::isNear(int shape, int face) {
    if (myDS->ShapeInfo(shape).Box().IsOut(myDS->ShapeInfo(face).Box())) {
        return false;
    }
    const auto [answer, isNew] = known.try_emplace({shape, face}, false);
    if (isNew) {
        const FaceEnvelope& envelope = envelopeOf(face);
        const Tube& tube = tubeOf(shape);
        for (size_t i = 1; i < tube.points.size() && !answer->second; i++) {
            answer->second = envelope.isNear(tube.points[i - 1], tube.points[i], tube.radius);
        }
    }
    return answer->second;
}

const FaceEnvelope& ProximityFiller::envelopeOf(int face) {
    const auto [entry, isNew] = envelopes.try_emplace(face);
    if (isNew) {
        entry->second = FaceEnvelope::around(TopoDS::Face(myDS->Shape(face)), tolerances.envelopeSag());
    }
    return entry->second;
}

const ProximityFiller::Tube& ProximityFiller::tubeOf(int index) {
    const auto [entry, isNew] = tubes.try_emplace(index);
    if (isNew) {
        const TopoDS_Shape& shape = myDS->Shape(index);
        entry->second =
            shape.ShapeType() == TopAbs_VERTEX ? tubeAround(TopoDS::Vertex(shape)) : tubeAround(TopoDS::Edge(shape));
    }
    return entry->second;
}

ProximityFiller::Tube ProximityFiller::tubeAround(const TopoDS_Vertex& vertex) const {
    return {std::vector(2, BRep_Tool::Pnt(vertex).XYZ()), tolerances.clearance() + BRep_Tool::Tolerance(vertex)};
}

ProximityFiller::Tube ProximityFiller::tubeAround(const TopoDS_Edge& edge) const {
    constexpr int SPANS_OF_CURVE = 24;
    if (BRep_Tool::Degenerated(edge)) {
        return tubeAround(TopExp::FirstVertex(edge));
    }
    const BRepAdaptor_Curve curve(edge);
    const int spans = curve.GetType() == GeomAbs_Line ? 1 : SPANS_OF_CURVE;
    const auto at = [&](double i) {
        return curve.Value(curve.FirstParameter() + (curve.LastParameter() - curve.FirstParameter()) * i / spans).XYZ();
    };
    std::vector<gp_XYZ> points{at(0)};
    double sag = 0;
    for (int i = 1; i <= spans; i++) {
        points.push_back(at(i));
        sag = std::max(sag, distanceToChord(at(i - 0.5), points[i - 1], points[i]));
    }
    return {points, tolerances.clearance() + BRep_Tool::MaxTolerance(edge, TopAbs_VERTEX) + SAG_SAFETY * sag};
}

}  // namespace thinwall
