// Spreads points evenly over a trimmed face.
//
// The points form a Fibonacci lattice on scan lines in parameter space. They follow the face's outline and not its
// triangles, so a part gets the same points in any pose.
#pragma once

#include <Poly_Triangulation.hxx>
#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace thinwall {

class ScanLines {
public:
    explicit ScanLines(const Poly_Triangulation& mesh) : mesh(mesh) {
        double high = -HUGE_VAL;
        for (int node = 1; node <= mesh.NbNodes(); node++) {
            low = std::min(low, mesh.UVNode(node).Y());
            high = std::max(high, mesh.UVNode(node).Y());
        }
        pitch = (high - low) / COUNT;
        for (int i = 1; pitch > 0 && i <= mesh.NbTriangles(); i++) {
            cut(mesh.Triangle(i));
        }
        for (const Line& line : lines) {
            weight += line.weight;
        }
    }

    // Parameters of points that each stand for the same area; none if the face has no area.
    std::vector<gp_XY> spread(int count) const {
        std::vector<gp_XY> points;
        int line = 0;
        double passed = 0;
        for (int i = 0; weight > 0 && i < count; i++) {
            while (line + 1 < COUNT && passed + lines[line].weight < weight * (i + OFF_CENTRE) / count) {
                passed += lines[line++].weight;
            }
            points.emplace_back(placeOn(lines[line], std::fmod(OFF_CENTRE + i * GOLDEN, 1.0)), height(line));
        }
        return points;
    }

private:
    static constexpr int COUNT = 199;
    static constexpr double GOLDEN = 0.6180339887498949;
    // Not one half: the middle of a symmetric part is where rays graze edges.
    static constexpr double OFF_CENTRE = 0.4771;

    // The spans of one line are chained backwards, so that all lines share one array.
    struct Span {
        double from, to, weight;
        int before;
    };

    struct Line {
        int last = -1;
        double weight = 0;
    };

    const Poly_Triangulation& mesh;
    std::array<Line, COUNT> lines;
    std::vector<Span> spans;
    double low = HUGE_VAL, pitch = 0, weight = 0;

    double height(int line) const { return low + (line + OFF_CENTRE) * pitch; }

    double placeOn(const Line& line, double share) const {
        std::vector<Span> own;
        for (int span = line.last; span >= 0; span = spans[span].before) {
            own.push_back(spans[span]);
        }
        std::sort(own.begin(), own.end(), [](const Span& a, const Span& b) { return a.from < b.from; });
        double left = share * line.weight;
        for (const Span& span : own) {
            if (left <= span.weight) {
                return span.from + (span.to - span.from) * left / span.weight;
            }
            left -= span.weight;
        }
        return own.empty() ? 0 : own.back().to;
    }

    void cut(const Poly_Triangle& triangle) {
        const gp_XY uv[] = {mesh.UVNode(triangle(1)).XY(), mesh.UVNode(triangle(2)).XY(),
                            mesh.UVNode(triangle(3)).XY()};
        const gp_XYZ corner = mesh.Node(triangle(1)).XYZ();
        const double area =
            ((mesh.Node(triangle(2)).XYZ() - corner) ^ (mesh.Node(triangle(3)).XYZ() - corner)).Modulus();
        const double uvArea = std::abs((uv[1] - uv[0]) ^ (uv[2] - uv[0]));
        const auto range = std::minmax({uv[0].Y(), uv[1].Y(), uv[2].Y()});
        for (int line = static_cast<int>((range.first - low) / pitch); line < COUNT && height(line) < range.second;
             line++) {
            const double v = height(line);
            double from = HUGE_VAL, to = -HUGE_VAL;
            for (int side = 0; side < 3; side++) {
                const gp_XY &a = uv[side], &b = uv[(side + 1) % 3];
                if ((a.Y() <= v) != (b.Y() <= v)) {
                    const double u = a.X() + (b.X() - a.X()) * (v - a.Y()) / (b.Y() - a.Y());
                    from = std::min(from, u);
                    to = std::max(to, u);
                }
            }
            if (to > from && area > 0 && uvArea > 0) {
                spans.push_back({from, to, (to - from) * area / uvArea, lines[line].last});
                lines[line].last = static_cast<int>(spans.size()) - 1;
                lines[line].weight += spans.back().weight;
            }
        }
    }
};

}  // namespace thinwall
