#include "describe/strip_tessellation.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <Geom2d_Curve.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <algorithm>
#include <array>
#include <map>

#include "common/shapes.h"

namespace thinwall {
namespace {

struct Node {
    gp_XY uv;
    gp_XYZ point;
};

// A chord of the outline. It rises in v, or is level.
struct Chord {
    Node low, high;

    Node at(double v) const {
        if (v == low.uv.Y() || v == high.uv.Y()) {
            return v == low.uv.Y() ? low : high;
        }
        const double fraction = (v - low.uv.Y()) / (high.uv.Y() - low.uv.Y());
        return {{low.uv.X() + fraction * (high.uv.X() - low.uv.X()), v},
                low.point + (high.point - low.point) * fraction};
    }
};

// The points of an edge by their parameters: those of a neighbour's tessellation, if there is one.
std::map<double, gp_XYZ> pointsOf(const TopoDS_Edge& edge, double first, double last, const Fineness& fineness) {
    std::map<double, gp_XYZ> points;
    Handle(Poly_PolygonOnTriangulation) polygon;
    Handle(Poly_Triangulation) mesh;
    TopLoc_Location location;
    BRep_Tool::PolygonOnTriangulation(edge, polygon, mesh, location);
    if (BRep_Tool::Degenerated(edge)) {
        points[first] = points[last] = BRep_Tool::Pnt(TopExp::FirstVertex(edge)).XYZ();
    } else if (polygon && polygon->HasParameters()) {
        for (int i = 1; i <= polygon->NbNodes(); i++) {
            points[polygon->Parameter(i)] = mesh->Node(polygon->Node(i)).Transformed(location).XYZ();
        }
    } else {
        const GCPnts_TangentialDeflection samples(BRepAdaptor_Curve(edge), fineness.angle / 2, fineness.deflection);
        for (int i = 1; i <= samples.NbPoints(); i++) {
            points[samples.Parameter(i)] = samples.Value(i).XYZ();
        }
    }
    return points;
}

// Each loop is closed, whatever gaps its pcurves leave.
std::vector<Chord> outlineOf(const TopoDS_Face& face, const Fineness& fineness) {
    std::vector<Chord> chords;
    for (const std::vector<TopoDS_Edge>& loop : loopsOf(face, Degenerated::KEEP)) {
        std::vector<Node> ring;
        for (const TopoDS_Edge& edge : loop) {
            double first, last;
            const Handle(Geom2d_Curve) pcurve = BRep_Tool::CurveOnSurface(edge, face, first, last);
            if (pcurve && isBoundary(edge)) {
                const size_t start = ring.size();
                for (const auto& [parameter, point] : pointsOf(edge, first, last, fineness)) {
                    ring.push_back({pcurve->Value(parameter).XY(), point});
                }
                if (edge.Orientation() == TopAbs_REVERSED) {
                    std::reverse(ring.begin() + start, ring.end());
                }
            }
        }
        for (size_t i = 0; i < ring.size(); i++) {
            const Node &from = ring[i], &to = ring[(i + 1) % ring.size()];
            chords.push_back(from.uv.Y() <= to.uv.Y() ? Chord{from, to} : Chord{to, from});
        }
    }
    return chords;
}

class StripTessellator {
public:
    StripTessellator(const TopoDS_Face& face, const Fineness& fineness)
        : surface(face, false), deflection(fineness.deflection), outline(outlineOf(face, fineness)) {}

    Handle(Poly_Triangulation) run() {
        if (!outline.empty()) {
            layGrid();
            const std::vector<Trapezoid> trapezoids = cutIntoTrapezoids();
            for (const Trapezoid& trapezoid : trapezoids) {
                addInnerNodes(trapezoid.bottom);
                addInnerNodes(trapezoid.top);
            }
            for (const Trapezoid& trapezoid : trapezoids) {
                stitch(nodesOn(trapezoid.bottom), nodesOn(trapezoid.top));
            }
        }
        return triangulation();
    }

private:
    static constexpr int MAX_SPANS = 64;

    // A stretch of a line of equal v.
    struct Span {
        double v, fromU, toU;
    };

    struct Trapezoid {
        Span bottom, top;
    };

    const BRepAdaptor_Surface surface;
    const double deflection;
    const std::vector<Chord> outline;
    gp_XY low{HUGE_VAL, HUGE_VAL}, high{-HUGE_VAL, -HUGE_VAL};
    std::vector<double> columns;
    // The index of each node, by its v and its u.
    std::map<double, std::map<double, int>> lines;
    std::vector<Node> nodes;
    std::vector<std::array<int, 3>> triangles;

    void add(const Node& node) {
        if (lines[node.uv.Y()].emplace(node.uv.X(), nodes.size()).second) {
            nodes.push_back(node);
        }
    }

    // The lines through the outline's points, and the lines and columns that the curvature asks for.
    void layGrid() {
        for (const Chord& chord : outline) {
            for (const Node& node : {chord.low, chord.high}) {
                add(node);
                low.SetCoord(std::min(low.X(), node.uv.X()), std::min(low.Y(), node.uv.Y()));
                high.SetCoord(std::max(high.X(), node.uv.X()), std::max(high.Y(), node.uv.Y()));
            }
        }
        for (int i = 1, spans = spansAlong({1, 0}); i < spans; i++) {
            columns.push_back(low.X() + (high.X() - low.X()) * i / spans);
        }
        for (int i = 1, spans = spansAlong({0, 1}); i < spans; i++) {
            lines.try_emplace(low.Y() + (high.Y() - low.Y()) * i / spans);
        }
    }

