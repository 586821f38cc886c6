#include "describe/tessellation.h"

#include <BRepMesh_IncrementalMesh.hxx>
#include <algorithm>
#include <cmath>

namespace thinwall {
namespace {

constexpr double PART_ANGLE = 0.6, PIECE_ANGLE = 0.35;
// The deflection in walls, and its bounds in square roots of the area.
constexpr double DEFLECTION_DIVISOR = 40, MIN_DEFLECTION = 1e-4, MAX_DEFLECTION = 1e-3;

double deflectionOf(double volume, double area) {
    const double wall = 2 * volume / area, size = std::sqrt(area);
    return std::clamp(wall / DEFLECTION_DIVISOR, MIN_DEFLECTION * size, MAX_DEFLECTION * size);
}

}  // namespace

Fineness Fineness::ofPart(double volume, double area) { return {deflectionOf(volume, area), PART_ANGLE}; }

Fineness Fineness::ofPieces(double volume, double area) { return {deflectionOf(volume, area), PIECE_ANGLE}; }

void tessellate(const TopoDS_Shape& shape, const Fineness& fineness) {
    IMeshTools_Parameters wanted;
    wanted.Deflection = fineness.deflection;
    wanted.Angle = fineness.angle;
    // Without this test of each triangle, the chords on a surface of revolution can stray by more than a wall.
    wanted.ControlSurfaceDeflection = true;
    BRepMesh_IncrementalMesh(shape, wanted);
}

}  // namespace thinwall
