// The exact geometry of some solids or faces. The ids are those that the tessellated B-rep of the same shape has.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "api/geometry.h"

namespace thinwall {

struct ExactEdge {
    int start = 0;
    int end = 0;
    // The centre and the axis are set only if it is stored as a circle.
    bool circle = false;
    Vec3 centre;
    Vec3 axis;
};

struct ExactCoedge {
    // 0 for a degenerated edge, as at a pole.
    int edge = 0;
    bool reversed = false;
    // The vertex at which the loop enters it.
    int start = 0;
};

struct ExactLoop {
    std::vector<ExactCoedge> coedges;
};

struct ExactFace {
    bool plane = false;
    // Whether its normal is opposite to that of its surface.
    bool reversed = false;
    UvBox bounds;
    // 0 in a direction in which the surface is not closed.
    Uv period;
    // The outer loop comes first.
    std::vector<ExactLoop> loops;
};

// A face of a solid, and whether its normal points out of that.
struct FaceUse {
    int face = 0;
    bool outward = false;
};

struct ExactSolid {
    std::vector<FaceUse> faces;
};

struct Topology {
    std::vector<Vec3> vertices;
    std::vector<ExactEdge> edges;
    std::vector<ExactFace> faces;
    std::vector<ExactSolid> solids;
};

// A point of a surface, with the derivatives by u and by v.
struct SurfacePoint {
    Vec3 point;
    Vec3 du;
    Vec3 dv;
};

class CadFile;
class Split;
class Trim;
class ShapeEvaluator;

// The parameter of an edge is normalised: it runs from 0 at its start to 1 at its end. The evaluators are called
// millions of times, so they fill in a result that the caller keeps.
class Body {
public:
    Body(const CadFile& file, int solid);
    // The pieces that were joined last.
    explicit Body(Split& split);
    // The surface that was kept last.
    explicit Body(const Trim& trim);
    ~Body();

    Topology topology() const;
    void evaluateSurface(int face, double u, double v, SurfacePoint& result) const;
    // Of the parameters of the nearest point of a face's surface, it takes those next to a guess.
    void projectOnSurface(int face, double x, double y, double z, double guessU, double guessV, Uv& result) const;
    // The coedges of a face count from 0, through all its loops.
    void evaluatePcurve(int face, int coedge, double parameter, Uv& result) const;
    void evaluateCurve(int edge, double parameter, Vec3& result) const;
    // The parameter at which an edge comes nearest to a point.
    double projectOnCurve(int edge, double x, double y, double z) const;
    void writeBrep(const std::string& path) const;

private:
    friend class Split;
    friend class Trim;
    std::unique_ptr<ShapeEvaluator> evaluator;
    // The point of the file from which its coordinates count.
    Vec3 origin;
};

}  // namespace thinwall
