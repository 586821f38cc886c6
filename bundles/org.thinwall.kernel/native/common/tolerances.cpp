#include "common/tolerances.h"

#include <Geom_Curve.hxx>
#include <Precision.hxx>
#include <algorithm>
#include <cmath>

#include "common/shapes.h"

namespace thinwall {
namespace {

constexpr double SMALLEST_ORDINARY_PART = 10, LARGEST_ORDINARY_PART = 1000;
// A part beyond these scales has more likely a damaged vertex than that size.
constexpr double MIN_SCALE = 0.01, MAX_SCALE = 100;

}  // namespace

Tolerances::Tolerances(double diagonal) : scale(1) {
    if (std::isnormal(diagonal)) {
        const double ordinary = std::clamp(diagonal, SMALLEST_ORDINARY_PART, LARGEST_ORDINARY_PART);
        scale = std::clamp(diagonal / ordinary, MIN_SCALE, MAX_SCALE);
    }
}

// It measures a few points of each edge, since a face that is still being read has no bounds yet.
Tolerances Tolerances::of(const TopoDS_Shape& part) {
    constexpr int SPANS = 4;
    Bnd_Box box;
    const TopTools_IndexedMapOfShape edges = edgesOf(part);
    for (int i = 1; i <= edges.Extent(); i++) {
        TopLoc_Location location;
        double first, last;
        const Handle(Geom_Curve) curve = BRep_Tool::Curve(TopoDS::Edge(edges(i)), location, first, last);
        for (int step = 0; curve && step <= SPANS; step++) {
            box.Add(curve->Value(first + (last - first) * step / SPANS).Transformed(location));
        }
    }
    return Tolerances(std::sqrt(box.SquareExtent()));
}

double Tolerances::scaled(double millimetres) const { return std::max(millimetres * scale, Precision::Confusion()); }

}  // namespace thinwall
