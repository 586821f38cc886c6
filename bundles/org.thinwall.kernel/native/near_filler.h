// OpenCascade intersects any two shapes whose boxes overlap, and takes milliseconds to find that an edge misses a
// curved face. Most edges of a cutting face do, since it stands out of the wall. This filler sets such pairs aside
// first.
#pragma once

#include <BOPDS_Iterator.hxx>
#include <BOPDS_Tools.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <TopExp.hxx>
#include <map>

#include "face_envelope.h"
#include "meetings.h"

namespace thinwall {

// The pairs of shapes that a filler is going to intersect.
struct CandidatePairs : BOPDS_Iterator {
    static BOPDS_VectorOfPair& of(BOPDS_Iterator& iterator, TopAbs_ShapeEnum first, TopAbs_ShapeEnum second) {
        return (iterator.*&CandidatePairs::myLists)(BOPDS_Tools::TypeToInteger(first, second));
    }
};

class NearFiller : public IndexedFiller {
protected:
    void Init(const Message_ProgressRange& range) override {
        BOPAlgo_PaveFiller::Init(range);
        for (const TopAbs_ShapeEnum kind : {TopAbs_VERTEX, TopAbs_EDGE, TopAbs_FACE}) {
            if (HasErrors()) {
                return;
            }
            BOPDS_VectorOfPair& pairs = CandidatePairs::of(*myIterator, kind, TopAbs_FACE);
            BOPDS_VectorOfPair near;
            for (const BOPDS_Pair& pair : pairs) {
                int first, second;
                pair.Indices(first, second);
                if (kind == TopAbs_FACE ? mayCross(first, second)
                    : isFace(second)    ? isNear(first, second)
                                        : isNear(second, first)) {
                    near.Append(pair);
                }
            }
            pairs = near;
        }
    }

private:
    // In millimetres: what stays further apart than this and its tolerance cannot meet.
    static constexpr double CLEARANCE = 0.01;
    static constexpr int SPANS = 24;

    // Points along a vertex or an edge, and how far it may lie from the lines between them.
    struct Polyline {
        std::vector<gp_XYZ> points;
        double margin;
    };

    std::map<int, FaceEnvelope> envelopes;
    std::map<int, Polyline> polylines;
    std::map<std::pair<int, int>, bool> known;

    bool isFace(int shape) const { return myDS->ShapeInfo(shape).ShapeType() == TopAbs_FACE; }

    // A cutting face is no wider than a wall, so it cannot meet a face in a closed curve that keeps clear of all edges.
    bool mayCross(int first, int second) {
        const auto reaches = [&](int from, int face) {
            const TColStd_ListOfInteger& parts = myDS->ShapeInfo(from).SubShapes();
            return std::any_of(parts.begin(), parts.end(), [&](int part) {
                return myDS->ShapeInfo(part).ShapeType() == TopAbs_EDGE && isNear(part, face);
            });
        };
        return reaches(std::max(first, second), std::min(first, second)) ||
               reaches(std::min(first, second), std::max(first, second));
    }

    bool isNear(int shape, int face) {
        if (myDS->ShapeInfo(shape).Box().IsOut(myDS->ShapeInfo(face).Box())) {
            return false;
        }
        const auto [answer, isNew] = known.try_emplace({shape, face}, false);
        if (isNew) {
            const FaceEnvelope& envelope = envelopes.try_emplace(face, TopoDS::Face(myDS->Shape(face))).first->second;
            const Polyline& line = polylineOf(shape);
            for (size_t i = 1; i < line.points.size() && !answer->second; i++) {
                answer->second = envelope.isNear(line.points[i - 1], line.points[i], line.margin);
            }
        }
        return answer->second;
    }

    const Polyline& polylineOf(int index) {
        const auto [entry, isNew] = polylines.try_emplace(index);
        if (isNew) {
            const TopoDS_Shape& shape = myDS->Shape(index);
            entry->second = shape.ShapeType() == TopAbs_VERTEX ? along(TopoDS::Vertex(shape))
                            : BRep_Tool::Degenerated(TopoDS::Edge(shape))
                                ? along(TopExp::FirstVertex(TopoDS::Edge(shape)))
                                : along(TopoDS::Edge(shape));
        }
        return entry->second;
    }

    static Polyline along(const TopoDS_Vertex& vertex) {
        return {std::vector(2, BRep_Tool::Pnt(vertex).XYZ()), CLEARANCE + BRep_Tool::Tolerance(vertex)};
    }

    static Polyline along(const TopoDS_Edge& edge) {
        const BRepAdaptor_Curve curve(edge);
        const int spans = curve.GetType() == GeomAbs_Line ? 1 : SPANS;
        const auto at = [&](double i) {
            return curve.Value(curve.FirstParameter() + (curve.LastParameter() - curve.FirstParameter()) * i / spans)
                .XYZ();
        };
        std::vector<gp_XYZ> points{at(0)};
        double sag = 0;
        for (int i = 1; i <= spans; i++) {
            points.push_back(at(i));
            sag = std::max(sag, FaceEnvelope::offChord(at(i - 0.5), points[i - 1], points[i]));
        }
        return {points, CLEARANCE + BRep_Tool::MaxTolerance(edge, TopAbs_VERTEX) + FaceEnvelope::SAFETY * sag};
    }
};

}  // namespace thinwall
