#include "document.h"

#include <Standard_Failure.hxx>
#include <sstream>
#include <stdexcept>

#include "boundary.h"
#include "cells.h"
#include "pieces.h"
#include "step_annotator.h"
#include "step_reader.h"
#include "step_writer.h"

namespace thinwall {
namespace {

// JavaCPP passes on standard exceptions only.
template <typename Work>
auto guarded(Work work) {
    try {
        return work();
    } catch (const Standard_Failure& failure) {
        throw std::runtime_error(std::string("the CAD kernel gave up on it (") + failure.DynamicType()->Name() + ": "
                                 + failure.GetMessageString() + ")");
    }
}

}  // namespace

struct Document::Content : Model {};

Document::Document(const std::string& path) : content(new Content{guarded([&] { return readStep(path); })}) {}

Document::~Document() = default;

int Document::solidCount() const {
    return static_cast<int>(content->solids.size());
}

std::string Document::name(int solid) const {
    return content->solids.at(solid).name;
}

std::vector<double> Document::describe(int solid) const {
    return guarded([&] { return describeBoundary(content->solids.at(solid).shape); });
}

std::string Document::faceNames(int solid) const {
  TopTools_IndexedMapOfShape faces;
  TopExp::MapShapes(content->solids.at(solid).shape, TopAbs_FACE, faces);
  std::string lines;
  for (int i = 1; i <= faces.Extent(); i++) {
    const auto found = content->faceNames.find(faces(i).TShape().get());
    lines += (found == content->faceNames.end() ? "" : found->second) + "\n";
  }
  return lines;
}

void Document::annotate(const std::string& names, const std::vector<int>& colours, const std::string& path) {
  guarded([&] { writeAnnotated(*content, names, colours, path); });
}

struct Cutting::Content {
  Cells cells;
  std::vector<TopoDS_Shape> pieces;
};

Cutting::Cutting(const Document& document, int solid, const std::vector<double>& slices, double seconds)
    : content(guarded([&] { return new Content{Cells(document.content->solids.at(solid).shape, slices, seconds), {}}; })) {}

Cutting::~Cutting() = default;

std::vector<double> Cutting::cells(const std::vector<double>& points) const {
  return guarded([&] { return content->cells.describe(points); });
}

std::vector<double> Cutting::join(const std::vector<int>& pieceOfCell) {
  return guarded([&] {
    content->pieces = Joiner(content->cells, pieceOfCell).pieces();
    return faultsOf(content->pieces, content->cells.whole);
  });
}

std::vector<double> Cutting::describe() const {
  return guarded([&] { return describePieces(content->pieces, content->cells.whole); });
}

void Cutting::write(const std::string& path, const std::string& names) const {
  guarded([&] {
    std::istringstream lines(names);
    std::vector<NamedSolid> solids;
    for (const TopoDS_Shape& piece : content->pieces) {
      solids.push_back({"", piece, {}, {}});
      std::getline(lines, solids.back().name);
    }
    writeStep(solids, path);
  });
}

}  // namespace thinwall
