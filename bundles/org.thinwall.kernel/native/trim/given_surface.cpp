#include "trim/given_surface.h"

#include <stdexcept>

#include "describe/brep_describer.h"
#include "exchange/assembly.h"
#include "trim/patch_trimmer.h"

namespace thinwall {

Model asMidsurface(const Model& loose) {
    const std::vector<TopoDS_Shape> faces = looseFacesOf(loose);
    if (faces.empty()) {
        throw std::runtime_error(distinctSolidsOf(loose).empty()
                                     ? loose.causeOfEmptiness("it holds no face")
                                     : "it holds a solid and no surface, and a solid has its own thickness");
    }
    PatchTrimmer trimmer(faces, 0, Tolerances::of(compoundOf(faces)), new Deadline(HUGE_VAL));
    trimmer.splitForeignFaces();
    Model model;
    model.unit = loose.unit;
    ModelSolid& surface = model.addSolid(trimmer.shell(), loose.nameOfFirstRoot());
    surface.midsurface = true;
    for (const int patch : trimmer.patchesOfFaces()) {
        surface.faceNames.push_back(loose.nameOf(faces[patch]));
    }
    return model;
}

Solid describeMidsurface(const TopoDS_Shape& surface) {
    constexpr double SIZE_IN_WALLS = 100;
    const double area = MassProperties(surface).area();
    tessellateMidsurface(surface, std::sqrt(area) / SIZE_IN_WALLS, area);
    return describeSurface(surface);
}

}  // namespace thinwall
