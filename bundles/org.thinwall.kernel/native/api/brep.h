// A tessellated B-rep, as the model in brep.ecore stores it. Vertices, edges and faces have ids that count from 1.
#pragma once

#include <vector>

#include "api/geometry.h"

namespace thinwall {

enum class CurveKind { OTHER, LINE, CIRCLE, ELLIPSE, SPLINE };

enum class SurfaceKind { OTHER, PLANE, CYLINDER, CONE, SPHERE, TORUS, SPLINE };

// An edge is sampled at a few stations, which are even in its parameter.
struct EdgeStation {
    Vec3 point;
    Vec3 tangent;
};

struct Edge {
    CurveKind curve = CurveKind::OTHER;
    double length = 0;
    int start = 0;
    int end = 0;
    // The x, y and z of each point of its tessellation.
    std::vector<float> points;
    std::vector<EdgeStation> stations;
};

// A face at a station of one of its edges. The curvature is that across the edge.
struct CoedgeStation {
    Vec3 normal;
    double curvature = 0;
};

struct Coedge {
    int edge = 0;
    bool reversed = false;
    std::vector<CoedgeStation> stations;
};

struct Loop {
    std::vector<Coedge> coedges;
};

// An exact point of a face. The greater principal curvature comes first, and runs in the direction of the bend.
struct Probe {
    Vec3 point;
    Vec3 normal;
    double curvature = 0;
    double crossCurvature = 0;
    Vec3 bend;
};

struct Face {
    SurfaceKind surface = SurfaceKind::OTHER;
    double area = 0;
    Vec3 centroid;
    // Its tessellation: x, y and z for each node, and three nodes, counted from 0, for each triangle.
    std::vector<float> points;
    std::vector<float> normals;
    std::vector<int> triangles;
    std::vector<Probe> probes;
    // The outer loop comes first.
    std::vector<Loop> loops;
};

struct Solid {
    double volume = 0;
    double area = 0;
    std::vector<Vec3> vertices;
    std::vector<Edge> edges;
    std::vector<Face> faces;
};

}  // namespace thinwall
