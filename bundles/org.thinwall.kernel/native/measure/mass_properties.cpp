#include "measure/mass_properties.h"

#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2d_Line.hxx>
#include <GeomAdaptor_Surface.hxx>

#include "common/shapes.h"
#include "measure/quadrature.h"

namespace thinwall {
namespace {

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
            sum.add(refine(borders[i], rough[i], RELATIVE_ERROR * guess.size()), 1);
        }
        return sum;
    }

private:
    static constexpr double RELATIVE_ERROR = 1e-5;

    // A pcurve, with the face to its left from one parameter to the other.
    struct Border {
        const FaceIntegral* face;
        Geom2dAdaptor_Curve pcurve;
        double from, to;

        Moments operator()(double parameter) const {
            gp_Pnt2d uv;
            gp_Vec2d velocity;
            pcurve.D1(parameter, uv, velocity);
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
            double first, last;
            const Handle(Geom2d_Curve) pcurve =
                BRep_Tool::CurveOnSurface(TopoDS::Edge(edge.Current()), face, first, last);
            if (pcurve && isBoundary(edge.Current())) {
                borders.push_back(edge.Current().Orientation() == TopAbs_FORWARD ? Border{this, pcurve, first, last}
                                                                                 : Border{this, pcurve, last, first});
            }
        }
        if (face.NbChildren() == 0) {
            startU = surface.FirstUParameter();
            const Handle(Geom2d_Curve) end = new Geom2d_Line(gp_Pnt2d(surface.LastUParameter(), 0), gp_Dir2d(0, 1));
            borders.push_back({this, end, surface.FirstVParameter(), surface.LastVParameter()});
        } else if (!borders.empty()) {
            startU = borders.front().pcurve.Value(borders.front().from).X();
        }
    }

    Moments lineTo(const gp_Pnt2d& end) const {
        const auto element = [&](double u) {
            gp_Pnt point;
            gp_Vec du, dv;
            surface.D1(u, end.Y(), point, du, dv);
            const gp_XYZ position = point.XYZ() - origin, normal = (reversed ? dv ^ du : du ^ dv).XYZ();
            const double area = normal.Modulus(), flux = position * normal;
            return Moments{area, flux / 3, normal, position * area, position * (flux / 4)};
        };
        const Estimate<Moments> rough = estimate(element, startU, end.X());
        return refine(element, rough, RELATIVE_ERROR * rough.value.size());
    }
};

// The nearer the origin, the less the gaps between faces count.
gp_XYZ meanOfVertices(const TopoDS_Shape& shape) {
    gp_XYZ sum;
    int count = 0;
    for (TopExp_Explorer vertex(shape, TopAbs_VERTEX); vertex.More(); vertex.Next(), count++) {
        sum += BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current())).XYZ();
    }
    return sum / std::max(count, 1);
}

}  // namespace

Moments momentsOf(const TopoDS_Face& face, const gp_XYZ& origin) { return FaceIntegral(face, origin).moments(); }

MassProperties::MassProperties(const TopoDS_Shape& shape) : origin(meanOfVertices(shape)) {
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        const Moments moments = momentsOf(TopoDS::Face(face.Current()), origin);
        faces.Bind(face.Current(), moments);
        totalArea += std::abs(moments.area);
        whole.add(moments, isBoundary(face.Current()) ? 1 : 0);
    }
}

}  // namespace thinwall
