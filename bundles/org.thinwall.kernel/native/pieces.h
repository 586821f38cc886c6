// Joins cells into pieces. Neighbouring pieces share their faces.
#pragma once

#include <BOPAlgo_BuilderFace.hxx>
#include <BOPTools_AlgoTools.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepCheck_Result.hxx>
#include <BRepLib.hxx>
#include <BRep_Builder.hxx>
#include <IntTools_Context.hxx>
#include <ShapeAnalysis_Edge.hxx>
#include <ShapeFix_Edge.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <optional>
#include <tuple>

#include "cells.h"
#include "mender.h"
#include "shapes.h"
#include "whole_edges.h"

namespace thinwall {

class Joiner {
public:
    Joiner(const Cells& cells, const std::vector<int>& pieceOfCell)
        : whole(cells.whole),
          mender(cells.deadline),
          boundaries(*std::max_element(pieceOfCell.begin(), pieceOfCell.end()) + 1) {
        for (TopoDS_Compound& boundary : boundaries) {
            builder.MakeCompound(boundary);
        }
        // The parts of one face that lie between the same two pieces, or between one piece and the air.
        TopTools_IndexedMapOfShape origins;
        std::map<std::tuple<int, int, int>, TopTools_ListOfShape> patches;
        for (const std::vector<Cells::Use>& uses : cells.uses) {
            const int first = pieceOfCell.at(uses.front().cell),
                      last = uses.size() == 1 ? AIR : pieceOfCell.at(uses.back().cell);
            const TopoDS_Shape& face = first > last ? uses.front().face : uses.back().face;
            const TopoDS_Shape* origin = cells.origins.Seek(face);
            if (first != last) {
                patches[{origins.Add(origin ? *origin : face), std::max(first, last), std::min(first, last)}].Append(
                    face);
            }
        }
        for (const auto& [key, parts] : patches) {
            const auto [origin, inner, outer] = key;
            for (const TopoDS_Shape& face :
                 mender.mended(parts, TopoDS::Face(origins(origin).Oriented(TopAbs_FORWARD)))) {
                builder.Add(boundaries[inner], face);
                if (outer != AIR) {
                    builder.Add(boundaries[outer], face.Reversed());
                }
            }
        }
    }

    std::vector<TopoDS_Shape> pieces() const {
        TopoDS_Compound all;
        builder.MakeCompound(all);
        for (const TopoDS_Compound& boundary : boundaries) {
            TopTools_ListOfShape blocks;
            BOPTools_AlgoTools::MakeConnexityBlocks(boundary, TopAbs_EDGE, TopAbs_FACE, blocks);
            TopoDS_Solid solid;
            builder.MakeSolid(solid);
            for (const TopoDS_Shape& block : blocks) {
                TopoDS_Shell shell;
                builder.MakeShell(shell);
                for (TopExp_Explorer face(block, TopAbs_FACE); face.More(); face.Next()) {
                    builder.Add(shell, face.Current());
                }
                shell.Closed(BRep_Tool::IsClosed(shell));
                builder.Add(solid, shell);
            }
            builder.Add(all, solid);
        }
        std::vector<TopoDS_Shape> solids;
        const WholeEdges tidy(all, whole);
        for (TopoDS_Iterator solid(tidy.shape); solid.More(); solid.Next()) {
            solids.push_back(solid.Value());
        }
        return solids;
    }

private:
    static constexpr int AIR = -1;

