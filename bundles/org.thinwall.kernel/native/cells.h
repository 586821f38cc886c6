// Splits a solid into cells.
#pragma once

#include <BOPAlgo_Builder.hxx>
#include <BOPAlgo_BuilderSolid.hxx>
#include <BOPTools_AlgoTools.hxx>
#include <BRepBndLib.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <IntTools_Context.hxx>
#include <TopTools_DataMapOfShapeShape.hxx>
#include <gp_Pln.hxx>
#include <map>
#include <numeric>
#include <stdexcept>

#include "booleans.h"
#include "boundary.h"
#include "cutting_faces.h"
#include "meetings.h"

namespace thinwall {

inline bool bounds(const TopoDS_Shape& shape) {
    return shape.Orientation() == TopAbs_FORWARD || shape.Orientation() == TopAbs_REVERSED;
}

inline TopoDS_Shape skinOf(const TopoDS_Shape& solid) {
    BRep_Builder builder;
    TopoDS_Compound shells;
    builder.MakeCompound(shells);
    for (TopExp_Explorer shell(solid, TopAbs_SHELL); shell.More(); shell.Next()) {
        builder.Add(shells, shell.Current());
    }
    return shells;
}

class Cells {
public:
    // A face as one cell sees it: turned outwards.
    struct Use {
        int cell;
        TopoDS_Shape face;
    };

    Cells(const TopoDS_Shape& solid, const std::vector<double>& packed, const Handle(Deadline) & deadline)
        : whole(solid), deadline(deadline) {
        split(readCuttingFaces(Numbers(packed)));
        for (size_t cell = 0; cell < solids.size(); cell++) {
            for (TopExp_Explorer face(solids[cell], TopAbs_FACE); face.More(); face.Next()) {
                if (bounds(face.Current())) {
                    const size_t index = faces.Add(face.Current());
                    uses.resize(std::max(uses.size(), index));
                    uses[index - 1].push_back({static_cast<int>(cell), face.Current()});
                }
            }
        }
    }

    std::vector<double> describe(const std::vector<double>& points) const {
        std::vector<double> volumes(solids.size()), areas(solids.size());
        std::vector<std::map<int, double>> shared(solids.size());
        for (const std::vector<Use>& face : uses) {
            const double area = Measures(face.front().face).area;
            for (const Use& use : face) {
                areas[use.cell] += area;
                if (face.front().cell != face.back().cell) {
                    shared[use.cell][face.front().cell + face.back().cell - use.cell] += area;
                }
            }
        }
        std::vector<double> out{static_cast<double>(solids.size())};
        for (size_t cell = 0; cell < solids.size(); cell++) {
            const Measures body(solids[cell]);
            const gp_XYZ centre = body.centre();
            volumes[cell] = body.volume();
            out.insert(out.end(), {volumes[cell], areas[cell], centre.X(), centre.Y(), centre.Z(),
                                   static_cast<double>(shared[cell].size())});
            for (const auto& [other, area] : shared[cell]) {
                out.insert(out.end(), {static_cast<double>(other), area});
            }
        }
        locate(Numbers(points), volumes, out);
        return out;
    }

    const TopoDS_Shape whole;
    const Handle(Deadline) deadline;
    std::vector<TopoDS_Shape> solids;
    std::vector<std::vector<Use>> uses;  // of each face
    // For each face, the face of the solid that it is part of, or the first slice in its plane.
    TopTools_DataMapOfShapeShape origins;

private:
    // In millimetres: what lies closer together than this coincides.
    static constexpr double FUZZ = 1e-4;

    TopTools_IndexedMapOfShape faces;

    void split(const TopTools_ListOfShape& slices) {
        if (slices.IsEmpty()) {
            solids.push_back(whole);
            return;
        }
        TopTools_ListOfShape arguments = slices;
        arguments.Prepend(skinOf(whole));
        IndexedFiller filler;
        filler.SetArguments(arguments);
        filler.SetFuzzyValue(FUZZ);
        filler.SetNonDestructive(true);
        filler.SetUseOBB(true);
        BOPAlgo_Builder splitter;
        splitter.SetCheckInverted(false);
        generalFuse(filler, splitter, *deadline, "split it");
        enclose(splitter);
        if (solids.empty()) {
            throw std::runtime_error("the CAD kernel lost the solid in splitting it");
        }
        // Where a slice lies in a face of the solid, that face is bound last, and wins.
        TopoDS_Shape leader = slices.First();
        for (const TopoDS_Shape& slice : slices) {
            leader = isInPlaneOf(slice, leader) ? leader : slice;
            bindImages(splitter, slice, leader);
        }
        for (TopExp_Explorer face(whole, TopAbs_FACE); face.More(); face.Next()) {
            bindImages(splitter, face.Current(), face.Current());
        }
    }

