// Keeps the names of faces through a repair that numbers the faces anew.
#pragma once

#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <algorithm>
#include <limits>
#include <string>
#include <vector>

#include "measures.h"

namespace thinwall {

// Sewing and healing hardly move a face. So each face has the name of the old one with the nearest centre and size.
inline std::vector<std::string> namesAfterRepair(const TopoDS_Shape& before, const std::vector<std::string>& names,
                                                 const TopoDS_Shape& after) {
    if (std::all_of(names.begin(), names.end(), [](const std::string& name) { return name.empty(); })) {
        return {};
    }
    const auto centresAndSizes = [](const TopoDS_Shape& shape) {
        TopTools_IndexedMapOfShape faces;
        TopExp::MapShapes(shape, TopAbs_FACE, faces);
        const Measures measures(shape);
        std::vector<std::pair<gp_XYZ, double>> all;
        for (int i = 1; i <= faces.Extent(); i++) {
            const TopoDS_Face& face = TopoDS::Face(faces(i));
            all.emplace_back(measures.centreOf(face), std::sqrt(std::abs(measures.areaOf(face))));
        }
        return all;
    };
    const auto old = centresAndSizes(before);
    std::vector<std::string> carried;
    for (const auto& [centre, size] : centresAndSizes(after)) {
        double least = std::numeric_limits<double>::infinity();
        carried.emplace_back();
        for (size_t i = 0; i < old.size(); i++) {
            const double change = (centre - old[i].first).Modulus() + std::abs(size - old[i].second);
            if (change < least) {
                least = change;
                carried.back() = names.at(i);
            }
        }
    }
    return carried;
}

}  // namespace thinwall
