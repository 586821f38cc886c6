// Tessellates a solid and packs its boundary into one array of numbers. SolidDecoder.java is the mirror of this file.
#pragma once

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Curve2d.hxx>
#include <BRepGProp.hxx>
#include <BRepLProp_CLProps.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Wire.hxx>
#include <algorithm>
#include <vector>

#include "measures.h"
#include "probes.h"
#include "surface.h"

namespace thinwall {

class BoundaryWriter {
public:
    // A piece was tessellated with the others that it was cut from, and gets no probes. Nor does a surface.
    enum class Role { PART, PIECE, SURFACE };

    // To a fortieth of the mean wall thickness, within bounds that follow the size of the part.
    static void tessellate(const TopoDS_Shape& shape, double volume, double area, Role role) {
        const double size = std::sqrt(area);
        IMeshTools_Parameters wanted;
        wanted.Deflection = std::clamp(volume / area / 20, 1e-4 * size, 1e-3 * size);
        wanted.Angle = role == Role::PART ? PART_ANGLE : PIECE_ANGLE;
        // Without this test of each triangle, the chords on a surface of revolution can stray by more than a wall.
        wanted.ControlSurfaceDeflection = true;
        BRepMesh_IncrementalMesh(shape, wanted);
    }

    BoundaryWriter(TopoDS_Shape solid, const Measures& measures, Role role) : role(role) {
        if (role != Role::SURFACE && measures.volume() < 0) {
            solid.Reverse();
        }
        number(solid);
        const double volume = role == Role::SURFACE ? 0 : std::abs(measures.volume());
        put(volume);
        put(measures.area);
        if (role == Role::PART) {
            tessellate(solid, volume, measures.area, role);
        }

        put(vertices.Extent());
        for (int i = 1; i <= vertices.Extent(); i++) {
            put(BRep_Tool::Pnt(TopoDS::Vertex(vertices(i))).XYZ());
        }
        put(edges.Extent());
        for (int i = 1; i <= edges.Extent(); i++) {
            writeEdge(TopoDS::Edge(edges(i).Oriented(TopAbs_FORWARD)));
        }
        put(faces.Extent());
        for (int i = 1; i <= faces.Extent(); i++) {
            writeFace(TopoDS::Face(faces(i)), measures);
        }
    }

    std::vector<double> out;

private:
    // In radians. An edge turns by half of this between two points. Meshes are sized from the pieces' edges.
    static constexpr double PART_ANGLE = 0.6, PIECE_ANGLE = 0.35;
    static constexpr int STATIONS = 5;
    // Probes are shared out by area, within these bounds per face.
    static constexpr int PROBES_PER_PART = 1500, MIN_PROBES = 7, MAX_PROBES = 89;

    const Role role;
    TopTools_IndexedMapOfShape vertices, edges, faces;

    void put(double value) { out.push_back(value); }
    void put(const gp_XYZ& xyz) { out.insert(out.end(), {xyz.X(), xyz.Y(), xyz.Z()}); }

    // Writes an array: its length, then whatever `fill` puts.
    template <typename Fill>
    void array(Fill fill) {
        const size_t head = out.size();
        put(0);
        fill();
        out[head] = static_cast<double>(out.size() - head - 1);
    }

    void number(const TopoDS_Shape& solid) {
        TopExp::MapShapes(solid, TopAbs_VERTEX, vertices);
        TopExp::MapShapes(solid, TopAbs_FACE, faces);
        for (TopExp_Explorer edge(solid, TopAbs_EDGE); edge.More(); edge.Next()) {
            if (!BRep_Tool::Degenerated(TopoDS::Edge(edge.Current()))) {
                edges.Add(edge.Current());
            }
        }
    }

    // The point and unit tangent at a station, and its parameter.
    struct Station {
        gp_XYZ point, tangent;
        double parameter;
    };

    static std::vector<Station> stationsOf(const TopoDS_Edge& edge) {
        const BRepAdaptor_Curve curve(edge);
        BRepLProp_CLProps properties(curve, 2, 1e-9);
        std::vector<Station> stations;
        for (int i = 0; i < STATIONS; i++) {
            const double t =
                curve.FirstParameter() + (curve.LastParameter() - curve.FirstParameter()) * i / (STATIONS - 1);
            properties.SetParameter(t);
            gp_Dir tangent;
            if (properties.IsTangentDefined()) {
                properties.Tangent(tangent);
            }
            stations.push_back({properties.Value().XYZ(), tangent.XYZ(), t});
        }
        return stations;
    }

