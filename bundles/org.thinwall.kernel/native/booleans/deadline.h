// Every Boolean operation is run through here, so that none goes without a deadline and a check for errors.
#pragma once

#include <Message_ProgressIndicator.hxx>
#include <chrono>
#include <string>

class BOPAlgo_Algo;
class BOPAlgo_Builder;
class BOPAlgo_PaveFiller;

namespace thinwall {

// OpenCascade asks it between the steps of an algorithm, so one slow step can overrun it.
class Deadline : public Message_ProgressIndicator {
public:
    explicit Deadline(double seconds)
        : end(std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds)) {}

    Standard_Boolean UserBreak() override { return std::chrono::steady_clock::now() > end; }

    void Show(const Message_ProgressScope&, Standard_Boolean) override {}

    // An algorithm that was stopped leaves half a result, and not every one reports that.
    template <typename Algorithm>
    void run(Algorithm& algorithm) {
        algorithm.Perform(Start());
        throwIfPassed();
    }

    void throwIfPassed();

private:
    std::chrono::time_point<std::chrono::steady_clock, std::chrono::duration<double>> end;
};

// The job completes the sentence "the CAD kernel could not".
void perform(BOPAlgo_Algo& algorithm, Deadline& deadline, const std::string& job);

// Intersects the filler's arguments, and builds their split parts. The filler must outlive the builder.
void generalFuse(BOPAlgo_PaveFiller& filler, BOPAlgo_Builder& builder, Deadline& deadline, const std::string& job);

}  // namespace thinwall
