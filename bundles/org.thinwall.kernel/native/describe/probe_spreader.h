// Spreads points evenly over a tessellated face.
#pragma once

#include <Poly_Triangulation.hxx>
#include <vector>

namespace thinwall {

// The UV points of probes that each stand for the same area; none if the face has no area. They lie on lines of equal
// v, and do not depend on how the face was divided into triangles.
std::vector<gp_XY> spreadProbes(const Poly_Triangulation& mesh, int count);

}  // namespace thinwall
