#include "trim/patch_builder.h"

#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepLib.hxx>
#include <GCE2d_MakeArcOfCircle.hxx>
#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_Circle.hxx>
#include <Geom2d_Line.hxx>
#include <Geom2d_TrimmedCurve.hxx>
#include <Geom_Plane.hxx>
#include <ShapeFix_ShapeTolerance.hxx>
#include <algorithm>
#include <map>

#include "booleans/cutting_face_builder.h"
#include "common/shapes.h"
#include "trim/surface_fitter.h"

namespace thinwall {
namespace {

// In walls. Sewing widens the tolerance of two edges that lie together, but run at different speeds.
constexpr double MAX_SEWN_TOLERANCE = 0.1;
// Two UV points of an edge that are closer are taken for one.
constexpr double SAME_UV = 1e-12;

// The UV points of one edge.
using UvPolyline = std::vector<gp_Pnt2d>;

bool isClockwise(const std::vector<UvPolyline>& loop) {
    double doubledArea = 0;
    for (const UvPolyline& edge : loop) {
        for (size_t i = 1; i < edge.size(); i++) {
            doubledArea += edge[i - 1].XY() ^ edge[i].XY();
        }
    }
    return doubledArea < 0;
}

class OffsetFaceBuilder {
public:
    OffsetFaceBuilder(const FittedSurface& fitted, const Tolerances& tolerances)
        : fitted(fitted), tolerances(tolerances) {}

    TopoDS_Face build(const std::vector<OffsetLoop>& loops) {
        builder.MakeFace(face, fitted.surface, tolerances.patchEdge());
        const bool reversed = isClockwise(inUv(loops.at(0)));
        for (const OffsetLoop& loop : loops) {
            const TopoDS_Shape wire = wireThrough(inUv(loop));
            builder.Add(face, reversed ? wire.Reversed() : wire);
        }
        BRepLib::BuildCurves3d(face);
        BRepLib::SameParameter(face, tolerances.patchEdge(), true);
        return face;
    }

private:
    const FittedSurface fitted;
    const Tolerances tolerances;
    const BRep_Builder builder{};
    TopoDS_Face face;

    std::vector<UvPolyline> inUv(const OffsetLoop& loop) const {
        std::vector<UvPolyline> edges;
        for (const OffsetEdge& edge : loop.edges) {
            std::transform(edge.points.begin(), edge.points.end(), std::back_inserter(edges.emplace_back()),
                           fitted.uvOf);
        }
        return edges;
    }

    gp_Pnt pointAt(const gp_Pnt2d& uv) const { return fitted.surface->Value(uv.X(), uv.Y()); }

    // Whether it is a single point in space, as at a pole.
    bool isDegenerated(const UvPolyline& edge) const {
        const gp_Pnt middle = pointAt((edge.front().XY() + edge[1].XY()) / 2);
        return pointAt(edge.front()).IsEqual(middle, tolerances.patchEdge()) &&
               pointAt(edge.back()).IsEqual(middle, tolerances.patchEdge());
    }

    TopoDS_Wire wireThrough(const std::vector<UvPolyline>& loop) const {
        std::vector<TopoDS_Vertex> corners(loop.size());
        for (size_t i = 0; i < loop.size(); i++) {
            builder.MakeVertex(corners[i], pointAt(loop[i].front()), tolerances.patchVertex());
        }
        for (size_t i = 0; i < loop.size(); i++) {
            if (isDegenerated(loop[i])) {
                corners[(i + 1) % loop.size()] = corners[i];
            }
        }
        TopoDS_Wire wire;
        builder.MakeWire(wire);
        for (size_t i = 0; i < loop.size(); i++) {
            const Handle(Geom2d_Curve) pcurve = pcurveThrough(loop[i]);
            TopoDS_Edge edge;
            builder.MakeEdge(edge);
            builder.UpdateEdge(edge, pcurve, face, tolerances.patchEdge());
            builder.Add(edge, corners[i].Oriented(TopAbs_FORWARD));
            builder.Add(edge, corners[(i + 1) % loop.size()].Oriented(TopAbs_REVERSED));
            builder.Range(edge, pcurve->FirstParameter(), pcurve->LastParameter());
            builder.Degenerated(edge, isDegenerated(loop[i]));
            builder.Add(wire, edge);
        }
        wire.Closed(true);
        return wire;
    }

    // A line, else an arc in a plane, else a spline.
    Handle(Geom2d_Curve) pcurveThrough(const UvPolyline& edge) const {
        if (edge.size() == 2) {
            return new Geom2d_TrimmedCurve(new Geom2d_Line(edge[0], gp_Dir2d(gp_Vec2d(edge[0], edge[1]))), 0,
                                           edge[0].Distance(edge[1]));
        }
        const GCE2d_MakeArcOfCircle arc(edge.front(), edge[edge.size() / 2], edge.back());
        if (arc.IsDone() && fitted.surface->IsKind(STANDARD_TYPE(Geom_Plane))) {
            const gp_Circ2d circle = Handle(Geom2d_Circle)::DownCast(arc.Value()->BasisCurve())->Circ2d();
            if (std::all_of(edge.begin(), edge.end(),
                            [&](const gp_Pnt2d& uv) { return circle.Distance(uv) < tolerances.patchArc(); })) {
                return arc.Value().get();
            }
        }
        const Handle(TColgp_HArray1OfPnt2d) points = new TColgp_HArray1OfPnt2d(1, static_cast<int>(edge.size()));
        std::copy(edge.begin(), edge.end(), points->begin());
        Geom2dAPI_Interpolate spline(points, false, SAME_UV);
        spline.Perform();
        return spline.Curve().get();
    }
};

TopoDS_Shape buildOffsetFace(const OffsetFace& face, const ShapeEvaluator& solid, const Tolerances& tolerances) {
    return OffsetFaceBuilder(fitSurface(face, solid.face(face.baseFace).surface(), tolerances), tolerances)
        .build(face.loops);
}

TopoDS_Shape buildOrNull(const UntrimmedPatch& patch, const ShapeEvaluator& solid, const Tolerances& tolerances) {
    try {
        const TopoDS_Shape face = patch.isRibbon ? buildCuttingFace(patch.ribbon, tolerances)
                                                 : buildOffsetFace(patch.offset, solid, tolerances);
        return BRepCheck_Analyzer(face, false).IsValid() ? face : TopoDS_Shape();
    } catch (const Standard_Failure&) {
        return {};
    }
}

}  // namespace

std::vector<TopoDS_Shape> buildPatches(const std::vector<UntrimmedPatch>& patches, const ShapeEvaluator& solid,
                                       double wall, const Tolerances& tolerances, Deadline& deadline) {
    std::map<int, Handle(BRepBuilderAPI_Sewing)> groups;
    std::vector<TopoDS_Shape> faces;
    for (const UntrimmedPatch& patch : patches) {
        groups.try_emplace(patch.group, new BRepBuilderAPI_Sewing(patch.gap));
        faces.push_back(buildOrNull(patch, solid, tolerances));
        if (!faces.back().IsNull()) {
            groups[patch.group]->Add(faces.back());
        }
    }
    for (const auto& [group, sewing] : groups) {
        deadline.run(*sewing);
    }
    for (size_t i = 0; i < faces.size(); i++) {
        if (!faces[i].IsNull()) {
            faces[i] = groups[patches[i].group]->ModifiedSubShape(faces[i]);
        }
        if (!faces[i].IsNull()) {
            ShapeFix_ShapeTolerance().LimitTolerance(faces[i], 0, MAX_SEWN_TOLERANCE * wall);
        }
    }
    return faces;
}

}  // namespace thinwall
