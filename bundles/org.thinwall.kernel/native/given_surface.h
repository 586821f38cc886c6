// Takes the faces of a model as one mid-surface, whether they enclose a space or not.
#pragma once

#include "fragments.h"
#include "solids.h"

namespace thinwall {

// The faces split each other, so that three may share an edge. Each fragment has the name of its face.
inline Model asSurface(const Model& loose) {
    const TopTools_ListOfShape faces = placedFaces(loose, TopAbs_SOLID);
    if (faces.IsEmpty()) {
        throw std::runtime_error(placedFaces(loose, TopAbs_SHAPE).IsEmpty()
                                     ? loose.triangleSets > 0 ? ONLY_TRIANGLES : "it holds no face"
                                     : "it holds a solid and no surface, and a solid has its own thickness");
    }
    const std::vector<TopoDS_Shape> given(faces.begin(), faces.end());
    const Fragments joined(faces, 0, new Deadline(std::numeric_limits<double>::infinity()));
    TDF_LabelSequence roots;
    loose.shapes()->GetFreeShapes(roots);
    const std::string name = nameOf(roots.First());
    Model model;
    model.unit = loose.unit;
    NamedSolid surface{name, joined.shape, model.add(joined.shape, name), joined.shape, {gp_Trsf()}};
    surface.midsurface = true;
    for (const int blank : joined.blanks()) {
        surface.faceNames.push_back(loose.nameOf(given[blank]));
    }
    model.solids.push_back(surface);
    return model;
}

// Its wall is not known here, and is taken to be a hundredth of its size.
inline std::vector<double> describeSurface(const TopoDS_Shape& surface) {
    const double area = Measures(surface).area;
    return Fragments::describe(surface, std::sqrt(area) / 100, area);
}

}  // namespace thinwall
