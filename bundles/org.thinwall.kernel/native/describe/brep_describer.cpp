#include "describe/brep_describer.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Curve2d.hxx>
#include <BRepGProp.hxx>
#include <BRepLProp_CLProps.hxx>
#include <GProp_GProps.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <algorithm>

#include "common/shapes.h"
#include "describe/probe_spreader.h"
#include "describe/strip_tessellation.h"
#include "describe/surface_sampler.h"

namespace thinwall {
namespace {

constexpr int STATIONS = 5;
// Probes are shared out by area, within these bounds per face.
constexpr int PROBES_PER_PART = 1500, MIN_PROBES = 7, MAX_PROBES = 89;
// Chords alone change the area of a face by less than this fraction, unless it is a sliver.
constexpr double MAX_AREA_ERROR = 0.15;

// The triangles of a face, and where their nodes are placed.
struct FaceMesh {
    Handle(Poly_Triangulation) triangles;
    TopLoc_Location location;

    static FaceMesh storedIn(const TopoDS_Face& face) {
        FaceMesh mesh;
        mesh.triangles = BRep_Tool::Triangulation(face, mesh.location);
        if (!mesh.triangles) {
            mesh.triangles = new Poly_Triangulation();
        }
        return mesh;
    }

    // Relative to the true area of the face.
    double areaError(double area) const {
        double sum = 0;
        for (int i = 1; i <= triangles->NbTriangles(); i++) {
            const auto corner = [&](int k) { return triangles->Node(triangles->Triangle(i)(k)).XYZ(); };
            sum += (corner(2) - corner(1)).CrossMagnitude(corner(3) - corner(1)) / 2;
        }
        return std::abs(sum / area - 1);
    }
};

void append(const gp_XYZ& xyz, std::vector<float>& coordinates) {
    for (int axis = 1; axis <= 3; axis++) {
        coordinates.push_back(static_cast<float>(xyz.Coord(axis)));
    }
}

CurveKind kindOf(const BRepAdaptor_Curve& curve) {
    switch (curve.GetType()) {
        case GeomAbs_Line:
            return CurveKind::LINE;
        case GeomAbs_Circle:
            return CurveKind::CIRCLE;
        case GeomAbs_Ellipse:
            return CurveKind::ELLIPSE;
        case GeomAbs_BezierCurve:
        case GeomAbs_BSplineCurve:
            return CurveKind::SPLINE;
        default:
            return CurveKind::OTHER;
    }
}

double parameterOf(int station, double first, double last) { return first + (last - first) * station / (STATIONS - 1); }

std::vector<EdgeStation> stationsOf(const BRepAdaptor_Curve& curve) {
    BRepLProp_CLProps properties(curve, 2, NULL_DERIVATIVE);
    std::vector<EdgeStation> stations;
    for (int i = 0; i < STATIONS; i++) {
        properties.SetParameter(parameterOf(i, curve.FirstParameter(), curve.LastParameter()));
        gp_Dir tangent;
        if (properties.IsTangentDefined()) {
            properties.Tangent(tangent);
        }
        stations.push_back({toVec3(properties.Value().XYZ()), toVec3(tangent.XYZ())});
    }
    return stations;
}

std::vector<Probe> probesOf(const TopoDS_Face& face, const FaceMesh& mesh, double countByArea) {
    const int count = std::clamp(static_cast<int>(countByArea) | 1, MIN_PROBES, MAX_PROBES);
    SurfaceSampler surface(face);
    std::vector<Probe> probes;
    for (const gp_XY& uv : spreadProbes(*mesh.triangles, count)) {
        if (const Probe probe = surface.probeAt(uv); toXyz(probe.normal).SquareModulus() > 0) {
            probes.push_back(probe);
        }
    }
    return probes;
}

class BrepDescriber {
public:
    BrepDescriber(const TopoDS_Shape& shape, const MassProperties& properties)
        : properties(properties),
          vertices(subShapesOf(shape, TopAbs_VERTEX)),
          edges(edgesOf(shape)),
          faces(subShapesOf(shape, TopAbs_FACE)) {}

    // One for each face, in the order of the ids.
    std::vector<FaceMesh> storedMeshes() const {
        std::vector<FaceMesh> meshes;
        for (int id = 1; id <= faces.Extent(); id++) {
            meshes.push_back(FaceMesh::storedIn(face(id)));
        }
        return meshes;
    }

    const TopoDS_Face& face(int id) const { return TopoDS::Face(faces(id)); }

    Solid describe(const std::vector<FaceMesh>& meshes, double volume) const {
        Solid solid;
        solid.volume = volume;
        solid.area = properties.area();
        for (int id = 1; id <= vertices.Extent(); id++) {
            solid.vertices.push_back(toVec3(BRep_Tool::Pnt(TopoDS::Vertex(vertices(id))).XYZ()));
        }
        for (int id = 1; id <= edges.Extent(); id++) {
            solid.edges.push_back(describeEdge(TopoDS::Edge(edges(id))));
        }
        for (int id = 1; id <= faces.Extent(); id++) {
            solid.faces.push_back(describeFace(face(id), meshes[id - 1], solid.edges));
        }
        return solid;
    }

private:
    const MassProperties& properties;
    const TopTools_IndexedMapOfShape vertices, edges, faces;