    static bool isPlane(const TopoDS_Shape& face) {
        return BRepAdaptor_Surface(TopoDS::Face(face), false).GetType() == GeomAbs_Plane;
    }

    static bool isInPlaneOf(const TopoDS_Shape& slice, const TopoDS_Shape& other) {
        if (!isPlane(slice) || !isPlane(other)) {
            return false;
        }
        const gp_Ax1 first = BRepAdaptor_Surface(TopoDS::Face(slice), false).Plane().Axis();
        const gp_Ax1 second = BRepAdaptor_Surface(TopoDS::Face(other), false).Plane().Axis();
        return first.Location().IsEqual(second.Location(), 0) && first.Direction().IsEqual(second.Direction(), 1e-12);
    }

    // OpenCascade's own splitter sorts the cutting faces into inside and outside by whole connected blocks, so one leak
    // loses them all. Here every space that the faces enclose is built, and those that are air are left out.
    void enclose(BOPAlgo_Builder& splitter) {
        TopTools_IndexedMapOfShape all;
        TopExp::MapShapes(splitter.Shape(), TopAbs_FACE, all);
        TopTools_ListOfShape sides;
        for (int i = 1; i <= all.Extent(); i++) {
            sides.Append(all(i));
            sides.Append(all(i).Reversed());
        }
        BOPAlgo_BuilderSolid builder;
        builder.SetShapes(sides);
        builder.SetContext(splitter.Context());
        builder.SetAvoidInternalShapes(true);
        perform(builder, *deadline, "close the cells between its cutting faces");
        TopTools_DataMapOfShapeShape onSkin;
        for (TopExp_Explorer face(whole, TopAbs_FACE); face.More(); face.Next()) {
            const TopTools_ListOfShape* images = splitter.Images().Seek(face.Current());
            onSkin.Bind(face.Current(), face.Current());
            for (const TopoDS_Shape& image : images ? *images : TopTools_ListOfShape()) {
                onSkin.Bind(image, face.Current());
            }
        }
        std::copy_if(builder.Areas().begin(), builder.Areas().end(), std::back_inserter(solids),
                     [&](const TopoDS_Shape& space) { return isMaterial(space, onSkin, splitter.Context()); });
    }

    bool isMaterial(const TopoDS_Shape& space, const TopTools_DataMapOfShapeShape& onSkin,
                    const Handle(IntTools_Context) & context) const {
        int votes = 0;
        for (TopExp_Explorer face(space, TopAbs_FACE); face.More() && std::abs(votes) < 3; face.Next()) {
            if (const TopoDS_Shape* origin = onSkin.Seek(face.Current())) {
                const bool inward = origin->IsSame(face.Current())
                                        ? !origin->IsEqual(face.Current())
                                        : BOPTools_AlgoTools::IsSplitToReverse(face.Current(), *origin, context);
                votes += inward ? -1 : 1;
            }
        }
        if (votes != 0) {
            return votes > 0;
        }
        BRepClass3d_SolidClassifier& classifier = context->SolidClassifier(TopoDS::Solid(whole));
        classifier.Perform(Measures(space).centre(), FUZZ);
        return classifier.State() == TopAbs_IN;
    }

    void bindImages(const BOPAlgo_Builder& splitter, const TopoDS_Shape& face, const TopoDS_Shape& origin) {
        if (const TopTools_ListOfShape* images = splitter.Images().Seek(face)) {
            for (const TopoDS_Shape& image : *images) {
                origins.Bind(image, origin);
            }
        }
    }

    // The small cells are tried first. The largest is slow to test, and is what remains.
    void locate(Numbers points, const std::vector<double>& volumes, std::vector<double>& out) const {
        std::vector<int> order(solids.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return volumes[a] < volumes[b]; });
        std::vector<Bnd_Box> boxes(solids.size());
        for (size_t cell = 0; cell < solids.size(); cell++) {
            BRepBndLib::Add(solids[cell], boxes[cell], false);
        }
        for (int left = points.count(); left > 0; left--) {
            const gp_Pnt point = points.xyz();
            out.push_back(*std::find_if(order.begin(), order.end() - 1, [&](int cell) {
                return !boxes[cell].IsOut(point) &&
                       BRepClass3d_SolidClassifier(solids[cell], point, FUZZ).State() == TopAbs_IN;
            }));
        }
    }
};

}  // namespace thinwall
