// Faces that have split each other, and the surface that some of the fragments make.
#pragma once

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <ShapeFix_ShapeTolerance.hxx>
#include <set>

#include "blanks.h"
#include "junction_filler.h"
#include "loose_ends.h"
#include "mender.h"
#include "spurs.h"
#include "whole_edges.h"

namespace thinwall {

class Fragments {
public:
    Fragments(Exact& solid, Numbers in, double wall, const Handle(Deadline) & deadline)
        : wall(wall), deadline(deadline), mender(deadline) {
        std::map<int, Handle(BRepBuilderAPI_Sewing)> groups;
        std::vector<std::pair<int, TopoDS_Shape>> blanks;
        for (int left = in.count(); left > 0; left--) {
            const int group = in.count();
            const double tolerance = in.number();
            const std::vector<double> packed = in.numbers();
            groups.try_emplace(group, new BRepBuilderAPI_Sewing(tolerance));
            blanks.emplace_back(group, tryBlank(solid, Numbers(packed)));
            if (!blanks.back().second.IsNull()) {
                groups[group]->Add(blanks.back().second);
            }
        }
        for (const auto& [group, sewing] : groups) {
            deadline->run(*sewing);
        }
        for (const auto& [group, face] : blanks) {
            origins.push_back(face.IsNull() ? face : groups[group]->ModifiedSubShape(face));
        }
        for (const TopoDS_Shape& origin : origins) {
            // Sewing widens the tolerance of two edges that lie together, but run at different speeds.
            if (!origin.IsNull()) {
                ShapeFix_ShapeTolerance().LimitTolerance(origin, 0, 0.1 * wall);
            }
        }
        TopTools_IndexedMapOfShape borders;
        const std::optional<Junctions> junctions = readJunctions(solid, in, borders);
        const TopoDS_Shape skin =
            junctions ? compoundOf(std::vector<TopoDS_Shape>(borders.cbegin(), borders.cend())) : skinOf(solid.shape);
        split(skin, junctions, FUZZ);
        if (dropSwollen()) {
            split(skin, junctions, FUZZ);
        }
    }

    Fragments(const TopTools_ListOfShape& given, double wall, const Handle(Deadline) & deadline)
        : wall(wall), deadline(deadline), mender(deadline), origins(given.begin(), given.end()) {
        split({}, {}, GAP);
        splitAtLooseEnds();
    }

    std::vector<double> describe() const {
        double before = 0;
        for (const TopoDS_Shape& origin : origins) {
            if (!origin.IsNull()) {
                before += Measures(origin).area;
            }
        }
        std::vector<double> out{before, static_cast<double>(blankOf.size())};
        out.insert(out.end(), blankOf.begin(), blankOf.end());
        const std::vector<double> boundary = describe(shape, wall, before);
        out.insert(out.end(), boundary.begin(), boundary.end());
        return out;
    }

    // Tessellates a surface finely enough for a wall, and packs its faces.
    static std::vector<double> describe(const TopoDS_Shape& surface, double wall, double area) {
        BoundaryWriter::tessellate(surface, wall * area / 2, area, BoundaryWriter::Role::SURFACE);
        for (TopExp_Explorer face(surface, TopAbs_FACE); face.More(); face.Next()) {
            tessellateAgain(TopoDS::Face(face.Current()), wall, area);
        }
        return BoundaryWriter(surface, Measures(surface), BoundaryWriter::Role::SURFACE).out;
    }

    // For each face, the index of the blank that it is part of.
    const std::vector<int>& blanks() const { return blankOf; }

    void keep(const std::vector<int>& kept) {
        TopTools_IndexedMapOfShape faces;
        TopExp::MapShapes(shape, TopAbs_FACE, faces);
        const std::vector<int> blanks = blankOf;
        start();
        for (const int fragment : kept) {
            builder.Add(shape, faces(fragment + 1));
        }
        TopTools_IndexedDataMapOfShapeListOfShape facesAt;
        TopExp::MapShapesAndUniqueAncestors(shape, TopAbs_EDGE, TopAbs_FACE, facesAt);
        start();
        TopTools_MapOfShape done;
        for (const int fragment : kept) {
            const auto isAlike = [&](const TopoDS_Shape& face) {
                return blanks[faces.FindIndex(face) - 1] == blanks[fragment];
            };
            const TopTools_ListOfShape parts = gather(faces(fragment + 1), facesAt, isAlike, done);
            const TopoDS_Face origin = TopoDS::Face(origins[blanks[fragment]].Oriented(TopAbs_FORWARD));
            for (const TopoDS_Shape& face :
                 parts.Extent() > 1 && !hasInnerJunction(parts, facesAt) ? mender.mended(parts, origin) : parts) {
                add(withInnerEdges(face,
                                   [&](const TopoDS_Shape& edge) { return facesAt.FindFromKey(edge).Extent() > 1; }),
                    blanks[fragment]);
            }
        }
        trimSpurs();
        splitAtLooseEnds();
        shape = WholeEdges(shape, TopoDS_Shape()).shape;
    }

