#include "describe/probe_spreader.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace thinwall {
namespace {

// Lines of equal v across a face, each weighted with the area that it stands for.
class ScanLines {
public:
    explicit ScanLines(const Poly_Triangulation& mesh) {
        double high = -HUGE_VAL;
        for (int node = 1; node <= mesh.NbNodes(); node++) {
            low = std::min(low, mesh.UVNode(node).Y());
            high = std::max(high, mesh.UVNode(node).Y());
        }
        pitch = (high - low) / COUNT;
        for (int i = 1; pitch > 0 && i <= mesh.NbTriangles(); i++) {
            add(Tile(mesh, mesh.Triangle(i)));
        }
    }

    std::vector<gp_XY> spread(int count) const {
        const double weight = std::accumulate(weights.begin(), weights.end(), 0.0);
        std::vector<gp_XY> points;
        int line = 0;
        double passed = 0;
        for (int i = 0; weight > 0 && i < count; i++) {
            while (line + 1 < COUNT && passed + weights[line] < weight * (i + OFF_CENTRE) / count) {
                passed += weights[line++];
            }
            points.emplace_back(uOn(line, std::fmod(OFF_CENTRE + i * GOLDEN, 1.0)), vOf(line));
        }
        return points;
    }

private:
    static constexpr int COUNT = 199;
    static constexpr double GOLDEN = 0.6180339887498949;
    // Not one half: the middle of a symmetric part is where rays graze edges.
    static constexpr double OFF_CENTRE = 0.4771;

    struct Span {
        double from, to, weight;
    };

    // A triangle in parameter space, with its corners from the lowest up.
    struct Tile {
        std::array<gp_XY, 3> uv;
        double stretch;  // its true area over that in parameter space

        Tile(const Poly_Triangulation& mesh, const Poly_Triangle& nodes)
            : uv{mesh.UVNode(nodes(1)).XY(), mesh.UVNode(nodes(2)).XY(), mesh.UVNode(nodes(3)).XY()} {
            const gp_XYZ corner = mesh.Node(nodes(1)).XYZ();
            stretch = ((mesh.Node(nodes(2)).XYZ() - corner) ^ (mesh.Node(nodes(3)).XYZ() - corner)).Modulus() /
                      std::abs((uv[1] - uv[0]) ^ (uv[2] - uv[0]));
            std::sort(uv.begin(), uv.end(), [](const gp_XY& a, const gp_XY& b) { return a.Y() < b.Y(); });
        }

        bool meets(double v) const { return uv[0].Y() <= v && v < uv[2].Y(); }

        Span spanAt(double v) const {
            const double one = crossing(uv[0], uv[2], v),
                         other = v < uv[1].Y() ? crossing(uv[0], uv[1], v) : crossing(uv[1], uv[2], v);
            return {std::min(one, other), std::max(one, other), std::abs(one - other) * stretch};
        }

        static double crossing(const gp_XY& a, const gp_XY& b, double v) {
            return a.X() + (b.X() - a.X()) * (v - a.Y()) / (b.Y() - a.Y());
        }
    };

    std::vector<Tile> tiles;
    std::array<double, COUNT> weights{};
    double low = HUGE_VAL, pitch = 0;

    double vOf(int line) const { return low + (line + OFF_CENTRE) * pitch; }

    void add(const Tile& tile) {
        if (!std::isnormal(tile.stretch)) {
            return;
        }
        tiles.push_back(tile);
        for (int line = static_cast<int>((tile.uv[0].Y() - low) / pitch); line < COUNT && vOf(line) < tile.uv[2].Y();
             line++) {
            weights[line] += tile.meets(vOf(line)) ? tile.spanAt(vOf(line)).weight : 0;
        }
    }

    double uOn(int line, double fraction) const {
        std::vector<Span> spans;
        for (const Tile& tile : tiles) {
            if (tile.meets(vOf(line))) {
                spans.push_back(tile.spanAt(vOf(line)));
            }
        }
        std::sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) { return a.from < b.from; });
        double left = fraction * weights[line];
        for (const Span& span : spans) {
            if (span.weight > 0 && left <= span.weight) {
                return span.from + (span.to - span.from) * left / span.weight;
            }
            left -= span.weight;
        }
        return spans.empty() ? 0 : spans.back().to;
    }
};

}  // namespace

std::vector<gp_XY> spreadProbes(const Poly_Triangulation& mesh, int count) { return ScanLines(mesh).spread(count); }

}  // namespace thinwall
