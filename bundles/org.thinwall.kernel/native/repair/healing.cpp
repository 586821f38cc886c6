#include "repair/healing.h"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepCheck_Shell.hxx>
#include <BRepLib.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Shape.hxx>

#include "common/shapes.h"
#include "common/tolerances.h"
#include "measure/mass_properties.h"

namespace thinwall {
namespace {

// The fraction by which the volume, or the area of the faces that are healed, may change.
constexpr double MAX_CHANGE = 1e-3;

double relativeChange(double before, double after) { return std::abs((after - before) / before); }

double widestTolerance(const TopoDS_Shape& shape) { return BRep_Tool::MaxTolerance(shape, TopAbs_VERTEX); }

TopoDS_Shape fixed(ShapeFix_Shape& fix, double precision, const Tolerances& tolerances) {
    fix.SetPrecision(precision);
    fix.SetMaxTolerance(tolerances.maxHealedTolerance());
    fix.Perform();
    BRepLib::SameParameter(fix.Shape(), precision, true);
    return fix.Shape();
}

// Checks the one shell of a solid, and those of its faces that are not known to be valid.
bool isValidBeside(const TopTools_MapOfShape& validFaces, const TopoDS_Shape& solid) {
    std::vector<TopoDS_Shape> changed;
    for (TopExp_Explorer face(solid, TopAbs_FACE); face.More(); face.Next()) {
        if (!validFaces.Contains(face.Current())) {
            changed.push_back(face.Current());
        }
    }
    BRepCheck_Shell shell(TopoDS::Shell(TopExp_Explorer(solid, TopAbs_SHELL).Current()));
    return shell.Closed() == BRepCheck_NoError && shell.Orientation() == BRepCheck_NoError &&
           BRepCheck_Analyzer(compoundOf(changed)).IsValid();
}

std::optional<TopoDS_Shape> healInvalidFaces(const TopoDS_Shape& solid, const BRepCheck_Analyzer& faults,
                                             const Tolerances& tolerances, Journal& journal) {
    BRepBuilderAPI_Copy copy(solid);
    std::vector<TopoDS_Shape> invalid;
    TopTools_MapOfShape valid;
    for (TopExp_Explorer face(solid, TopAbs_FACE); face.More(); face.Next()) {
        if (faults.IsValid(face.Current())) {
            valid.Add(copy.ModifiedShape(face.Current()));
        } else {
            invalid.push_back(copy.ModifiedShape(face.Current()));
        }
    }
    if (invalid.empty() || solid.NbChildren() != 1) {
        return std::nullopt;
    }
    const double precision = tolerances.healingPrecisions().front();
    const double area = MassProperties(compoundOf(invalid)).area();
    Journal::Check check = journal.check("input.heal.faces");
    check.drawing(compoundOf(invalid)).measured("invalid faces", invalid.size(), Unit::COUNT);
    ShapeFix_Shape fix(compoundOf(invalid));
    const TopoDS_Shape healed = fixed(fix, precision, tolerances);
    check.measured("widest tolerance afterwards", widestTolerance(healed), Unit::MILLIMETRES)
        .below("relative change of area", relativeChange(area, MassProperties(healed).area()), MAX_CHANGE, Unit::RATIO);
    if (!check.holdsSoFar()) {
        check.record();
        return std::nullopt;
    }
    const TopoDS_Shape all = fix.Context()->Apply(copy.Shape());
    BRepLib::SameParameter(all, precision);  // for the edges that the neighbours have been given
    return check.is("the solid is valid", isValidBeside(valid, all)).passes() ? std::optional(all) : std::nullopt;
}

std::optional<TopoDS_Shape> healWhole(const TopoDS_Shape& solid, double precision, const Tolerances& tolerances,
                                      Journal& journal) {
    ShapeFix_Shape fix(BRepBuilderAPI_Copy(solid).Shape());
    const TopoDS_Shape all = fixed(fix, precision, tolerances);
    Journal::Check check = journal.check("input.heal.solid");
    check.measured("precision", precision, Unit::MILLIMETRES)
        .is("it is still one solid", countOf(all, TopAbs_SOLID) == 1);
    if (!check.holdsSoFar()) {
        check.record();
        return std::nullopt;
    }
    const TopoDS_Shape one = TopExp_Explorer(all, TopAbs_SOLID).Current();
    if (check.is("the solid is valid", BRepCheck_Analyzer(one).IsValid()).holdsSoFar()) {
        const double before = std::abs(MassProperties(solid).volume()), after = std::abs(MassProperties(one).volume());
        check.measured("widest tolerance afterwards", widestTolerance(one), Unit::MILLIMETRES)
            .below("relative change of volume", relativeChange(before, after), MAX_CHANGE, Unit::RATIO);
    }
    return check.passes() ? std::optional(one) : std::nullopt;
}

}  // namespace

std::optional<TopoDS_Shape> heal(const TopoDS_Shape& solid, const BRepCheck_Analyzer& faults, Journal& journal) {
    const Tolerances tolerances = Tolerances::of(solid);
    std::optional<TopoDS_Shape> healed = healInvalidFaces(solid, faults, tolerances, journal);
    for (const double precision : tolerances.healingPrecisions()) {
        if (!healed) {
            healed = healWhole(solid, precision, tolerances, journal);
        }
    }
    return healed;
}

}  // namespace thinwall
