#include "repair/sewing.h"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <ShapeFix_Solid.hxx>
#include <limits>
#include <sstream>

#include "common/shapes.h"
#include "common/tolerances.h"

namespace thinwall {
namespace {

// No gap that is wider than this fraction of the diagonal is closed.
constexpr double MAX_RELATIVE_GAP = 2e-3;

TopoDS_Shape freeEdgesOf(const BRepBuilderAPI_Sewing& sewing) {
    std::vector<TopoDS_Shape> edges;
    for (int i = 1; i <= sewing.NbFreeEdges(); i++) {
        edges.push_back(sewing.FreeEdge(i));
    }
    return compoundOf(edges);
}

// The fix turns each closed shell outwards, and makes a void of one that lies within another.
void sortShells(const TopoDS_Shape& shape, Sewn& sewn) {
    BRep_Builder builder;
    TopoDS_Solid closed;
    builder.MakeSolid(closed);
    for (TopExp_Explorer shell(shape, TopAbs_SHELL); shell.More(); shell.Next()) {
        if (hasFreeEdge(shell.Current())) {
            sewn.open.push_back(shell.Current());
        } else {
            builder.Add(closed, shell.Current());
        }
    }
    for (TopExp_Explorer face(shape, TopAbs_FACE, TopAbs_SHELL); face.More(); face.Next()) {
        sewn.open.push_back(face.Current());
    }
    if (closed.NbChildren() > 0) {
        ShapeFix_Solid fix(closed);
        fix.Perform();
        for (TopExp_Explorer solid(fix.Shape(), TopAbs_SOLID); solid.More(); solid.Next()) {
            sewn.solids.push_back(solid.Current());
        }
    }
}

}  // namespace

std::string Sewn::remarkOn(const TopoDS_Shape& shape) const {
    std::ostringstream text;
    text << countOf(shape, TopAbs_FACE) << " faces were sewn together, across gaps of up to " << tolerance << " mm";
    return text.str();
}

Sewn sew(const TopoDS_Shape& faces) {
    const double diagonal = std::sqrt(boxOf(faces).SquareExtent());
    Sewn sewn;
    int fewest = std::numeric_limits<int>::max();
    TopoDS_Shape best;
    for (const double gap : Tolerances(diagonal).sewingGaps()) {
        if (fewest == 0 || (!best.IsNull() && gap >= MAX_RELATIVE_GAP * diagonal)) {
            break;
        }
        BRepBuilderAPI_Sewing sewing(gap);
        sewing.Add(BRepBuilderAPI_Copy(faces).Shape());
        sewing.Perform();
        sewn.journal.check("input.sew")
            .measured("tolerance", gap, Unit::MILLIMETRES)
            .atMost("free edges left", sewing.NbFreeEdges(), 0, Unit::COUNT)
            .drawing(freeEdgesOf(sewing))
            .record();
        if (sewing.NbFreeEdges() < fewest && !sewing.SewedShape().IsNull()) {
            fewest = sewing.NbFreeEdges();
            best = sewing.SewedShape();
            sewn.tolerance = gap;
        }
    }
    sortShells(best.IsNull() ? faces : best, sewn);
    return sewn;
}

bool hasFreeEdge(const TopoDS_Shape& shape) {
    Ancestors facesAt;  // A seam has its face twice.
    TopExp::MapShapesAndAncestors(shape, TopAbs_EDGE, TopAbs_FACE, facesAt);
    for (int i = 1; i <= facesAt.Extent(); i++) {
        if (facesAt(i).Extent() == 1 && isBoundary(facesAt.FindKey(i)) &&
            !BRep_Tool::Degenerated(TopoDS::Edge(facesAt.FindKey(i)))) {
            return true;
        }
    }
    return false;
}

}  // namespace thinwall