    void writeEdge(const TopoDS_Edge& edge) {
        GProp_GProps line;
        BRepGProp::LinearProperties(edge, line);
        put(BRepAdaptor_Curve(edge).GetType());
        put(line.Mass());
        put(vertices.FindIndex(TopExp::FirstVertex(edge)));
        put(vertices.FindIndex(TopExp::LastVertex(edge)));
        const std::vector<Station> stations = stationsOf(edge);
        Handle(Poly_PolygonOnTriangulation) polygon;
        Handle(Poly_Triangulation) mesh;
        TopLoc_Location place;
        BRep_Tool::PolygonOnTriangulation(edge, polygon, mesh, place);
        array([&] {
            for (int i = 1; i <= (polygon ? polygon->NbNodes() : STATIONS); i++) {
                put(polygon ? mesh->Node(polygon->Node(i)).Transformed(place).XYZ() : stations[i - 1].point);
            }
        });
        array([&] {
            for (const Station& station : stations) {
                put(station.point);
                put(station.tangent);
            }
        });
    }

    void writeFace(const TopoDS_Face& face, const Measures& measures) {
        Surface surface(face);
        put(surface.type());
        put(measures.areaOf(face));
        put(measures.centreOf(face));
        TopLoc_Location place;
        const Handle(Poly_Triangulation) found = BRep_Tool::Triangulation(face, place);
        const Handle(Poly_Triangulation) mesh = found ? found : Handle(Poly_Triangulation)(new Poly_Triangulation());
        writeMesh(*mesh, place, surface, face.Orientation() == TopAbs_REVERSED);
        const int share = static_cast<int>(PROBES_PER_PART * measures.areaOf(face) / measures.area);
        array([&] {
            if (role != Role::PART) {
                return;
            }
            for (const gp_XY& uv : ScanLines(*mesh).spread(std::clamp(share | 1, MIN_PROBES, MAX_PROBES))) {
                writeProbe(surface.at(uv));
            }
        });
        const std::vector<TopoDS_Wire> wires = outerFirst(face);
        put(static_cast<double>(wires.size()));
        for (const TopoDS_Wire& wire : wires) {
            writeLoop(wire, face, surface);
        }
    }

    void writeMesh(const Poly_Triangulation& mesh, const TopLoc_Location& place, Surface& surface, bool reversed) {
        array([&] {
            for (int i = 1; i <= mesh.NbNodes(); i++) {
                put(mesh.Node(i).Transformed(place).XYZ());
            }
        });
        array([&] {
            for (int i = 1; i <= mesh.NbNodes(); i++) {
                put(surface.normalAt(mesh.UVNode(i).XY()));
            }
        });
        array([&] {
            for (int i = 1; i <= mesh.NbTriangles(); i++) {
                for (const int corner : {1, reversed ? 3 : 2, reversed ? 2 : 3}) {
                    put(mesh.Triangle(i)(corner) - 1);
                }
            }
        });
    }

    void writeProbe(const SurfacePoint& probe) {
        if (probe.normal.SquareModulus() > 0) {
            put(probe.point);
            put(probe.normal);
            put(probe.curvature);
            put(probe.crossCurvature);
            put(probe.bend);
        }
    }

public:
    static std::vector<TopoDS_Wire> outerFirst(const TopoDS_Face& face) {
        std::vector<TopoDS_Wire> wires;
        for (TopExp_Explorer wire(face, TopAbs_WIRE); wire.More(); wire.Next()) {
            wires.push_back(TopoDS::Wire(wire.Current()));
        }
        if (wires.size() > 1) {
            const TopoDS_Wire outer = BRepTools::OuterWire(face);
            std::stable_partition(wires.begin(), wires.end(),
                                  [&](const TopoDS_Wire& wire) { return wire.IsSame(outer); });
        }
        return wires;
    }

private:
    void writeLoop(const TopoDS_Wire& wire, const TopoDS_Face& face, Surface& surface) {
        std::vector<TopoDS_Edge> stored, chained;
        for (TopExp_Explorer edge(wire, TopAbs_EDGE); edge.More(); edge.Next()) {
            if (edges.Contains(edge.Current())) {
                stored.push_back(TopoDS::Edge(edge.Current()));
            }
        }
        for (BRepTools_WireExplorer edge(wire, face); edge.More(); edge.Next()) {
            if (edges.Contains(edge.Current())) {
                chained.push_back(edge.Current());
            }
        }
        // The wire explorer stops at a gap, and no edge may be lost.
        const std::vector<TopoDS_Edge>& loop = chained.size() == stored.size() ? chained : stored;
        put(static_cast<double>(loop.size()));
        for (const TopoDS_Edge& edge : loop) {
            put(edges.FindIndex(edge));
            put(edge.Orientation() == TopAbs_REVERSED);
            const BRepAdaptor_Curve2d trace(edge, face);
            array([&] {
                for (const Station& station : stationsOf(edge)) {
                    const SurfacePoint at = surface.at(trace.Value(station.parameter).XY());
                    put(at.normal);
                    put(at.curvatureAlong(at.normal ^ station.tangent));
                }
            });
        }
    }
};

inline std::vector<double> describeBoundary(const TopoDS_Shape& solid) {
    return BoundaryWriter(solid, Measures(solid), BoundaryWriter::Role::PART).out;
}

}  // namespace thinwall
