#include "repair/face_names.h"

#include <algorithm>

#include "common/shapes.h"
#include "measure/mass_properties.h"

namespace thinwall {
namespace {

struct Footprint {
    gp_XYZ centroid;
    double size;

    double distanceTo(const Footprint& other) const {
        return (centroid - other.centroid).Modulus() + std::abs(size - other.size);
    }
};

std::vector<Footprint> footprintsOfFaces(const TopoDS_Shape& shape) {
    const TopTools_IndexedMapOfShape faces = subShapesOf(shape, TopAbs_FACE);
    const MassProperties properties(shape);
    std::vector<Footprint> all;
    for (int id = 1; id <= faces.Extent(); id++) {
        all.push_back({properties.centroidOf(faces(id)), std::sqrt(properties.areaOf(faces(id)))});
    }
    return all;
}

}  // namespace

std::vector<std::string> namesAfterRepair(const TopoDS_Shape& before, const std::vector<std::string>& names,
                                          const TopoDS_Shape& after) {
    if (std::all_of(names.begin(), names.end(), [](const std::string& name) { return name.empty(); })) {
        return {};
    }
    const std::vector<Footprint> old = footprintsOfFaces(before);
    std::vector<std::string> carried;
    for (const Footprint& face : footprintsOfFaces(after)) {
        const auto isNearer = [&](const Footprint& one, const Footprint& other) {
            return face.distanceTo(one) < face.distanceTo(other);
        };
        carried.push_back(names.at(std::min_element(old.begin(), old.end(), isNearer) - old.begin()));
    }
    return carried;
}

}  // namespace thinwall
