// JavaCPP passes on standard exceptions only, and OpenCascade's are none.
#pragma once

#include <Standard_Failure.hxx>
#include <stdexcept>
#include <string>

namespace thinwall {

// Does some work, and throws a std::runtime_error in place of a Standard_Failure.
template <typename Work>
auto translatingFailures(Work work) {
    try {
        return work();
    } catch (const Standard_Failure& failure) {
        throw std::runtime_error(std::string("the CAD kernel gave up on it (") + failure.DynamicType()->Name() + ": " +
                                 failure.GetMessageString() + ")");
    }
}

}  // namespace thinwall
