#include "api/trim.h"

#include "common/failures.h"
#include "exchange/assembly.h"
#include "exchange/local_origin.h"
#include "exchange/readers.h"
#include "exchange/step_writer.h"
#include "trim/patch_builder.h"
#include "trim/patch_trimmer.h"

namespace thinwall {

Trim::Trim(const Body& solid, const std::vector<UntrimmedPatch>& patches, const std::vector<Partners>& partners,
           double wall, double seconds)
    : origin(solid.origin) {
    translatingFailures([&] {
        const Handle(Deadline) deadline = new Deadline(seconds);
        const Tolerances tolerances = Tolerances::of(solid.evaluator->shape());
        trimmer = std::make_unique<PatchTrimmer>(buildPatches(patches, *solid.evaluator, wall, tolerances, *deadline),
                                                 wall, tolerances, deadline);
        trimmer->splitWith(*solid.evaluator, partners);
    });
}

Trim::Trim(const std::string& path, CadFormat format, const Vec3& origin, double wall, double seconds)
    : origin(origin) {
    translatingFailures([&] {
        const TopoDS_Shape all = relativeTo(toXyz(origin), compoundOf(facesOf(readModel(path, format))));
        std::vector<TopoDS_Shape> faces;
        for (TopExp_Explorer face(all, TopAbs_FACE); face.More(); face.Next()) {
            faces.push_back(face.Current());
        }
        trimmer = std::make_unique<PatchTrimmer>(faces, wall, Tolerances::of(all), new Deadline(seconds));
        trimmer->splitForeignFaces();
    });
}

Trim::~Trim() = default;

Fragments Trim::fragments() const {
    return translatingFailures([&] { return trimmer->describe(); });
}

void Trim::keep(const std::vector<int>& faces) {
    translatingFailures([&] { trimmer->keep(faces); });
}

void Trim::writeStep(const std::string& path) const {
    translatingFailures([&] { writeProducts({{"mid-surface", trimmer->shell()}}, toXyz(origin), path); });
}

}  // namespace thinwall
