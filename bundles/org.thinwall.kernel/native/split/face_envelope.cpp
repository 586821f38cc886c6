#include "split/face_envelope.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <algorithm>

namespace thinwall {
namespace {

constexpr int MIN_SPANS = 4, MAX_SPANS = 32;

// The parameters run from 0 to 1 over the face.
gp_XYZ pointAt(const BRepAdaptor_Surface& surface, double u, double v) {
    return surface
        .Value((1 - u) * surface.FirstUParameter() + u * surface.LastUParameter(),
               (1 - v) * surface.FirstVParameter() + v * surface.LastVParameter())
        .XYZ();
}

double distanceToPlane(const gp_XYZ& offset, const gp_XYZ& normal) {
    return normal.Modulus() > 0 ? std::abs(offset * normal) / normal.Modulus() : offset.Modulus();
}

enum class Direction { U, V };

int spansAlong(Direction direction, const BRepAdaptor_Surface& surface, double maxSag) {
    if (surface.GetType() == GeomAbs_Plane) {
        return 1;
    }
    for (int spans = MIN_SPANS; spans < MAX_SPANS; spans *= 2) {
        double sag = 0;
        for (const double across : {0.0, 0.5, 1.0}) {
            const auto at = [&](double i) {
                return direction == Direction::U ? pointAt(surface, i / spans, across)
                                                 : pointAt(surface, across, i / spans);
            };
            for (int i = 0; i < spans; i++) {
                sag = std::max(sag, distanceToChord(at(i + 0.5), at(i), at(i + 1)));
            }
        }
        if (sag < maxSag) {
            return spans;
        }
    }
    return MAX_SPANS;
}

}  // namespace

double distanceToChord(const gp_XYZ& point, const gp_XYZ& from, const gp_XYZ& to) {
    const double square = (to - from).SquareModulus();
    const double fraction = square > 0 ? std::clamp((point - from) * (to - from) / square, 0.0, 1.0) : 0;
    return (point - from - (to - from) * fraction).Modulus();
}

FaceEnvelope FaceEnvelope::around(const TopoDS_Face& face, double maxSag) {
    const BRepAdaptor_Surface surface(face);
    const int spansU = spansAlong(Direction::U, surface, maxSag), spansV = spansAlong(Direction::V, surface, maxSag);
    FaceEnvelope envelope;
    for (int i = 0; i < spansU; i++) {
        Row& row = envelope.rows.emplace_back();
        for (int j = 0; j < spansV; j++) {
            const auto at = [&](double u, double v) { return pointAt(surface, (i + u) / spansU, (j + v) / spansV); };
            const gp_XYZ a = at(0, 0), b = at(1, 0), c = at(1, 1), d = at(0, 1);
            const gp_XYZ normal = (c - a) ^ (d - b);
            const double sag = std::max({distanceToChord(at(0.5, 0), a, b), distanceToChord(at(1, 0.5), b, c),
                                         distanceToChord(at(0.5, 1), c, d), distanceToChord(at(0, 0.5), d, a),
                                         distanceToPlane(at(0.5, 0.5) - a, normal), distanceToPlane(b - a, normal)});
            const double thickness = SAG_SAFETY * sag + BRep_Tool::Tolerance(face);
            row.add({a, b, c}, thickness);
            row.add({a, c, d}, thickness);
        }
    }
    return envelope;
}

bool FaceEnvelope::isNear(const gp_XYZ& from, const gp_XYZ& to, double margin) const {
    Bnd_Box box;
    box.Add(gp_Pnt(from));
    box.Add(gp_Pnt(to));
    box.Enlarge(margin);
    const auto isMet = [&](const Prism& prism) { return !prism.box.IsOut(box) && prism.meets(from, to, margin); };
    return std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
        return !row.box.IsOut(box) && std::any_of(row.prisms.begin(), row.prisms.end(), isMet);
    });
}

// Clips the segment with the five sides.
bool FaceEnvelope::Prism::meets(const gp_XYZ& from, const gp_XYZ& to, double margin) const {
    const gp_XYZ normal = (corners[1] - corners[0]) ^ (corners[2] - corners[0]);
    double low = 0, high = 1;
    const auto clip = [&](const gp_XYZ& corner, const gp_XYZ& outward) {
        const double reach = (thickness + margin) * outward.Modulus();
        const double start = (from - corner) * outward - reach, end = (to - corner) * outward - reach;
        if (start > 0) {
            low = std::max(low, end > 0 ? HUGE_VAL : start / (start - end));
        } else if (end > 0) {
            high = std::min(high, start / (start - end));
        }
    };
    clip(corners[0], normal);
    clip(corners[0], normal.Reversed());
    for (int i = 0; i < 3; i++) {
        clip(corners[i], (corners[(i + 1) % 3] - corners[i]) ^ normal);
    }
    return low <= high;
}

void FaceEnvelope::Row::add(const std::array<gp_XYZ, 3>& corners, double thickness) {
    Prism prism{corners, thickness, {}};
    for (const gp_XYZ& corner : corners) {
        prism.box.Add(gp_Pnt(corner));
    }
    prism.box.Enlarge(thickness);
    box.Add(prism.box);
    prisms.push_back(prism);
}

}  // namespace thinwall