    Edge describeEdge(const TopoDS_Edge& shape) const {
        const BRepAdaptor_Curve curve(shape);
        GProp_GProps line;
        BRepGProp::LinearProperties(shape, line);
        Edge edge;
        edge.curve = kindOf(curve);
        edge.length = line.Mass();
        edge.start = vertices.FindIndex(TopExp::FirstVertex(shape));
        edge.end = vertices.FindIndex(TopExp::LastVertex(shape));
        edge.stations = stationsOf(curve);
        Handle(Poly_PolygonOnTriangulation) polygon;
        Handle(Poly_Triangulation) mesh;
        TopLoc_Location location;
        BRep_Tool::PolygonOnTriangulation(shape, polygon, mesh, location);
        for (int i = 1; i <= (polygon ? polygon->NbNodes() : STATIONS); i++) {
            append(
                polygon ? mesh->Node(polygon->Node(i)).Transformed(location).XYZ() : toXyz(edge.stations[i - 1].point),
                edge.points);
        }
        return edge;
    }

    Face describeFace(const TopoDS_Face& shape, const FaceMesh& mesh, const std::vector<Edge>& described) const {
        SurfaceSampler surface(shape);
        Face face;
        face.surface = surface.kind();
        face.area = properties.areaOf(shape);
        face.centroid = toVec3(properties.centroidOf(shape));
        for (int i = 1; i <= mesh.triangles->NbNodes(); i++) {
            append(mesh.triangles->Node(i).Transformed(mesh.location).XYZ(), face.points);
            append(surface.normalAt(mesh.triangles->UVNode(i).XY()), face.normals);
        }
        const bool reversed = shape.Orientation() == TopAbs_REVERSED;
        for (int i = 1; i <= mesh.triangles->NbTriangles(); i++) {
            for (const int corner : {1, reversed ? 3 : 2, reversed ? 2 : 3}) {
                face.triangles.push_back(mesh.triangles->Triangle(i)(corner) - 1);
            }
        }
        for (const std::vector<TopoDS_Edge>& coedges : loopsOf(shape, Degenerated::OMIT)) {
            Loop& loop = face.loops.emplace_back();
            for (const TopoDS_Edge& coedge : coedges) {
                const int id = edges.FindIndex(coedge);
                loop.coedges.push_back({id, coedge.Orientation() == TopAbs_REVERSED,
                                        stationsOn(shape, surface, coedge, described[id - 1])});
            }
        }
        return face;
    }

    static std::vector<CoedgeStation> stationsOn(const TopoDS_Face& face, SurfaceSampler& surface,
                                                 const TopoDS_Edge& coedge, const Edge& edge) {
        const BRepAdaptor_Curve2d pcurve(coedge, face);
        double first, last;
        BRep_Tool::Range(coedge, first, last);
        std::vector<CoedgeStation> stations;
        for (int i = 0; i < STATIONS; i++) {
            const Probe probe = surface.probeAt(pcurve.Value(parameterOf(i, first, last)).XY());
            stations.push_back(
                {probe.normal, curvatureAlong(probe, toXyz(probe.normal) ^ toXyz(edge.stations[i].tangent))});
        }
        return stations;
    }
};

TopoDS_Shape turnedOutwards(const TopoDS_Shape& solid, const MassProperties& properties) {
    return properties.volume() < 0 ? solid.Reversed() : solid;
}

// Strips replace OpenCascade's triangles if there are none, or if they leave holes or overlap and strips do not. They
// are not stored in the face, since OpenCascade would take them over when it tessellates the pieces.
FaceMesh withFallback(const FaceMesh& given, const TopoDS_Face& face, int id, double area, const Fineness& fineness,
                      Journal& journal) {
    const double error = given.areaError(area);
    const bool isMissing = given.triangles->NbTriangles() == 0;
    if (!isMissing && error <= MAX_AREA_ERROR) {
        return given;
    }
    FaceMesh strips;
    try {
        strips.triangles = tessellateInStrips(face, fineness);
    } catch (const Standard_Failure&) {
        return given;
    }
    if (strips.triangles->NbTriangles() == 0 || !(isMissing || strips.areaError(area) <= MAX_AREA_ERROR)) {
        return given;
    }
    journal.check("input.tessellate")
        .measured("face", id, Unit::COUNT)
        .measured("area error of OpenCascade's triangles", error, Unit::RATIO)
        .measured("area error of the strips", strips.areaError(area), Unit::RATIO)
        .drawing(face)
        .record();
    return strips;
}

}  // namespace

Solid describePart(const TopoDS_Shape& solid, Journal& journal) {
    const MassProperties properties(solid);
    const double volume = std::abs(properties.volume());
    const Fineness fineness = Fineness::ofPart(volume, properties.area());
    const TopoDS_Shape outwards = turnedOutwards(solid, properties);
    tessellate(outwards, fineness);

    const BrepDescriber describer(outwards, properties);
    std::vector<FaceMesh> meshes = describer.storedMeshes();
    for (size_t i = 0; i < meshes.size(); i++) {
        const TopoDS_Face& face = describer.face(i + 1);
        meshes[i] = withFallback(meshes[i], face, i + 1, properties.areaOf(face), fineness, journal);
    }
    Solid part = describer.describe(meshes, volume);
    for (size_t i = 0; i < meshes.size(); i++) {
        part.faces[i].probes =
            probesOf(describer.face(i + 1), meshes[i], PROBES_PER_PART * part.faces[i].area / part.area);
    }
    return part;
}

Solid describePiece(const TopoDS_Shape& solid, const MassProperties& properties) {
    const BrepDescriber describer(turnedOutwards(solid, properties), properties);
    return describer.describe(describer.storedMeshes(), std::abs(properties.volume()));
}

Solid describeSurface(const TopoDS_Shape& faces) {
    const MassProperties properties(faces);
    const BrepDescriber describer(faces, properties);
    return describer.describe(describer.storedMeshes(), 0);
}

}  // namespace thinwall
