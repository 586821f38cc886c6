#include "api/cad_file.h"

#include "common/failures.h"
#include "common/shapes.h"
#include "describe/brep_describer.h"
#include "exchange/local_origin.h"
#include "exchange/readers.h"
#include "exchange/step_annotator.h"
#include "repair/fusion.h"
#include "repair/solid_repair.h"
#include "trim/given_surface.h"

namespace thinwall {
namespace {

Model interpreted(const Model& model, Reading reading) {
    switch (reading) {
        case Reading::FUSED_SOLIDS:
            return withFusedSolids(withSolids(model));
        case Reading::MIDSURFACE:
            return asMidsurface(model);
        default:
            return withSolids(model);
    }
}

// The first time, it adds what that has taken to the repairs.
Solid describe(ModelSolid& solid) {
    if (solid.midsurface) {
        return describeMidsurface(solid.shape);
    }
    Journal fallbacks;
    Solid described = describePart(solid.shape, fallbacks);
    if (!solid.tessellated && !fallbacks.decisions().empty()) {
        solid.journal.add(fallbacks, translation(solid.origin));
        solid.repairs.push_back("faces that OpenCascade could not tessellate were cut into strips: " +
                                std::to_string(fallbacks.decisions().size()));
    }
    solid.tessellated = true;
    return described;
}

std::vector<double> matrixRowsOf(const std::vector<gp_Trsf>& placements) {
    std::vector<double> values;
    for (const gp_Trsf& placement : placements) {
        for (int row = 1; row <= 3; row++) {
            for (int column = 1; column <= 4; column++) {
                values.push_back(placement.Value(row, column));
            }
        }
    }
    return values;
}

}  // namespace

CadFile::CadFile(const std::string& path, CadFormat format, Reading reading)
    : model(
          translatingFailures([&] { return std::make_unique<Model>(interpreted(readModel(path, format), reading)); })) {
}

CadFile::~CadFile() = default;

int CadFile::solidCount() const { return static_cast<int>(model->solids.size()); }

Box CadFile::box(int solid) const {
    const Bnd_Box box = translatingFailures([&] { return boxOf(model->solids.at(solid).shape); });
    return box.IsVoid() || box.IsOpen() ? Box() : Box{toVec3(box.CornerMin().XYZ()), toVec3(box.CornerMax().XYZ())};
}

void CadFile::setOrigin(int solid, const Vec3& origin) {
    ModelSolid& moved = model->solids.at(solid);
    moved.origin = toXyz(origin);
    moved.shape = translatingFailures([&] { return relativeTo(moved.origin, moved.shape); });
}

Part CadFile::part(int solid) {
    ModelSolid& read = model->solids.at(solid);
    Solid described = translatingFailures([&] { return describe(read); });
    return {read.name, std::move(described), read.faceNames, read.repairs, read.open, matrixRowsOf(read.placements)};
}

std::vector<Decision> CadFile::journal(int solid) {
    ModelSolid& read = model->solids.at(solid);
    if (!read.tessellated) {
        part(solid);  // Tessellating takes the last of the decisions.
    }
    Journal local;
    local.add(read.journal, translation(read.origin.Reversed()));
    return local.decisions();
}

void CadFile::annotate(const std::vector<FaceStyle>& styles, const std::string& path) {
    translatingFailures([&] { writeAnnotated(*model, styles, path); });
}

}  // namespace thinwall
