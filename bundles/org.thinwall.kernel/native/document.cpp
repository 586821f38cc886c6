#include "document.h"

#include <Standard_Failure.hxx>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "boundary.h"
#include "cells.h"
#include "crash_net.h"
#include "exact.h"
#include "fragments.h"
#include "fusion.h"
#include "given_surface.h"
#include "local_origin.h"
#include "pieces.h"
#include "readers.h"
#include "short_edges.h"
#include "solids.h"
#include "step_annotator.h"
#include "step_writer.h"

namespace thinwall {
namespace {

// JavaCPP passes on standard exceptions only.
template <typename Work>
auto guarded(Work work) {
    try {
        return work();
    } catch (const Standard_Failure& failure) {
        throw std::runtime_error(std::string("the CAD kernel gave up on it (") + failure.DynamicType()->Name() + ": " +
                                 failure.GetMessageString() + ")");
    }
}

// For calls that make shapes of their own, and leave the document as it was.
template <typename Work>
auto netted(Work work) {
    return guarded([&] { return CrashNet::around(work); });
}

Model modelOf(const std::string& path, int format, int reading) {
    enum { SOLIDS, FUSED_SOLIDS, MIDSURFACE };
    if (reading == MIDSURFACE) {
        return asSurface(readModel(path, format));
    }
    const Model solids = withSolids(readModel(path, format));
    return reading == FUSED_SOLIDS ? Fusion::of(solids) : solids;
}

}  // namespace

struct Document::Content : Model {};

Document::Document(const std::string& path, int format, int reading)
    : content(new Content{guarded([&] { return modelOf(path, format, reading); })}) {}

Document::~Document() = default;

int Document::solidCount() const { return static_cast<int>(content->solids.size()); }

std::string Document::name(int solid) const { return content->solids.at(solid).name; }

std::vector<double> Document::box(int solid) const {
    return guarded([&] { return cornersOf(content->solids.at(solid).shape); });
}

void Document::setOrigin(int solid, double x, double y, double z) {
    NamedSolid& moved = content->solids.at(solid);
    moved.origin = {x, y, z};
    moved.shape = guarded([&] { return relativeTo(moved.origin, moved.shape); });
}

std::vector<double> Document::describe(int solid) const {
    const NamedSolid& read = content->solids.at(solid);
    return guarded([&] { return read.midsurface ? describeSurface(read.shape) : describeBoundary(read.shape); });
}

std::string Document::faceNames(int solid) const {
    std::string lines;
    for (const std::string& name : content->solids.at(solid).faceNames) {
        lines += name + "\n";
    }
    return lines;
}

std::string Document::repairs(int solid) const { return content->solids.at(solid).repairs; }

std::string Document::journal(int solid) const {
    const NamedSolid& read = content->solids.at(solid);
    return read.journal.text(read.origin);
}

bool Document::isOpen(int solid) const { return content->solids.at(solid).open; }

std::vector<double> Document::placements(int solid) const {
    std::vector<double> out;
    for (const gp_Trsf& placement : content->solids.at(solid).placements) {
        for (int i = 0; i < 12; i++) {
            out.push_back(placement.Value(i / 4 + 1, i % 4 + 1));
        }
    }
    return out;
}

void Document::annotate(const std::string& names, const std::vector<int>& colours, const std::string& path) {
    guarded([&] { writeAnnotated(*content, names, colours, path); });
}

struct Body::Content : Exact {
    using Exact::Exact;
    gp_XYZ origin;
};

struct Cutting::Content {
    FaceTable cells;
    Handle(Deadline) deadline;
    gp_XYZ origin;
    std::optional<FaceTable> joined;
    std::vector<TopoDS_Shape> solids;
    Journal journal;