    const TopoDS_Shape whole;
    BRep_Builder builder;
    Mender mender;
    std::vector<TopoDS_Compound> boundaries;
};

inline gp_XYZ centreOf(const TopoDS_Shape& shape) {
    Bnd_Box box;
    BRepBndLib::Add(shape, box, false);
    return (box.CornerMin().XYZ() + box.CornerMax().XYZ()) / 2;
}

// The middles of the edges that do not have two faces, or else of the faces that are faulty, or else of the piece.
inline std::vector<gp_XYZ> faultyPlaces(const TopoDS_Shape& piece, const BRepCheck_Analyzer& analyzer) {
    std::vector<gp_XYZ> places;
    TopTools_IndexedDataMapOfShapeListOfShape facesOf;
    TopExp::MapShapesAndAncestors(piece, TopAbs_EDGE, TopAbs_FACE, facesOf);
    for (int i = 1; i <= facesOf.Extent(); i++) {
        if (facesOf(i).Extent() != 2 && !BRep_Tool::Degenerated(TopoDS::Edge(facesOf.FindKey(i)))) {
            places.push_back(centreOf(facesOf.FindKey(i)));
        }
    }
    for (TopExp_Explorer face(piece, TopAbs_FACE); face.More(); face.Next()) {
        if (!analyzer.IsValid(face.Current())) {
            places.push_back(centreOf(face.Current()));
        }
    }
    return places.empty() ? std::vector{centreOf(piece)} : places;
}

inline bool hasStatus(const BRepCheck_Analyzer& analyzer, const TopoDS_Shape& edge, const TopoDS_Shape& face,
                      BRepCheck_Status wanted) {
    const Handle(BRepCheck_Result)& result = analyzer.Result(edge);
    return result->IsStatusOnShape(face) && result->StatusOnShape(face).Contains(wanted);
}

// Most faults of a cut are edges that stray from a face by a little more than they state, or whose curve on it ends a
// little early. Returns whether any edge was mended.
inline bool mendEdges(const TopoDS_Shape& piece, const BRepCheck_Analyzer& analyzer) {
    constexpr double MOST_STRAY = 0.02;  // millimetres
    bool mended = false;
    ShapeFix_Edge fix;
    for (TopExp_Explorer faces(piece, TopAbs_FACE); faces.More(); faces.Next()) {
        const TopoDS_Face& face = TopoDS::Face(faces.Current());
        for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More() && !analyzer.IsValid(face); edges.Next()) {
            const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
            if (hasStatus(analyzer, edge, face, BRepCheck_InvalidRange) && !BRep_Tool::IsClosed(edge, face)) {
                BRep_Builder().UpdateEdge(edge, Handle(Geom2d_Curve)(), face, 0);
                mended |= fix.FixAddPCurve(edge, face, false, BRep_Tool::Tolerance(edge));
            }
            double stray = 0;
            if (ShapeAnalysis_Edge().CheckSameParameter(edge, face, stray) && stray < MOST_STRAY) {
                BRep_Builder().UpdateEdge(edge, 1.5 * stray);
                for (TopoDS_Iterator vertex(edge); vertex.More(); vertex.Next()) {
                    BRep_Builder().UpdateVertex(TopoDS::Vertex(vertex.Value()), 1.5 * stray);
                }
                mended = true;
            }
        }
    }
    return mended;
}

// For each piece, a count and that many places. A fault that the whole had already is not laid to the cut.
inline std::vector<double> faultsOf(const std::vector<TopoDS_Shape>& pieces, const TopoDS_Shape& whole) {
    std::optional<std::vector<gp_XYZ>> known;
    std::vector<double> out;
    for (const TopoDS_Shape& piece : pieces) {
        BRepCheck_Analyzer analyzer(piece);
        if (!analyzer.IsValid() && mendEdges(piece, analyzer)) {
            analyzer.Init(piece);
        }
        std::vector<gp_XYZ> places;
        if (!analyzer.IsValid()) {
            if (!known) {
                const BRepCheck_Analyzer before(whole);
                known = before.IsValid() ? std::vector<gp_XYZ>() : faultyPlaces(whole, before);
            }
            for (const gp_XYZ& place : faultyPlaces(piece, analyzer)) {
                if (std::none_of(known->begin(), known->end(),
                                 [&](const gp_XYZ& old) { return old.IsEqual(place, 0.01); })) {
                    places.push_back(place);
                }
            }
        }
        out.push_back(static_cast<double>(places.size()));
        for (const gp_XYZ& place : places) {
            out.insert(out.end(), {place.X(), place.Y(), place.Z()});
        }
    }
    return out;
}

inline std::vector<double> describePieces(const std::vector<TopoDS_Shape>& pieces, const TopoDS_Shape& whole) {
    std::vector<Measures> bodies;
    double volume = 0;
    for (const TopoDS_Shape& piece : pieces) {
        bodies.emplace_back(piece);
        volume += bodies.back().volume();
    }

    BoundaryWriter::tessellate(compoundOf(pieces), volume, Measures(whole).area, BoundaryWriter::Role::PIECE);
    std::vector<double> out;
    for (size_t i = 0; i < pieces.size(); i++) {
        const gp_XYZ centre = bodies[i].centre();
        const BoundaryWriter writer(pieces[i], bodies[i], BoundaryWriter::Role::PIECE);
        out.insert(out.end(), {centre.X(), centre.Y(), centre.Z()});
        out.insert(out.end(), writer.out.begin(), writer.out.end());
    }
    return out;
}

}  // namespace thinwall
