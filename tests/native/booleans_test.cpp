// Stops and crashes the kernel's Boolean operations at every step. BooleansTest.java builds it, and runs each case.
#include <BRepPrimAPI_MakeBox.hxx>
#include <cstring>
#include <functional>
#include <iostream>

#include "cells.h"
#include "crash_net.h"
#include "fragments.h"
#include "pieces.h"

using namespace thinwall;

namespace {

// Counts how often it is asked, and runs out, or crashes, from some time on.
struct Tripwire : Deadline {
    explicit Tripwire(long steps = LONG_MAX, bool crashes = false) : Deadline(1e6), steps(steps), crashes(crashes) {}

    Standard_Boolean UserBreak() override {
        if (++asked > steps && crashes) {
            raise(SIGSEGV);
        }
        return asked > steps;
    }

    const long steps;
    const bool crashes;
    long asked = 0;
};

// A cube of 10 mm, and two planes across it that make four cells.
FaceTable quarteredCube(const Handle(Deadline) & deadline) {
    const std::vector<double> planes{2, 0, 5, 0, 0, 1, 0, 0, 1, 4,  5, -1, -1, 5, 11, -1, 5, 11, 11, 5, -1, 11,
                                     0, 0, 5, 0, 0, 1, 0, 1, 4, -1, 5, -1, -1, 5, 11, 11, 5, 11, 11, 5, -1};
    return CellSplitter(FaceTable::of(BRepPrimAPI_MakeBox(10, 10, 10).Solid()), {0}, Numbers(planes), *deadline).cells;
}

// A floor, and a wall that stands in the middle of it and reaches none of its edges.
Fragments floorAndWall(const Handle(Deadline) & deadline) {
    TopTools_ListOfShape faces;
    faces.Append(BRepBuilderAPI_MakeFace(gp_Pln(gp::XOY()), -10, 10, -10, 10).Face());
    faces.Append(BRepBuilderAPI_MakeFace(gp_Pln(gp::YOZ()), -3, 3, 0, 5).Face());
    return Fragments(faces, 1, deadline);
}

// The steps that it takes, and for how many of those a stop there is reported as such.
void stopEverywhere(const std::function<void(const Handle(Deadline) &)>& work) {
    const Handle(Tripwire) counter = new Tripwire();
    work(counter);
    long unreported = 0;
    for (long steps = 0; steps < counter->asked; steps += 1 + counter->asked / 100) {
        try {
            work(new Tripwire(steps));
            unreported++;
        } catch (const std::runtime_error& error) {
            unreported += std::strcmp(error.what(), "the time for it ran out") != 0;
        }
    }
    std::cout << "unreported stops: " << unreported << "\n";
}

void overwriteStack() {
    volatile char bytes[1 << 18];
    std::fill(std::begin(bytes), std::end(bytes), 0x55);
}

void crashEverywhere() {
    const Handle(Tripwire) counter = new Tripwire();
    quarteredCube(counter);
    long crashes = 0, leftOpen = 0, wrong = 0;
    for (long part = 0; part < 20; part++) {
        try {
            CrashNet::around([&] { quarteredCube(new Tripwire(counter->asked * part / 20, true)); });
        } catch (const std::runtime_error&) {
            crashes++;
        }
        overwriteStack();
        leftOpen += Standard_ErrorHandler::IsInTryBlock();
        wrong += countOf(floorAndWall(new Tripwire()).shape, TopAbs_FACE) != 3;
        wrong += quarteredCube(new Tripwire()).count != 4;
    }
    std::cout << "crashes: " << crashes << ", try blocks left open: " << leftOpen << ", wrong results: " << wrong
              << "\n";
}

// A general fuse needs two arguments.
void fail() {
    try {
        BOPAlgo_Builder builder;
        Deadline deadline(1e6);
        perform(builder, deadline, "fuse nothing");
    } catch (const std::runtime_error& error) {
        std::cout << error.what() << "\n";
    }
}

}  // namespace

int main(int, char** arguments) {
    const std::map<std::string, std::function<void()>> cases{
        {"crash", crashEverywhere},
        {"fail", fail},
        {"stop-cut",
         [] {
             stopEverywhere(
                 [](const Handle(Deadline) & deadline) { CellJoiner(quarteredCube(deadline), {0, 0, 0, 0}, deadline); });
         }},
        {"stop-trim", [] { stopEverywhere(floorAndWall); }}};
    cases.at(arguments[1])();
}
