// Areas, volumes and their centres. On free-form faces OpenCascade's own integration is some per cent off at a fixed
// order, and takes longer than reading the file when it adapts.
#pragma once

#include <BRep_Tool.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2d_Line.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <NCollection_DataMap.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_ShapeMapHasher.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Face.hxx>
#include <vector>

#include "quadrature.h"

namespace thinwall {

// Integrals over a surface. The volume is that of the cone from the origin, by the divergence theorem.
struct Moments {
    double area = 0, volume = 0;
    gp_XYZ vectorArea, areaMoment, volumeMoment;

    static Moments ofElement(const gp_XYZ& point, const gp_XYZ& normal) {
        const double area = normal.Modulus(), flux = point * normal;
        return {area, flux / 3, normal, point * area, point * (flux / 4)};
    }

    void add(const Moments& other, double weight) {
        area += weight * other.area;
        volume += weight * other.volume;
        vectorArea += weight * other.vectorArea;
        areaMoment += weight * other.areaMoment;
        volumeMoment += weight * other.volumeMoment;
    }

    double size() const { return std::abs(area) + vectorArea.Modulus(); }
};

// Green's theorem turns the integral over a trimmed face into one along its edges, of integrals along lines of equal v.
class FaceIntegral {
public:
    FaceIntegral(const TopoDS_Face& face, const gp_XYZ& origin)
        : origin(origin), reversed(face.Orientation() == TopAbs_REVERSED) {
        if (const Handle(Geom_Surface) placed = BRep_Tool::Surface(face)) {
            surface.Load(placed);
            collectBorders(TopoDS::Face(face.Oriented(TopAbs_FORWARD)));
        }
    }

    Moments moments() const {
        std::vector<Estimate<Moments>> rough;
        Moments guess, sum;
        for (const Border& border : borders) {
            rough.push_back(estimate(border, border.from, border.to));
            guess.add(rough.back().value, 1);
        }
        for (size_t i = 0; i < borders.size(); i++) {
            sum.add(refine(borders[i], rough[i], TOLERANCE * guess.size()), 1);
        }
        return sum;
    }

private:
    // A share of the area. On analytic faces the true error is far less.
    static constexpr double TOLERANCE = 1e-5;

    // An edge in parameter space, with the face to its left from one end to the other.
    struct Border {
        const FaceIntegral* face;
        Geom2dAdaptor_Curve trace;
        double from, to;

        Moments operator()(double t) const {
            gp_Pnt2d uv;
            gp_Vec2d velocity;
            trace.D1(t, uv, velocity);
            Moments strip;
            if (velocity.Y() != 0 && uv.X() != face->startU) {
                strip.add(face->lineTo(uv), velocity.Y());
            }
            return strip;
        }
    };

    const gp_XYZ origin;
    const bool reversed;
    GeomAdaptor_Surface surface;
    std::vector<Border> borders;
    double startU = 0;

    void collectBorders(const TopoDS_Face& face) {
        for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
            const TopAbs_Orientation sense = edge.Current().Orientation();
            double first, last;
            const Handle(Geom2d_Curve) trace =
                BRep_Tool::CurveOnSurface(TopoDS::Edge(edge.Current()), face, first, last);
            if (trace && (sense == TopAbs_FORWARD || sense == TopAbs_REVERSED)) {
                borders.push_back(sense == TopAbs_FORWARD ? Border{this, trace, first, last}
                                                          : Border{this, trace, last, first});
            }
        }
        if (face.NbChildren() == 0) {
            startU = surface.FirstUParameter();
            const Handle(Geom2d_Curve) end = new Geom2d_Line({surface.LastUParameter(), 0}, {0, 1});
            borders.push_back({this, end, surface.FirstVParameter(), surface.LastVParameter()});
        } else if (!borders.empty()) {
            startU = borders.front().trace.Value(borders.front().from).X();
        }
    }

    Moments lineTo(const gp_Pnt2d& end) const {
        const auto element = [&](double u) {
            gp_Pnt point;
            gp_Vec alongU, alongV;
            surface.D1(u, end.Y(), point, alongU, alongV);
            return Moments::ofElement(point.XYZ() - origin, (reversed ? alongV ^ alongU : alongU ^ alongV).XYZ());
        };
        const Estimate<Moments> rough = estimate(element, startU, end.X());
        return refine(element, rough, TOLERANCE * rough.value.size());
    }
};

// The measures of a face, or of all faces of a shape. The volume is negative if they face inwards.
class Measures {
public:
    explicit Measures(const TopoDS_Shape& shape) : origin(amidVertices(shape)) {
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            const Moments moments = FaceIntegral(TopoDS::Face(face.Current()), origin).moments();
            const TopAbs_Orientation sense = face.Current().Orientation();
            faces.Bind(face.Current(), moments);
            area += std::abs(moments.area);
            whole.add(moments, sense == TopAbs_FORWARD || sense == TopAbs_REVERSED);
        }
    }

    double area = 0;

    double volume() const { return whole.volume; }
    gp_XYZ centre() const { return centreOf(whole.volumeMoment, whole.volume); }
    double areaOf(const TopoDS_Shape& face) const { return std::abs(faces(face).area); }
    gp_XYZ centreOf(const TopoDS_Shape& face) const { return centreOf(faces(face).areaMoment, faces(face).area); }

private:
    gp_XYZ origin;
    Moments whole;
    NCollection_DataMap<TopoDS_Shape, Moments, TopTools_ShapeMapHasher> faces;

    // The nearer the origin, the less the gaps between faces count.
    static gp_XYZ amidVertices(const TopoDS_Shape& shape) {
        gp_XYZ sum;
        int count = 0;
        for (TopExp_Explorer vertex(shape, TopAbs_VERTEX); vertex.More(); vertex.Next(), count++) {
            sum += BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current())).XYZ();
        }
        return sum / std::max(count, 1);
    }

    gp_XYZ centreOf(const gp_XYZ& moment, double size) const { return size == 0 ? origin : origin + moment / size; }
};

}  // namespace thinwall
