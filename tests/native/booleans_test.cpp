// Stops the kernel's Boolean operations at every step, and tries them at other scales. BooleansTest.java runs each
// case.
#include <BOPAlgo_Builder.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <climits>
#include <cstring>
#include <functional>
#include <gp_Pln.hxx>
#include <iostream>
#include <map>

#include "split/cell_joiner.h"
#include "split/cell_splitter.h"
#include "trim/patch_trimmer.h"

using namespace thinwall;

namespace {

// Counts how often it is asked, and runs out from some time on.
struct CountingDeadline : Deadline {
    explicit CountingDeadline(long steps = LONG_MAX) : Deadline(HUGE_VAL), steps(steps) {}

    Standard_Boolean UserBreak() override { return ++asked > steps; }

    const long steps;
    long asked = 0;
};

// A square that reaches beyond a cube, across the axis with an index from 1.
CuttingFace sliceAcross(int axis, double height, double cube) {
    const auto point = [&](double along, double second, double third) {
        gp_XYZ xyz;
        xyz.SetCoord(axis, along);
        xyz.SetCoord(axis % 3 + 1, second);
        xyz.SetCoord((axis + 1) % 3 + 1, third);
        return toVec3(xyz);
    };
    const double low = -0.1 * cube, high = 1.1 * cube;
    const Polyline square{
        {point(height, low, low), point(height, high, low), point(height, high, high), point(height, low, high)}};
    return {CuttingFaceKind::SLICE, {point(height, 0, 0), point(1, 0, 0), {square}}};
}

FaceTable cubeOf(double size) { return FaceTable::of(BRepPrimAPI_MakeBox(size, size, size).Solid()); }

void quarterAndJoinCube(const Handle(Deadline) & deadline) {
    const FaceTable cells = splitIntoCells(cubeOf(10), {0}, {sliceAcross(1, 5, 10), sliceAcross(2, 5, 10)}, *deadline);
    joinCells(cells, {0, 0, 0, 0}, deadline);
}

// The wall stands in the middle of the floor, and reaches none of its edges.
void joinFloorAndWall(const Handle(Deadline) & deadline) {
    const std::vector<TopoDS_Shape> faces{BRepBuilderAPI_MakeFace(gp_Pln(gp::XOY()), -10, 10, -10, 10).Face(),
                                          BRepBuilderAPI_MakeFace(gp_Pln(gp::YOZ()), -3, 3, 0, 5).Face()};
    PatchTrimmer(faces, 1, Tolerances::of(compoundOf(faces)), deadline).splitForeignFaces();
}

// Prints for how many of the steps of some work a stop there is not reported as such.
void stopEverywhere(const std::function<void(const Handle(Deadline) &)>& work) {
    const Handle(CountingDeadline) counter = new CountingDeadline();
    work(counter);
    long unreported = 0;
    for (long steps = 0; steps < counter->asked; steps += 1 + counter->asked / 100) {
        try {
            work(new CountingDeadline(steps));
            unreported++;
        } catch (const std::runtime_error& error) {
            unreported += std::strcmp(error.what(), "the time for it ran out") != 0;
        }
    }
    std::cout << "unreported stops: " << unreported << "\n";
}

// A general fuse needs two arguments.
void fail() {
    try {
        BOPAlgo_Builder builder;
        Deadline deadline(HUGE_VAL);
        perform(builder, deadline, "fuse nothing");
    } catch (const std::runtime_error& error) {
        std::cout << error.what() << "\n";
    }
}

// Prints the cells of a cube that is sliced close to one of its faces.
void sliceOff(double cube, double layer) {
    Deadline deadline(HUGE_VAL);
    std::cout << splitIntoCells(cubeOf(cube), {0}, {sliceAcross(1, layer, cube)}, deadline).solidCount << " ";
}

void scale() {
    sliceOff(0.1, 5e-5);
    sliceOff(100, 5e-5);
    sliceOff(100, 5e-4);
    sliceOff(10000, 5e-4);
}

}  // namespace

int main(int, char** arguments) {
    const std::map<std::string, std::function<void()>> cases{{"fail", fail},
                                                             {"scale", scale},
                                                             {"stop-cut", [] { stopEverywhere(quarterAndJoinCube); }},
                                                             {"stop-trim", [] { stopEverywhere(joinFloorAndWall); }}};
    cases.at(arguments[1])();
}