    const std::vector<TopoDS_Shape>& pieces() {
        if (solids.empty()) {
            solids = solidsOf(joined.value());
        }
        return solids;
    }
};

struct Trimming::Content : Fragments {
    using Fragments::Fragments;
    gp_XYZ origin;
};

Body::Body(const Document& document, int solid)
    : content(guarded([&] {
          const NamedSolid& read = document.content->solids.at(solid);
          return new Content(!read.midsurface && Measures(read.shape).volume() < 0 ? read.shape.Reversed()
                                                                                   : read.shape);
      })) {
    content->origin = document.content->solids.at(solid).origin;
}

Body::Body(const Cutting& cutting)
    : content(netted([&] { return new Content(compoundOf(cutting.content->pieces())); })) {}

Body::Body(const Trimming& trimming) : content(netted([&] { return new Content(trimming.content->shape); })) {}

Body::~Body() = default;

std::vector<double> Body::topology() const {
    return guarded([&] { return content->topology(); });
}

void Body::surfaceAt(int face, double u, double v, double* nine) const {
    guarded([&] { content->face(face).evaluate(u, v, nine); });
}

void Body::project(int face, double x, double y, double z, double* two) const {
    guarded([&] { content->face(face).project({x, y, z}, two[0], two[1]); });
}

void Body::traceAt(int face, int coedge, double share, double* two) const {
    guarded([&] { content->face(face).trace(coedge, share).Coord(two[0], two[1]); });
}

void Body::curveAt(int edge, double share, double* three) const {
    guarded([&] { content->curveAt(edge, share).Coord(three[0], three[1], three[2]); });
}

double Body::nearest(int edge, double x, double y, double z) const {
    return guarded([&] { return content->nearest(edge, {x, y, z}); });
}

void Body::writeBrep(const std::string& path) const {
    if (!guarded([&] {
            return BRepTools::Write(content->shape, path.c_str(), false, false, TopTools_FormatVersion_VERSION_1);
        })) {
        throw std::runtime_error("its shape could not be written to " + path);
    }
}

Cutting::Cutting(const Body& solid, const std::vector<double>& slices, double seconds)
    : content(netted([&] {
          const Handle(Deadline) deadline = new Deadline(seconds);
          const FaceTable whole = FaceTable::of(solid.content->shape);
          return new Content{CellSplitter(whole, {0}, Numbers(slices), *deadline).cells, deadline,
                             solid.content->origin};
      })) {}

Cutting::Cutting(const Cutting& before, const std::vector<int>& pieces, const std::vector<double>& slices,
                 double seconds)
    : content(netted([&] {
          const Handle(Deadline) deadline = new Deadline(seconds);
          return new Content{CellSplitter(before.content->joined.value(), pieces, Numbers(slices), *deadline).cells,
                             deadline, before.content->origin};
      })) {}

Cutting::~Cutting() = default;

std::vector<double> Cutting::cells(const std::vector<double>& points) const {
    return netted([&] { return describeCells(content->cells, Numbers(points)); });
}

std::vector<double> Cutting::outline(int cell, double x, double y, double z) const {
    return netted([&] { return outlineOfCell(content->cells, cell, {x, y, z}); });
}

std::vector<double> Cutting::join(const std::vector<int>& pieceOfCell) {
    return netted([&] {
        FaceTable pieces = CellJoiner(content->cells, pieceOfCell, content->deadline).pieces;
        const std::vector<double> faults = PieceChecker(pieces, content->journal).packed();
        pieces.settle();
        content->joined = std::move(pieces);
        content->solids.clear();
        return faults;
    });
}

std::vector<double> Cutting::collapse(double shortest) {
    return netted([&] {
        ShortEdgeCollapser collapser(content->joined.value(), shortest, content->journal);
        content->joined = std::move(collapser.pieces);
        content->solids.clear();
        return collapser.out;
    });
}

std::string Cutting::takeJournal() { return std::exchange(content->journal, {}).text(); }

std::vector<double> Cutting::describe() const {
    return netted([&] { return describePieces(content->pieces(), content->cells.part->shape); });
}

void Cutting::write(const std::string& path, const std::string& names) const {
    guarded([&] {
        std::istringstream lines(names);
        std::vector<NamedSolid> solids;
        for (const TopoDS_Shape& piece : content->pieces()) {
            solids.push_back({"", piece});
            std::getline(lines, solids.back().name);
        }
        writeStep(solids, content->origin, path);
    });
}

Trimming::Trimming(const Body& solid, const std::vector<double>& patches, double wall, double seconds)
    : content(netted([&] { return new Content(*solid.content, Numbers(patches), wall, new Deadline(seconds)); })) {
    content->origin = solid.content->origin;
}

Trimming::Trimming(const std::string& path, int format, double wall, double seconds, double x, double y, double z) {
    const TopTools_ListOfShape faces = guarded([&] { return relativeTo({x, y, z}, facesOf(readModel(path, format))); });
    content.reset(netted([&] { return new Content(faces, wall, new Deadline(seconds)); }));
    content->origin = {x, y, z};
}

Trimming::~Trimming() = default;

std::vector<double> Trimming::describe() const {
    return netted([&] { return content->describe(); });
}

void Trimming::keep(const std::vector<int>& fragments) {
    netted([&] { content->keep(fragments); });
}

void Trimming::write(const std::string& path) const {
    guarded([&] { writeStep({{"mid-surface", content->shape}}, content->origin, path); });
}

}  // namespace thinwall