    // One shell, since only within one does STEP keep the edges that three faces share.
    TopoDS_Shape shape;

private:
    // In millimetres: what lies closer together coincides, among our own faces and among those of another program.
    static constexpr double FUZZ = 1e-4, GAP = 5e-3;

    static constexpr double SWOLLEN = 0.5;  // of the wall
    const double wall;
    const Handle(Deadline) deadline;
    BRep_Builder builder;
    Mender mender;
    std::vector<TopoDS_Shape> origins;
    std::vector<int> blankOf;
    // The edges of the blanks, as the intersection has split them.
    TopTools_MapOfShape outline;

    // One that cannot be built leaves a hole, which the validation reports.
    static TopoDS_Shape tryBlank(Exact& solid, Numbers in) {
        try {
            const TopoDS_Shape blank = readBlank(solid, in);
            return BRepCheck_Analyzer(blank, false).IsValid() ? blank : TopoDS_Shape();
        } catch (const Standard_Failure&) {
            return {};
        }
    }

    // For each blank, the blanks that it meets and the faces of the solid that it ends at. The latter are gathered.
    std::optional<Junctions> readJunctions(Exact& solid, Numbers& in, TopTools_IndexedMapOfShape& borders) const {
        if (in.count() == 0) {
            return {};
        }
        Junctions junctions;
        for (const TopoDS_Shape& origin : origins) {
            const std::vector<double> blanks = in.numbers(), faces = in.numbers();
            if (origin.IsNull()) {
                continue;
            }
            for (const double blank : blanks) {
                if (const TopoDS_Shape& other = origins.at(static_cast<size_t>(blank)); !other.IsNull()) {
                    junctions.add(origin, other);
                }
            }
            for (const double id : faces) {
                const TopoDS_Face& border = solid.face(static_cast<int>(id)).face;
                borders.Add(border);
                junctions.add(origin, border);
            }
        }
        return junctions;
    }

    // The tessellator gives up on some faces that have inner edges.
    static void tessellateAgain(const TopoDS_Face& face, double wall, double area) {
        TopLoc_Location place;
        if (BRep_Tool::Triangulation(face, place).IsNull()) {
            const TopoDS_Shape plain =
                BRepBuilderAPI_Copy(withInnerEdges(face, [](const TopoDS_Shape&) { return false; }), false).Shape();
            BoundaryWriter::tessellate(plain, wall * area / 2, area, BoundaryWriter::Role::SURFACE);
            BRep_Builder().UpdateFace(face, BRep_Tool::Triangulation(TopoDS::Face(plain), place));
        }
    }

    // Where an intersection goes wrong, its tolerance grows until it swallows sound edges. This drops the smallest
    // blank at each such place, and returns whether there was one.
    bool dropSwollen() {
        TopTools_IndexedMapOfShape faces;
        TopExp::MapShapes(shape, TopAbs_FACE, faces);
        TopTools_IndexedDataMapOfShapeListOfShape facesAt;
        TopExp::MapShapesAndUniqueAncestors(shape, TopAbs_EDGE, TopAbs_FACE, facesAt);
        std::set<int> blamed;
        for (int i = 1; i <= facesAt.Extent(); i++) {
            if (BRep_Tool::Tolerance(TopoDS::Edge(facesAt.FindKey(i))) > SWOLLEN * wall) {
                std::map<double, int> bySize;
                for (const TopoDS_Shape& face : facesAt(i)) {
                    const int blank = blankOf[faces.FindIndex(face) - 1];
                    bySize[Measures(origins[blank]).area] = blank;
                }
                blamed.insert(bySize.begin()->second);
            }
        }
        for (const int blank : blamed) {
            origins[blank].Nullify();
        }
        return !blamed.empty();
    }

    void start() {
        TopoDS_Shell shell;
        builder.MakeShell(shell);
        shape = shell;
        blankOf.clear();
    }

    void add(const TopoDS_Shape& face, int blank) {
        builder.Add(shape, face);
        blankOf.push_back(blank);
    }

