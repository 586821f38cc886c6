// Points and the faces that cut a solid. Lengths are in millimetres.
#pragma once

#include <vector>

namespace thinwall {

struct Vec3 {
    double x = 0;
    double y = 0;
    double z = 0;
};

// A point in the parameters of a surface.
struct Uv {
    double u = 0;
    double v = 0;
};

struct Box {
    Vec3 min;
    Vec3 max;
};

struct UvBox {
    Uv min;
    Uv max;
};

struct Polyline {
    std::vector<Vec3> points;
};

// A polygon in a plane. The first ring is its outline, and the others are holes.
struct Slice {
    Vec3 origin;
    Vec3 normal;
    std::vector<Polyline> rings;
};

// What a line segment sweeps as it turns about an axis.
struct TurnedFace {
    Vec3 origin;
    Vec3 axis;
    Vec3 start;
    Vec3 end;
    double radians = 0;
};

// The ruled surface between the splines through the starts and through the ends of some rulings.
struct RuledFace {
    std::vector<Vec3> starts;
    std::vector<Vec3> ends;
};

enum class CuttingFaceKind { SLICE, TURNED, RULED };

// Only the member that the kind names is used.
struct CuttingFace {
    CuttingFaceKind kind = CuttingFaceKind::SLICE;
    Slice slice;
    TurnedFace turned;
    RuledFace ruled;
};

}  // namespace thinwall
