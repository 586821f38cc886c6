// Every length below which the kernel takes two things for one, or up to which it repairs a shape.
#pragma once

#include <TopoDS_Shape.hxx>
#include <array>

namespace thinwall {

// The figures are millimetres, for a part whose diagonal is from 10 mm to 1 m. CAD systems model all such parts to
// one absolute precision, so the gaps in their files do not grow with the part. Below and above that range the
// tolerances are in proportion to the diagonal. None is finer than OpenCascade's own, Precision::Confusion().
class Tolerances {
public:
    explicit Tolerances(double diagonal);
    static Tolerances of(const TopoDS_Shape& part);

    // What mere arithmetic may put between two equal points.
    double rounding() const { return scaled(1e-6); }

    // Reading: the last step in projecting a point, what a pcurve may stray by, and how far its edge may lie off the
    // face.
    double projectionStep() const { return scaled(1e-7); }
    double pcurveSlack() const { return scaled(1e-5); }
    double maxPcurveGap() const { return scaled(2e-3); }

    // Repairing: what is tried in turn, and the widest tolerance that healing may give a vertex.
    std::array<double, 4> sewingGaps() const { return {scaled(1e-4), scaled(1e-3), scaled(1e-2), scaled(1e-1)}; }
    std::array<double, 3> healingPrecisions() const { return {scaled(1e-7), scaled(1e-4), scaled(1e-2)}; }
    double maxHealedTolerance() const { return scaled(0.1); }

    // Booleans: what lies closer together coincides, among our own faces and among those of another program.
    double fuzzy() const { return scaled(1e-4); }
    double foreignFuzzy() const { return scaled(5e-3); }
    // Two solids that lie closer together touch, and can be fused.
    double contactGap() const { return scaled(1e-3); }
    // How far a Boolean moves a vertex of the part.
    double vertexDrift() const { return 2 * fuzzy(); }
    // More than a Boolean adds to the tolerance of a vertex. A face further from every cutting face is left out of it.
    double booleanReach() const { return scaled(0.1); }
    // Two shapes that stay further apart than this and their own tolerances are not intersected.
    double clearance() const { return scaled(0.01); }
    // The grid that stands for a face in that test is refined until it sags no more than this.
    double envelopeSag() const { return scaled(0.02); }
    // How far a cut may leave an edge from its faces.
    double maxEdgeDeviation() const { return scaled(0.02); }
    // A ray of this length leaves any part.
    double rayLength() const { return scaled(1e7); }

    // Mid-surfaces: the tolerances of a new patch, and how closely its edge must follow an arc to become one.
    double patchEdge() const { return scaled(1e-5); }
    double patchVertex() const { return 10 * patchEdge(); }
    double patchArc() const { return 100 * patchEdge(); }

private:
    double scale;

    double scaled(double millimetres) const;
};

}  // namespace thinwall