    void split(const TopoDS_Shape& skin, const std::optional<Junctions>& junctions, double fuzz) {
        TopTools_ListOfShape arguments;
        for (TopoDS_Shape& origin : origins) {
            origin = origin.IsNull() || origin.ShapeType() != TopAbs_FACE ? TopoDS_Shape() : origin;
            if (!origin.IsNull()) {
                arguments.Append(origin);
            }
        }
        if (!skin.IsNull() && skin.NbChildren() > 0) {
            arguments.Append(skin);
        }
        JunctionFiller filler(junctions ? &*junctions : nullptr);
        BOPAlgo_Builder splitter;
        if (arguments.Extent() > 1) {
            filler.SetArguments(arguments);
            filler.SetFuzzyValue(fuzz);
            filler.SetNonDestructive(true);
            filler.SetUseOBB(true);
            generalFuse(filler, splitter, *deadline, "intersect its faces");
        }
        start();
        TopTools_MapOfShape seen;
        for (size_t blank = 0; blank < origins.size(); blank++) {
            for (TopExp_Explorer edge(origins[blank], TopAbs_EDGE); edge.More(); edge.Next()) {
                for (const TopoDS_Shape& part : imagesOf(splitter, edge.Current())) {
                    outline.Add(part);
                }
            }
            for (const TopoDS_Shape& face : imagesOf(splitter, origins[blank])) {
                if (seen.Add(face)) {
                    add(withInnerEdges(face, [](const TopoDS_Shape&) { return true; }), static_cast<int>(blank));
                }
            }
        }
    }

    void trimSpurs() {
        const Spurs spurs(shape, outline, wall);
        const TopoDS_Shape before = shape;
        const std::vector<int> blanks = blankOf;
        start();
        auto blank = blanks.begin();
        for (TopExp_Explorer face(before, TopAbs_FACE); face.More(); face.Next(), blank++) {
            add(spurs.trimmed(face.Current()), *blank);
        }
    }

    void splitAtLooseEnds() {
        TopTools_ListOfShape arguments;
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            drawLooseEndsOn(TopoDS::Face(face.Current()), arguments);
        }
        BOPAlgo_Builder splitter;
        if (!arguments.IsEmpty()) {
            arguments.Prepend(shape);
            splitter.SetArguments(arguments);
            splitter.SetFuzzyValue(FUZZ);
            splitter.SetToFillHistory(false);
            perform(splitter, *deadline, "split its faces at the walls that end within them");
        }
        const TopoDS_Shape before = shape;
        const std::vector<int> blanks = blankOf;
        start();
        auto blank = blanks.begin();
        for (TopExp_Explorer face(before, TopAbs_FACE); face.More(); face.Next(), blank++) {
            for (const TopoDS_Shape& part : imagesOf(splitter, face.Current())) {
                add(withInnerEdges(part, [](const TopoDS_Shape&) { return false; }), *blank);
            }
        }
    }

    static TopTools_ListOfShape imagesOf(const BOPAlgo_Builder& splitter, const TopoDS_Shape& whole) {
        TopTools_ListOfShape itself;
        if (!whole.IsNull()) {
            itself.Append(whole);
        }
        return !whole.IsNull() && splitter.Images().IsBound(whole) ? splitter.Images()(whole) : itself;
    }

    // The faces that can be reached from one over edges at which no third face meets.
    template <typename Test>
    static TopTools_ListOfShape gather(const TopoDS_Shape& first,
                                       const TopTools_IndexedDataMapOfShapeListOfShape& facesAt, Test isAlike,
                                       TopTools_MapOfShape& done) {
        TopTools_ListOfShape parts;
        if (done.Add(first)) {
            parts.Append(first);
        }
        for (TopTools_ListOfShape::Iterator part(parts); part.More(); part.Next()) {
            for (TopExp_Explorer edge(part.Value(), TopAbs_EDGE); edge.More(); edge.Next()) {
                const TopTools_ListOfShape& around = facesAt.FindFromKey(edge.Current());
                for (const TopoDS_Shape& other : around) {
                    if (around.Extent() == 2 && bounds(edge.Current()) && isAlike(other) && done.Add(other)) {
                        parts.Append(other);
                    }
                }
            }
        }
        return parts;
    }

    // Joining such parts would dissolve an edge that a third face needs.
    static bool hasInnerJunction(const TopTools_ListOfShape& parts,
                                 const TopTools_IndexedDataMapOfShapeListOfShape& facesAt) {
        TopTools_MapOfShape seen;
        for (const TopoDS_Shape& part : parts) {
            for (TopExp_Explorer edge(part, TopAbs_EDGE); edge.More(); edge.Next()) {
                const int faces = facesAt.FindFromKey(edge.Current()).Extent();
                if (bounds(edge.Current()) ? !seen.Add(edge.Current()) && faces > 2 : faces > 1) {
                    return true;
                }
            }
        }
        return false;
    }
};

}  // namespace thinwall
