// Joins cells into pieces, and makes solids of those. Neighbouring pieces share their faces.
#pragma once

#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <map>
#include <tuple>

#include "face_table.h"
#include "mender.h"
#include "whole_edges.h"

namespace thinwall {

// Drops the faces within a piece, and takes away the marks that they leave on its other faces and edges.
class CellJoiner {
public:
    CellJoiner(const FaceTable& cells, const std::vector<int>& pieceOfCell, const Handle(Deadline) & deadline)
        : pieces{cells.part, {}, *std::max_element(pieceOfCell.begin(), pieceOfCell.end()) + 1},
          mender(deadline),
          before(cells.before) {
        TopTools_IndexedMapOfShape origins;
        std::map<std::tuple<int, int, int>, Patch> patches;
        for (Facet facet : cells.facets) {
            const std::pair<int, int> between = std::minmax(facet.sides[INNER], facet.sides[OUTER]);
            for (int& side : facet.sides) {
                side = side == AIR ? AIR : pieceOfCell.at(side);
            }
            const auto [low, high] = std::minmax(facet.sides[INNER], facet.sides[OUTER]);
            if (low != high) {
                Patch& patch = patches[{origins.Add(facet.origin), high, low}];
                patch.merged |= !patch.parts.empty() && patch.cells != between;
                patch.cells = between;
                patch.parts.push_back(facet);
            }
        }
        for (const auto& [key, patch] : patches) {
            mend(patch, std::get<1>(key), std::get<2>(key));
        }
        joinEdges();
    }

    FaceTable pieces;

private:
    // The parts of one face that lie between the same two pieces, or between one piece and the air.
    struct Patch {
        std::vector<Facet> parts;
        std::pair<int, int> cells;
        bool merged = false;  // not all parts lay between the same two cells
    };

    const Mender mender;
    std::vector<TopoDS_Shape> before;  // the faces that the changed ones replace

    void mend(const Patch& patch, int inner, int outer) {
        if (!patch.merged &&
            std::none_of(patch.parts.begin(), patch.parts.end(), [](const Facet& part) { return part.changed; })) {
            pieces.facets.insert(pieces.facets.end(), patch.parts.begin(), patch.parts.end());
            return;
        }
        for (const std::vector<Facet>& block : connected(patch.parts)) {
            TopTools_ListOfShape parts;
            for (const Facet& part : block) {
                parts.Append(part.seenFrom(part.sides[INNER] == inner ? INNER : OUTER));
            }
            const TopoDS_Face& origin = block.front().origin;
            const TopTools_ListOfShape faces = mender.mended(parts, TopoDS::Face(origin.Oriented(TopAbs_FORWARD)));
            if (faces.First().IsSame(parts.First())) {
                pieces.facets.insert(pieces.facets.end(), block.begin(), block.end());
                continue;
            }
            for (const Facet& part : block) {
                if (!part.changed) {
                    before.push_back(part.face);
                }
            }
            for (const TopoDS_Shape& face : faces) {
                pieces.facets.push_back(Facet::made(face, origin, inner, outer));
            }
        }
    }

    static std::vector<std::vector<Facet>> connected(const std::vector<Facet>& parts) {
        DisjointSets sets(parts.size());
        TopTools_DataMapOfShapeInteger firstUser;
        for (size_t i = 0; i < parts.size() && parts.size() > 1; i++) {
            for (TopExp_Explorer edge(parts[i].face, TopAbs_EDGE); edge.More(); edge.Next()) {
                if (const int* other = firstUser.Seek(edge.Current())) {
                    sets.join(*other, i);
                } else {
                    firstUser.Bind(edge.Current(), i);
                }
            }
        }
        std::vector<std::vector<Facet>> blocks;
        std::map<int, size_t> blockOf;
        for (size_t i = 0; i < parts.size(); i++) {
            const size_t block = blockOf.emplace(sets.find(i), blocks.size()).first->second;
            blocks.resize(blockOf.size());
            blocks[block].push_back(parts[i]);
        }
        return blocks;
    }

    // Every face at a new vertex is a changed one, so those faces alone tell whether the vertex is needed.
    void joinEdges() {
        std::vector<TopoDS_Shape> faces;
        for (const Facet& facet : pieces.facets) {
            if (facet.changed) {
                faces.push_back(facet.face);
            }
        }
        const WholeEdges whole(compoundOf(faces), compoundOf(before));
        TopoDS_Iterator next(whole.shape);
        for (Facet& facet : pieces.facets) {
            if (facet.changed) {
                facet.face = TopoDS::Face(next.Value());
                next.Next();
            }
        }
    }
};

inline std::vector<TopoDS_Shape> solidsOf(const FaceTable& pieces) {
    BRep_Builder builder;
    std::vector<TopoDS_Shape> solids;
    for (const std::vector<TopoDS_Shape>& faces : pieces.boundaries()) {
        TopTools_ListOfShape blocks;
        BOPTools_AlgoTools::MakeConnexityBlocks(compoundOf(faces), TopAbs_EDGE, TopAbs_FACE, blocks);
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
        solids.push_back(solid);
    }
    return solids;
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
