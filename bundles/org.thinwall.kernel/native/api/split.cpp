#include "api/split.h"

#include <utility>

#include "api/body.h"
#include "common/failures.h"
#include "evaluate/shape_evaluator.h"
#include "exchange/step_writer.h"
#include "split/cell_describer.h"
#include "split/cell_joiner.h"
#include "split/cell_splitter.h"
#include "split/piece_checker.h"
#include "split/short_edges.h"
#include "split/split_state.h"

namespace thinwall {
namespace {

std::unique_ptr<SplitState> split(const FaceTable& pieces, const std::vector<int>& cut,
                                  const std::vector<CuttingFace>& faces, double seconds, const Vec3& origin) {
    const Handle(Deadline) deadline = new Deadline(seconds);
    return std::make_unique<SplitState>(SplitState{splitIntoCells(pieces, cut, faces, *deadline), deadline, origin});
}

}  // namespace

Split::Split(const Body& solid, const std::vector<CuttingFace>& faces, double seconds)
    : state(translatingFailures(
          [&] { return split(FaceTable::of(solid.evaluator->shape()), {0}, faces, seconds, solid.origin); })) {}

Split::Split(const Split& before, const std::vector<int>& pieces, const std::vector<CuttingFace>& faces, double seconds)
    : state(translatingFailures(
          [&] { return split(before.state->pieces.value(), pieces, faces, seconds, before.state->origin); })) {}

Split::~Split() = default;

Cells Split::cells(const std::vector<Vec3>& points) const {
    return translatingFailures([&] { return describeCells(state->cells, points); });
}

std::vector<Polyline> Split::outline(int cell, const Vec3& near) const {
    return translatingFailures([&] { return outlineOfCell(state->cells, cell, toXyz(near)); });
}

std::vector<Fault> Split::join(const std::vector<int>& pieceOfCell) {
    return translatingFailures([&] {
        FaceTable pieces = joinCells(state->cells, pieceOfCell, state->deadline);
        std::vector<Fault> faults = checkPieces(pieces, state->journal);
        pieces.acceptChanges();
        state->setPieces(std::move(pieces));
        return faults;
    });
}

std::vector<ShortEdge> Split::collapseEdges(double shortest) {
    return translatingFailures([&] {
        FaceTable pieces = state->pieces.value();
        std::vector<ShortEdge> edges = collapseShortEdges(pieces, shortest, state->journal);
        state->setPieces(std::move(pieces));
        return edges;
    });
}

std::vector<Decision> Split::takeJournal() { return std::exchange(state->journal, {}).decisions(); }

std::vector<Piece> Split::pieces() {
    return translatingFailures([&] { return describePieces(state->solids(), state->cells.part->shape); });
}

void Split::writeStep(const std::vector<std::string>& names, const std::string& path) {
    translatingFailures([&] {
        std::vector<Product> products;
        for (const TopoDS_Shape& solid : state->solids()) {
            products.push_back({products.size() < names.size() ? names[products.size()] : "", solid});
        }
        writeProducts(products, toXyz(state->origin), path);
    });
}

}  // namespace thinwall
