#include "booleans/deadline.h"

#include <BOPAlgo_Builder.hxx>
#include <BOPAlgo_PaveFiller.hxx>
#include <stdexcept>

namespace thinwall {
namespace {

void throwIfFailed(const BOPAlgo_Options& algorithm, const std::string& job) {
    if (algorithm.HasErrors()) {
        throw std::runtime_error("the CAD kernel could not " + job);
    }
}

}  // namespace

void Deadline::throwIfPassed() {
    if (UserBreak()) {
        throw std::runtime_error("the time for it ran out");
    }
}

void perform(BOPAlgo_Algo& algorithm, Deadline& deadline, const std::string& job) {
    deadline.run(algorithm);
    throwIfFailed(algorithm, job);
}

void generalFuse(BOPAlgo_PaveFiller& filler, BOPAlgo_Builder& builder, Deadline& deadline, const std::string& job) {
    perform(filler, deadline, job);
    builder.SetArguments(filler.Arguments());
    builder.SetToFillHistory(false);
    builder.PerformWithFiller(filler, deadline.Start());
    deadline.throwIfPassed();
    throwIfFailed(builder, job);
}

}  // namespace thinwall