    // Into how many spans the face must be divided along u or v, for their chords to keep to the deflection.
    int spansAlong(const gp_XY& direction) const {
        const auto pointAt = [&](double along, double across) {
            const gp_XY uv = low + (direction * along + (gp_XY(1, 1) - direction) * across).Multiplied(high - low);
            return surface.Value(uv.X(), uv.Y()).XYZ();
        };
        for (int spans = 1; spans < MAX_SPANS; spans *= 2) {
            double sag = 0;
            for (const double across : {0.0, 0.5, 1.0}) {
                for (double i = 0; i < spans; i++) {
                    const gp_XYZ midChord = (pointAt(i / spans, across) + pointAt((i + 1) / spans, across)) / 2;
                    sag = std::max(sag, (pointAt((i + 0.5) / spans, across) - midChord).Modulus());
                }
            }
            if (sag < deflection) {
                return spans;
            }
        }
        return MAX_SPANS;
    }

    std::vector<Trapezoid> cutIntoTrapezoids() {
        std::vector<Trapezoid> trapezoids;
        for (auto bottom = lines.begin(), top = std::next(bottom); top != lines.end(); bottom = top++) {
            std::vector<Chord> crossing;
            for (const Chord& chord : outline) {
                if (chord.low.uv.Y() <= bottom->first && chord.high.uv.Y() >= top->first) {
                    crossing.push_back({chord.at(bottom->first), chord.at(top->first)});
                    add(crossing.back().low);
                    add(crossing.back().high);
                }
            }
            std::stable_sort(crossing.begin(), crossing.end(), [](const Chord& one, const Chord& other) {
                return one.low.uv.X() + one.high.uv.X() < other.low.uv.X() + other.high.uv.X();
            });
            for (size_t i = 0; i + 1 < crossing.size(); i += 2) {
                trapezoids.push_back({spanBetween(crossing[i].low, crossing[i + 1].low),
                                      spanBetween(crossing[i].high, crossing[i + 1].high)});
            }
        }
        return trapezoids;
    }

    static Span spanBetween(const Node& one, const Node& other) {
        return {one.uv.Y(), std::min(one.uv.X(), other.uv.X()), std::max(one.uv.X(), other.uv.X())};
    }

    void addInnerNodes(const Span& span) {
        for (const double u : columns) {
            const auto liesOn = [&](const Chord& chord) {
                return chord.low.uv.Y() == span.v && chord.high.uv.Y() == span.v &&
                       (chord.low.uv.X() < u) != (chord.high.uv.X() < u);
            };
            if (span.fromU < u && u < span.toU && std::none_of(outline.begin(), outline.end(), liesOn)) {
                add({{u, span.v}, surface.Value(u, span.v).XYZ()});
            }
        }
    }

    std::vector<int> nodesOn(const Span& span) const {
        const std::map<double, int>& line = lines.at(span.v);
        std::vector<int> indices;
        for (auto node = line.lower_bound(span.fromU); node != line.upper_bound(span.toU); ++node) {
            indices.push_back(node->second);
        }
        return indices;
    }

    // Walks along two rows of nodes, and always advances the one that lags in u.
    void stitch(const std::vector<int>& bottom, const std::vector<int>& top) {
        for (size_t i = 0, j = 0; i + 1 < bottom.size() || j + 1 < top.size();) {
            if (j + 1 == top.size() ||
                (i + 1 < bottom.size() && nodes[bottom[i + 1]].uv.X() < nodes[top[j + 1]].uv.X())) {
                addTriangle({bottom[i], bottom[i + 1], top[j]});
                i++;
            } else {
                addTriangle({bottom[i], top[j + 1], top[j]});
                j++;
            }
        }
    }

    // One with two equal corners lies at a vertex or a pole, and covers nothing.
    void addTriangle(const std::array<int, 3>& corners) {
        for (int i = 0; i < 3; i++) {
            if (nodes[corners[i]].point.IsEqual(nodes[corners[(i + 1) % 3]].point, Precision::Confusion())) {
                return;
            }
        }
        triangles.push_back(corners);
    }

    Handle(Poly_Triangulation) triangulation() const {
        if (triangles.empty()) {
            return new Poly_Triangulation();
        }
        const Handle(Poly_Triangulation) mesh = new Poly_Triangulation(nodes.size(), triangles.size(), true);
        for (size_t i = 0; i < nodes.size(); i++) {
            mesh->SetNode(i + 1, nodes[i].point);
            mesh->SetUVNode(i + 1, nodes[i].uv);
        }
        for (size_t i = 0; i < triangles.size(); i++) {
            mesh->SetTriangle(i + 1, {triangles[i][0] + 1, triangles[i][1] + 1, triangles[i][2] + 1});
        }
        return mesh;
    }
};

}  // namespace

Handle(Poly_Triangulation) tessellateInStrips(const TopoDS_Face& face, const Fineness& fineness) {
    return StripTessellator(TopoDS::Face(face.Oriented(TopAbs_FORWARD)), fineness).run();
}

}  // namespace thinwall
