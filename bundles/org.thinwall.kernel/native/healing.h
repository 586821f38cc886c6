// Makes a solid valid, if a slight change does that.
#pragma once

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepCheck_Shell.hxx>
#include <BRepLib.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Shape.hxx>
#include <optional>

#include "journal.h"
#include "measures.h"
#include "shapes.h"

namespace thinwall {

class Healing {
public:
    // Most faults lie within a few faces, and mending those alone is much quicker.
    static std::optional<TopoDS_Shape> of(const TopoDS_Shape& solid, const BRepCheck_Analyzer& faults,
                                          Journal& journal) {
        std::optional<TopoDS_Shape> healed = ofFaultyFaces(solid, faults, journal);
        for (const double precision : {FINEST, 1e-4, 1e-2}) {
            healed = healed ? healed : ofWhole(solid, precision, journal);
        }
        return healed;
    }

private:
    static constexpr double FINEST = 1e-7, MOST_TOLERANCE = 0.1;  // millimetres
    // The share by which the volume, or the area of the faces that are mended, may change.
    static constexpr double SLACK = 1e-3;

    static double change(double before, double after) { return std::abs((after - before) / before); }

    static double widestTolerance(const TopoDS_Shape& shape) { return BRep_Tool::MaxTolerance(shape, TopAbs_VERTEX); }

    static TopoDS_Shape fixed(ShapeFix_Shape& fix, double precision) {
        fix.SetPrecision(precision);
        fix.SetMaxTolerance(MOST_TOLERANCE);
        fix.Perform();
        BRepLib::SameParameter(fix.Shape(), precision, true);
        return fix.Shape();
    }

    static std::optional<TopoDS_Shape> ofFaultyFaces(const TopoDS_Shape& solid, const BRepCheck_Analyzer& faults,
                                                     Journal& journal) {
        BRepBuilderAPI_Copy copy(solid);
        std::vector<TopoDS_Shape> faulty;
        TopTools_MapOfShape sound;
        for (TopExp_Explorer face(solid, TopAbs_FACE); face.More(); face.Next()) {
            const TopoDS_Shape own = copy.ModifiedShape(face.Current());
            faults.IsValid(face.Current()) ? static_cast<void>(sound.Add(own)) : faulty.push_back(own);
        }
        if (faulty.empty() || solid.NbChildren() != 1) {
            return std::nullopt;
        }
        const double area = Measures(compoundOf(faulty)).area;
        Journal::Check check = journal.check("input.heal.faces");
        check.drawing(compoundOf(faulty)).measured("invalid faces", faulty.size(), Journal::COUNT);
        ShapeFix_Shape fix(compoundOf(faulty));
        const TopoDS_Shape mended = fixed(fix, FINEST);
        check.measured("widest tolerance afterwards", widestTolerance(mended), Journal::MILLIMETRES)
            .below("relative change of area", change(area, Measures(mended).area), SLACK, Journal::RATIO);
        if (!check.holdsSoFar()) {
            check.record();
            return std::nullopt;
        }
        const TopoDS_Shape all = fix.Context()->Apply(copy.Shape());
        BRepLib::SameParameter(all, FINEST);  // for the edges that the neighbours have been given
        return check.is("the solid is valid", isValidBeside(sound, all)).passes() ? std::optional(all) : std::nullopt;
    }

    // Checks the one shell of a solid, and those of its faces that are not known to be sound.
    static bool isValidBeside(const TopTools_MapOfShape& sound, const TopoDS_Shape& solid) {
        std::vector<TopoDS_Shape> changed;
        for (TopExp_Explorer face(solid, TopAbs_FACE); face.More(); face.Next()) {
            if (!sound.Contains(face.Current())) {
                changed.push_back(face.Current());
            }
        }
        BRepCheck_Shell shell(TopoDS::Shell(TopExp_Explorer(solid, TopAbs_SHELL).Current()));
        return shell.Closed() == BRepCheck_NoError && shell.Orientation() == BRepCheck_NoError &&
               BRepCheck_Analyzer(compoundOf(changed)).IsValid();
    }

    static std::optional<TopoDS_Shape> ofWhole(const TopoDS_Shape& solid, double precision, Journal& journal) {
        ShapeFix_Shape fix(BRepBuilderAPI_Copy(solid).Shape());
        const TopoDS_Shape all = fixed(fix, precision);
        Journal::Check check = journal.check("input.heal.solid");
        check.measured("precision", precision, Journal::MILLIMETRES)
            .is("it is still one solid", countOf(all, TopAbs_SOLID) == 1);
        if (!check.holdsSoFar()) {
            check.record();
            return std::nullopt;
        }
        const TopoDS_Shape one = TopExp_Explorer(all, TopAbs_SOLID).Current();
        if (check.is("the solid is valid", BRepCheck_Analyzer(one).IsValid()).holdsSoFar()) {
            const double before = std::abs(Measures(solid).volume()), after = std::abs(Measures(one).volume());
            check.measured("widest tolerance afterwards", widestTolerance(one), Journal::MILLIMETRES)
                .below("relative change of volume", change(before, after), SLACK, Journal::RATIO);
        }
        return check.passes() ? std::optional(one) : std::nullopt;
    }
};

}  // namespace thinwall
