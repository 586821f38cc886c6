// Finds the solid around a point, from the side of the first face that a ray meets. OpenCascade's classifier prepares
// every face of a solid for that, which takes seconds on a free-form part. Here only the faces near the ray are.
#pragma once

#include <BRepAdaptor_Surface.hxx>
#include <algorithm>
#include <functional>
#include <gp_Lin.hxx>

#include "face_table.h"

namespace thinwall {

class PointLocator {
public:
    using Filter = std::function<bool(const Facet&)>;

    // Only the faces that pass the filter stop a ray.
    PointLocator(const FaceTable& table, const Filter& filter) {
        for (const Facet& facet : table.facets) {
            if (filter(facet) && !facet.data->box.IsVoid()) {
                targets.push_back({&facet, facet.data->box.CornerMin().XYZ(), facet.data->box.CornerMax().XYZ()});
            }
        }
    }

    // The first answer that two rays agree on. They run askew, so that they seldom follow a face or meet an edge.
    int solidAt(const gp_Pnt& point) const {
        std::vector<int> answers;
        for (const gp_Dir& direction :
             {gp_Dir(0.53, 0.31, 0.79), gp_Dir(-0.43, -0.61, -0.67), gp_Dir(0.83, -0.47, -0.29),
              gp_Dir(-0.71, 0.59, 0.37), gp_Dir(0.23, 0.89, -0.41), gp_Dir(-0.19, -0.73, 0.65)}) {
            if (const std::optional<int> answer = along(gp_Lin(point, direction))) {
                if (std::find(answers.begin(), answers.end(), *answer) != answers.end()) {
                    return *answer;
                }
                answers.push_back(*answer);
            }
        }
        return answers.empty() ? AIR : answers.front();
    }

private:
    // In millimetres.
    static constexpr double TOLERANCE = 1e-6, FAR = 1e7;
    // The cosine to the normal under which a ray grazes a face.
    static constexpr double GRAZING = 0.02;

    struct Target {
        const Facet* facet;
        gp_XYZ low, high;
    };

    std::vector<Target> targets;

    // Nothing if the ray meets an edge or grazes a face.
    std::optional<int> along(const gp_Lin& ray) const {
        std::optional<int> answer = AIR;
        double nearest = FAR;
        for (const auto& [entry, index] : boxesOn(ray)) {
            if (entry > nearest) {
                break;
            }
            const Facet& facet = *targets[index].facet;
            if (!facet.data->intersector) {
                facet.data->intersector = std::make_unique<IntCurvesFace_Intersector>(facet.face, TOLERANCE);
            }
            IntCurvesFace_Intersector& hits = *facet.data->intersector;
            hits.Perform(ray, 0, nearest);
            for (int i = 1; hits.IsDone() && i <= hits.NbPnt(); i++) {
                if (hits.WParameter(i) < nearest) {
                    nearest = hits.WParameter(i);
                    answer = hits.State(i) == TopAbs_IN
                                 ? sideFacing(facet, hits.UParameter(i), hits.VParameter(i), ray.Direction())
                                 : std::nullopt;
                }
            }
        }
        return answer;
    }

    // The distances at which a ray enters the boxes of the targets, the nearest first.
    std::vector<std::pair<double, size_t>> boxesOn(const gp_Lin& ray) const {
        const gp_XYZ start = ray.Location().XYZ();
        const gp_XYZ pace(1 / ray.Direction().X(), 1 / ray.Direction().Y(), 1 / ray.Direction().Z());
        std::vector<std::pair<double, size_t>> entries;
        for (size_t i = 0; i < targets.size(); i++) {
            const gp_XYZ low = (targets[i].low - start).Multiplied(pace),
                         high = (targets[i].high - start).Multiplied(pace);
            double entry = 0, exit = FAR;
            for (int axis = 1; axis <= 3; axis++) {
                entry = std::max(entry, std::min(low.Coord(axis), high.Coord(axis)));
                exit = std::min(exit, std::max(low.Coord(axis), high.Coord(axis)));
            }
            if (entry <= exit) {
                entries.emplace_back(entry, i);
            }
        }
        std::sort(entries.begin(), entries.end());
        return entries;
    }

    static std::optional<int> sideFacing(const Facet& facet, double u, double v, const gp_Dir& direction) {
        gp_Pnt point;
        gp_Vec alongU, alongV;
        BRepAdaptor_Surface(facet.face, false).D1(u, v, point, alongU, alongV);
        const gp_Vec normal = facet.face.Orientation() == TopAbs_REVERSED ? alongV ^ alongU : alongU ^ alongV;
        const double flux = normal * gp_Vec(direction);
        if (std::abs(flux) <= GRAZING * normal.Magnitude()) {
            return {};
        }
        return facet.sides[flux > 0 ? INNER : OUTER];
    }
};

}  // namespace thinwall
