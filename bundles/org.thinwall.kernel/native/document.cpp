#include "document.h"

#include <Standard_Failure.hxx>
#include <stdexcept>

#include "boundary.h"
#include "step_reader.h"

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

struct Document::Content {
    std::vector<NamedSolid> solids;
};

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

}  // namespace thinwall
