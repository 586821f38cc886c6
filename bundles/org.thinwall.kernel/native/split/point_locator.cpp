#include "split/point_locator.h"

#include <BRepAdaptor_Surface.hxx>
#include <IntCurvesFace_Intersector.hxx>
#include <algorithm>

namespace thinwall {
namespace {

// The cosine to the normal under which a ray grazes a face.
constexpr double GRAZING_COSINE = 0.02;

std::optional<int> sideFacing(const FaceRow& row, double u, double v, const gp_Dir& direction) {
    gp_Pnt point;
    gp_Vec du, dv;
    BRepAdaptor_Surface(row.face, false).D1(u, v, point, du, dv);
    const gp_Vec normal = row.face.Orientation() == TopAbs_REVERSED ? dv ^ du : du ^ dv;
    const double flux = normal * gp_Vec(direction);
    if (std::abs(flux) <= GRAZING_COSINE * normal.Magnitude()) {
        return std::nullopt;
    }
    return row.sides[flux > 0 ? INNER : OUTER];
}

}  // namespace

PointLocator::PointLocator(const FaceTable& table, const std::function<bool(const FaceRow&)>& filter)
    : tolerances(table.part->tolerances) {
    for (const FaceRow& row : table.rows) {
        if (filter(row) && !row.cache->box.IsVoid()) {
            targets.push_back({&row, row.cache->box.CornerMin().XYZ(), row.cache->box.CornerMax().XYZ()});
        }
    }
}

// The rays run askew, so that they seldom follow a face or meet an edge.
int PointLocator::solidAt(const gp_Pnt& point) const {
    std::vector<int> answers;
    for (const gp_Dir& direction : {gp_Dir(0.53, 0.31, 0.79), gp_Dir(-0.43, -0.61, -0.67), gp_Dir(0.83, -0.47, -0.29),
                                    gp_Dir(-0.71, 0.59, 0.37), gp_Dir(0.23, 0.89, -0.41), gp_Dir(-0.19, -0.73, 0.65)}) {
        if (const std::optional<int> answer = solidAlong(gp_Lin(point, direction))) {
            if (std::find(answers.begin(), answers.end(), *answer) != answers.end()) {
                return *answer;
            }
            answers.push_back(*answer);
        }
    }
    return answers.empty() ? AIR : answers.front();
}

// Nothing if the ray meets an edge or grazes a face.
std::optional<int> PointLocator::solidAlong(const gp_Lin& ray) const {
    std::optional<int> answer = AIR;
    double nearest = tolerances.rayLength();
    for (const auto& [entry, index] : boxesOn(ray)) {
        if (entry > nearest) {
            break;
        }
        const FaceRow& row = *targets[index].row;
        if (!row.cache->intersector) {
            row.cache->intersector = std::make_shared<IntCurvesFace_Intersector>(row.face, tolerances.rounding());
        }
        IntCurvesFace_Intersector& hits = *row.cache->intersector;
        hits.Perform(ray, 0, nearest);
        for (int i = 1; hits.IsDone() && i <= hits.NbPnt(); i++) {
            if (hits.WParameter(i) < nearest) {
                nearest = hits.WParameter(i);
                answer = hits.State(i) == TopAbs_IN
                             ? sideFacing(row, hits.UParameter(i), hits.VParameter(i), ray.Direction())
                             : std::nullopt;
            }
        }
    }
    return answer;
}

// The distances at which a ray enters the boxes of the targets, the nearest first.
std::vector<std::pair<double, size_t>> PointLocator::boxesOn(const gp_Lin& ray) const {
    const gp_XYZ start = ray.Location().XYZ();
    const gp_XYZ inverse(1 / ray.Direction().X(), 1 / ray.Direction().Y(), 1 / ray.Direction().Z());
    const double length = tolerances.rayLength();
    std::vector<std::pair<double, size_t>> entries;
    for (size_t i = 0; i < targets.size(); i++) {
        const gp_XYZ low = (targets[i].low - start).Multiplied(inverse),
                     high = (targets[i].high - start).Multiplied(inverse);
        double entry = 0, exit = length;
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

}  // namespace thinwall
