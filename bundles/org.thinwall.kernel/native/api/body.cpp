#include "api/body.h"

#include <BRepTools.hxx>

#include "api/split.h"
#include "common/failures.h"
#include "exchange/model.h"
#include "split/split_state.h"
#include "trim/patch_trimmer.h"

namespace thinwall {
namespace {

TopoDS_Shape turnedOutwards(const ModelSolid& solid) {
    return !solid.midsurface && MassProperties(solid.shape).volume() < 0 ? solid.shape.Reversed() : solid.shape;
}

}  // namespace

Body::Body(const CadFile& file, int solid) {
    const ModelSolid& read = file.model->solids.at(solid);
    evaluator = translatingFailures([&] { return std::make_unique<ShapeEvaluator>(turnedOutwards(read)); });
    origin = toVec3(read.origin);
}

Body::Body(Split& split)
    : evaluator(
          translatingFailures([&] { return std::make_unique<ShapeEvaluator>(compoundOf(split.state->solids())); })) {}

Body::Body(const Trim& trim)
    : evaluator(translatingFailures([&] { return std::make_unique<ShapeEvaluator>(trim.trimmer->shell()); })) {}

Body::~Body() = default;

Topology Body::topology() const {
    return translatingFailures([&] { return evaluator->topology(); });
}

void Body::evaluateSurface(int face, double u, double v, SurfacePoint& result) const {
    result = translatingFailures([&] { return evaluator->face(face).evaluate(u, v); });
}

void Body::projectOnSurface(int face, double x, double y, double z, double guessU, double guessV, Uv& result) const {
    result = translatingFailures([&] { return evaluator->face(face).project({x, y, z}, {guessU, guessV}); });
}

void Body::evaluatePcurve(int face, int coedge, double parameter, Uv& result) const {
    result = translatingFailures([&] { return evaluator->face(face).evaluatePcurve(coedge, parameter); });
}

void Body::evaluateCurve(int edge, double parameter, Vec3& result) const {
    result = translatingFailures([&] { return toVec3(evaluator->evaluateCurve(edge, parameter).XYZ()); });
}

double Body::projectOnCurve(int edge, double x, double y, double z) const {
    return translatingFailures([&] { return evaluator->projectOnCurve(edge, {x, y, z}); });
}

void Body::writeBrep(const std::string& path) const {
    translatingFailures([&] {
        // Gmsh may have an older OpenCascade, and needs no triangles.
        if (!BRepTools::Write(evaluator->shape(), path.c_str(), false, false, TopTools_FormatVersion_VERSION_1)) {
            throw std::runtime_error("its shape could not be written to " + path);
        }
    });
}

}  // namespace thinwall
