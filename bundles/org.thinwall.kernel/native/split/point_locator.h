// Finds the solid around a point, from the side of the first face that a ray meets. OpenCascade's classifier prepares
// every face of a solid for that, which takes seconds on a free-form part. Here only the faces near the ray are.
#pragma once

#include <functional>
#include <gp_Lin.hxx>

#include "split/face_table.h"

namespace thinwall {

class PointLocator {
public:
    // Only the faces that pass the filter stop a ray.
    PointLocator(const FaceTable& table, const std::function<bool(const FaceRow&)>& filter);

    // The first answer that two rays agree on: the number of a solid, or AIR.
    int solidAt(const gp_Pnt& point) const;

private:
    struct Target {
        const FaceRow* row;
        gp_XYZ low, high;
    };

    const Tolerances tolerances;
    std::vector<Target> targets;

    std::optional<int> solidAlong(const gp_Lin& ray) const;
    std::vector<std::pair<double, size_t>> boxesOn(const gp_Lin& ray) const;
};

}  // namespace thinwall
