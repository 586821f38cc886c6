// OpenCascade takes milliseconds to find that an edge misses a curved face. Most edges of a cutting face do, since it
// stands out of the wall. This filler sets such pairs aside first.
#pragma once

#include <map>

#include "booleans/selective_filler.h"
#include "common/tolerances.h"
#include "split/face_envelope.h"

namespace thinwall {

class ProximityFiller : public SelectiveFiller {
public:
    explicit ProximityFiller(const Tolerances& tolerances) : tolerances(tolerances) {}

protected:
    bool mayMeet(int lower, int higher) override;

private:
    // Points along a vertex or an edge, and how far it may lie from the lines between them.
    struct Tube {
        std::vector<gp_XYZ> points;
        double radius;
    };

    const Tolerances tolerances;
    std::map<int, FaceEnvelope> envelopes;
    std::map<int, Tube> tubes;
    std::map<std::pair<int, int>, bool> known;

    bool hasEdgeNear(int face, int other);
    bool isNear(int shape, int face);
    const FaceEnvelope& envelopeOf(int face);
    const Tube& tubeOf(int shape);
    Tube tubeAround(const TopoDS_Vertex& vertex) const;
    Tube tubeAround(const TopoDS_Edge& edge) const;
};

}  // namespace thinwall
