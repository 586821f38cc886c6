// A cheap, safe test of whether a line comes near a face.
#pragma once

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <TopoDS_Face.hxx>
#include <algorithm>
#include <array>
#include <vector>

namespace thinwall {

// A grid of triangles over the bounds of a face's parameters, each thick enough to hold its part of the surface.
class FaceEnvelope {
public:
    explicit FaceEnvelope(const TopoDS_Face& face) : surface(face) {
        std::array<int, 2> spans{1, 1};
        if (surface.GetType() != GeomAbs_Plane) {
            spans = {spansAlong(0), spansAlong(1)};
        }
        for (int i = 0; i < spans[0]; i++) {
            rows.emplace_back();
            for (int j = 0; j < spans[1]; j++) {
                const auto at = [&](double u, double v) { return pointAt((i + u) / spans[0], (j + v) / spans[1]); };
                const gp_XYZ a = at(0, 0), b = at(1, 0), c = at(1, 1), d = at(0, 1);
                const gp_XYZ up = (c - a) ^ (d - b);
                const double sag =
                    std::max({offChord(at(0.5, 0), a, b), offChord(at(1, 0.5), b, c), offChord(at(0.5, 1), c, d),
                              offChord(at(0, 0.5), d, a), offPlane(at(0.5, 0.5) - a, up), offPlane(b - a, up)});
                const double thickness = SAFETY * sag + BRep_Tool::Tolerance(face);
                add({a, b, c}, thickness);
                add({a, c, d}, thickness);
            }
        }
    }

    // False only if the segment stays further from the face than the margin.
    bool isNear(const gp_XYZ& from, const gp_XYZ& to, double margin) const {
        Bnd_Box box;
        box.Add(gp_Pnt(from));
        box.Add(gp_Pnt(to));
        box.Enlarge(margin);
        return std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
            return !row.box.IsOut(box) && std::any_of(row.prisms.begin(), row.prisms.end(), [&](const Prism& prism) {
                return !prism.box.IsOut(box) && prism.meets(from, to, margin);
            });
        });
    }

    static double offChord(const gp_XYZ& point, const gp_XYZ& from, const gp_XYZ& to) {
        const double square = (to - from).SquareModulus();
        const double share = square > 0 ? std::clamp((point - from) * (to - from) / square, 0.0, 1.0) : 0;
        return (point - from - (to - from) * share).Modulus();
    }

    // A curve strays from its chord by at most this many times what it does in the middle.
    static constexpr double SAFETY = 2;

private:
    // In millimetres: the grid is refined until its lines sag no more than this.
    static constexpr double SAG = 0.02;
    static constexpr int FEWEST_SPANS = 4, MOST_SPANS = 32;

    struct Prism {
        std::array<gp_XYZ, 3> corners;
        double thickness;
        Bnd_Box box;

        // Clips the segment with the five sides.
        bool meets(const gp_XYZ& from, const gp_XYZ& to, double margin) const {
            const gp_XYZ normal = (corners[1] - corners[0]) ^ (corners[2] - corners[0]);
            double low = 0, high = 1;
            const auto clip = [&](const gp_XYZ& corner, const gp_XYZ& outward) {
                const double reach = (thickness + margin) * outward.Modulus();
                const double start = (from - corner) * outward - reach, end = (to - corner) * outward - reach;
                if (start > 0) {
                    low = std::max(low, end > 0 ? 2 : start / (start - end));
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
    };

    struct Row {
        Bnd_Box box;
        std::vector<Prism> prisms;
    };

    const BRepAdaptor_Surface surface;
    std::vector<Row> rows;

    gp_XYZ pointAt(double u, double v) const {
        return surface
            .Value((1 - u) * surface.FirstUParameter() + u * surface.LastUParameter(),
                   (1 - v) * surface.FirstVParameter() + v * surface.LastVParameter())
            .XYZ();
    }

    static double offPlane(const gp_XYZ& step, const gp_XYZ& normal) {
        return normal.Modulus() > 0 ? std::abs(step * normal) / normal.Modulus() : step.Modulus();
    }

    int spansAlong(int direction) const {
        for (int spans = FEWEST_SPANS; spans < MOST_SPANS; spans *= 2) {
            double sag = 0;
            for (const double across : {0.0, 0.5, 1.0}) {
                const auto at = [&](double i) {
                    return direction == 0 ? pointAt(i / spans, across) : pointAt(across, i / spans);
                };
                for (int i = 0; i < spans; i++) {
                    sag = std::max(sag, offChord(at(i + 0.5), at(i), at(i + 1)));
                }
            }
            if (sag < SAG) {
                return spans;
            }
        }
        return MOST_SPANS;
    }

    void add(const std::array<gp_XYZ, 3>& corners, double thickness) {
        Prism prism{corners, thickness, {}};
        for (const gp_XYZ& corner : corners) {
            prism.box.Add(gp_Pnt(corner));
        }
        prism.box.Enlarge(thickness);
        rows.back().box.Add(prism.box);
        rows.back().prisms.push_back(prism);
    }
};

}  // namespace thinwall
