// Sews surfaces into solids.
#pragma once

#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <ShapeFix_Solid.hxx>
#include <sstream>

#include "boundary.h"
#include "journal.h"
#include "shapes.h"

namespace thinwall {

inline bool hasFreeEdge(const TopoDS_Shape& shape) {
    TopTools_IndexedDataMapOfShapeListOfShape facesOf;
    TopExp::MapShapesAndAncestors(shape, TopAbs_EDGE, TopAbs_FACE, facesOf);
    for (int i = 1; i <= facesOf.Extent(); i++) {
        if (facesOf(i).Extent() == 1 && bounds(facesOf.FindKey(i)) &&
            !BRep_Tool::Degenerated(TopoDS::Edge(facesOf.FindKey(i)))) {
            return true;
        }
    }
    return false;
}

// Faces that are sewn with the finest tolerance that closes the most.
class Sewn {
public:
    explicit Sewn(const TopoDS_Shape& faces) {
        Bnd_Box box;
        BRepBndLib::Add(faces, box, false);
        int fewest = std::numeric_limits<int>::max();
        TopoDS_Shape best;
        for (const double gap : {1e-4, 1e-3, 1e-2, 1e-1}) {
            if (fewest > 0 && (best.IsNull() || gap < WIDEST * std::sqrt(box.SquareExtent()))) {
                BRepBuilderAPI_Sewing sewing(gap);
                sewing.Add(BRepBuilderAPI_Copy(faces).Shape());
                sewing.Perform();
                journal.check("input.sew")
                    .measured("tolerance", gap, Journal::MILLIMETRES)
                    .atMost("free edges left", sewing.NbFreeEdges(), 0, Journal::COUNT)
                    .drawing(freeEdgesOf(sewing))
                    .record();
                if (sewing.NbFreeEdges() < fewest && !sewing.SewedShape().IsNull()) {
                    fewest = sewing.NbFreeEdges();
                    best = sewing.SewedShape();
                    tolerance = gap;
                }
            }
        }
        sort(best.IsNull() ? faces : best);
    }

    std::string remark(const TopoDS_Shape& shape) const {
        std::ostringstream text;
        text << countOf(shape, TopAbs_FACE) << " faces were sewn together, across gaps of up to " << tolerance
             << " mm\n";
        return text.str();
    }

    std::vector<TopoDS_Shape> solids;
    std::vector<TopoDS_Shape> open;
    Journal journal;

private:
    // No gap that is wider than this share of the diagonal is closed.
    static constexpr double WIDEST = 2e-3;
    double tolerance = 0;

    static TopoDS_Shape freeEdgesOf(const BRepBuilderAPI_Sewing& sewing) {
        std::vector<TopoDS_Shape> edges;
        for (int i = 1; i <= sewing.NbFreeEdges(); i++) {
            edges.push_back(sewing.FreeEdge(i));
        }
        return compoundOf(edges);
    }

    // The fix turns each closed shell outwards, and makes a void of one that lies within another.
    void sort(const TopoDS_Shape& sewn) {
        BRep_Builder builder;
        TopoDS_Solid all;
        builder.MakeSolid(all);
        for (TopExp_Explorer shell(sewn, TopAbs_SHELL); shell.More(); shell.Next()) {
            hasFreeEdge(shell.Current()) ? open.push_back(shell.Current()) : builder.Add(all, shell.Current());
        }
        for (TopExp_Explorer face(sewn, TopAbs_FACE, TopAbs_SHELL); face.More(); face.Next()) {
            open.push_back(face.Current());
        }
        if (all.NbChildren() > 0) {
            ShapeFix_Solid fix(all);
            fix.Perform();
            for (TopExp_Explorer solid(fix.Shape(), TopAbs_SOLID); solid.More(); solid.Next()) {
                solids.push_back(solid.Current());
            }
        }
    }
};

}  // namespace thinwall
