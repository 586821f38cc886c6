// Joins the placed solids of a model wherever they share a face or overlap.
#pragma once

#include <BOPAlgo_BOP.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <set>

#include "booleans.h"
#include "solids.h"

namespace thinwall {

class Fusion {
public:
    // A solid that touches no other stays as it is, with its placements. Faces keep their names.
    static Model of(const Model& model) {
        Fusion fusion(model);
        return fusion.instances.size() < 2 ? model : fusion.fused();
    }

private:
    // In millimetres: faces that lie closer together touch.
    static constexpr double GAP = 1e-3;

    // One solid at one of its placements, as a copy.
    struct Instance {
        size_t solid;
        gp_Trsf placement;
        TopoDS_Shape shape;
    };

    // Where a face comes from.
    struct Source {
        std::set<size_t> instances;
        std::string name;
    };

    using Sources = NCollection_DataMap<TopoDS_Shape, Source, TopTools_ShapeMapHasher>;

    const Model& model;
    std::vector<Instance> instances;
    Sources sources;
    Model result;

    explicit Fusion(const Model& model) : model(model) {
        for (size_t index = 0; index < model.solids.size(); index++) {
            for (const gp_Trsf& placement : model.solids[index].placements) {
                if (!model.solids[index].open) {
                    place(index, placement);
                }
            }
        }
    }

    void place(size_t index, const gp_Trsf& placement) {
        const NamedSolid& solid = model.solids[index];
        const BRepBuilderAPI_Transform copy(solid.shape, placement, true);
        TopTools_IndexedMapOfShape faces;
        TopExp::MapShapes(solid.shape, TopAbs_FACE, faces);
        for (size_t i = 0; i < static_cast<size_t>(faces.Extent()); i++) {
            sources.Bind(copy.ModifiedShape(faces(static_cast<int>(i) + 1)),
                         Source{{instances.size()}, i < solid.faceNames.size() ? solid.faceNames[i] : ""});
        }
        const TopoDS_Shape shape = copy.ModifiedShape(solid.shape);
        instances.push_back({index, placement, Measures(shape).volume() < 0 ? shape.Reversed() : shape});
    }

    Model fused() {
        std::vector<std::pair<TopoDS_Shape, std::set<size_t>>> joined;
        std::set<size_t> alone;
        for (TopExp_Explorer solid(unite(), TopAbs_SOLID); solid.More(); solid.Next()) {
            std::set<size_t> members;
            for (TopExp_Explorer face(solid.Current(), TopAbs_FACE); face.More(); face.Next()) {
                const std::set<size_t>& own = sources.Find(face.Current()).instances;
                members.insert(own.begin(), own.end());
            }
            if (members.size() == 1) {
                alone.insert(*members.begin());
            } else {
                joined.emplace_back(solid.Current(), members);
            }
        }
        if (alone.size() == instances.size()) {
            return model;
        }
        std::sort(joined.begin(), joined.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
        result.unit = model.unit;
        const TDF_Label assembly = result.shapes()->NewShape();
        for (const auto& [solid, members] : joined) {
            addJoined(solid, members, assembly);
        }
        for (size_t index = 0; index < model.solids.size(); index++) {
            addUntouched(index, alone, assembly);
        }
        result.shapes()->UpdateAssemblies();
        for (size_t index = 0; index < joined.size(); index++) {
            repair(result, result.solids[index]);
        }
        return result;
    }

    TopoDS_Shape unite() {
        BOPAlgo_BOP fuse;
        fuse.SetOperation(BOPAlgo_FUSE);
        fuse.AddArgument(instances.front().shape);
        for (size_t i = 1; i < instances.size(); i++) {
            fuse.AddTool(instances[i].shape);
        }
        fuse.SetFuzzyValue(GAP);
        fuse.SetUseOBB(true);
        const Handle(Deadline) never = new Deadline(std::numeric_limits<double>::infinity());
        perform(fuse, *never, "fuse its solids");
        follow(*fuse.History());
        return fuse.Shape();
    }

    // Hands the source of each face on to those that an operation has made of it.
    void follow(const BRepTools_History& history) {
        const Sources before = sources;
        for (Sources::Iterator old(before); old.More(); old.Next()) {
            for (const TopoDS_Shape& image : history.Modified(old.Key())) {
                Source& source = sources.IsBound(image) ? sources(image) : *sources.Bound(image, {});
                source.instances.insert(old.Value().instances.begin(), old.Value().instances.end());
                // The map has no fixed order, so of two names the choice must not depend on that.
                source.name = std::max(source.name, old.Value().name);
            }
        }
    }

    // Removes the seams that the fusion has left in flush faces, except where two names meet.
    TopoDS_Shape withoutSeams(const TopoDS_Shape& solid) {
        ShapeUpgrade_UnifySameDomain unify(solid, true, true, false);
        TopTools_IndexedDataMapOfShapeListOfShape facesAt;
        TopExp::MapShapesAndAncestors(solid, TopAbs_EDGE, TopAbs_FACE, facesAt);
        for (int i = 1; i <= facesAt.Extent(); i++) {
            if (sources.Find(facesAt(i).First()).name != sources.Find(facesAt(i).Last()).name) {
                unify.KeepShape(facesAt.FindKey(i));
            }
        }
        unify.Build();
        if (countOf(unify.Shape(), TopAbs_SOLID) != 1 || !BRepCheck_Analyzer(unify.Shape()).IsValid()) {
            return solid;
        }
        follow(*unify.History());
        return TopExp_Explorer(unify.Shape(), TopAbs_SOLID).Current();
    }

    void addJoined(const TopoDS_Shape& united, const std::set<size_t>& members, const TDF_Label& assembly) {
        const TopoDS_Shape shape = withoutSeams(united);
        const std::string name = model.solids[instances[*members.begin()].solid].name;
        NamedSolid solid{name, shape, result.add(shape, name), shape, {gp_Trsf()}};
        result.shapes()->AddComponent(assembly, solid.product, TopLoc_Location());
        TopTools_IndexedMapOfShape faces;
        TopExp::MapShapes(shape, TopAbs_FACE, faces);
        for (int i = 1; i <= faces.Extent(); i++) {
            solid.faceNames.push_back(sources.IsBound(faces(i)) ? sources(faces(i)).name : "");
        }
        std::set<size_t> seen;
        for (const size_t member : members) {
            if (const Instance& instance = instances[member]; seen.insert(instance.solid).second) {
                solid.repairs += model.solids[instance.solid].repairs;
                solid.journal.add(model.solids[instance.solid].journal, instance.placement);
            }
        }
        solid.journal.check("input.fuse")
            .measured("solids", members.size(), Journal::COUNT)
            .measured("widest gap that is closed", GAP, Journal::MILLIMETRES)
            .record();
        solid.repairs += std::to_string(members.size()) + " solids that touch were fused\n";
        result.solids.push_back(solid);
    }

    // The first placement that is left becomes that of the solid.
    void addUntouched(size_t index, const std::set<size_t>& alone, const TDF_Label& assembly) {
        const NamedSolid& old = model.solids[index];
        std::vector<gp_Trsf> placements = old.open ? old.placements : std::vector<gp_Trsf>();
        for (const size_t member : alone) {
            if (instances[member].solid == index) {
                placements.push_back(instances[member].placement);
            }
        }
        if (placements.empty()) {
            return;
        }
        const TopoDS_Shape shape = BRepBuilderAPI_Transform(old.shape, placements.front(), true).Shape();
        NamedSolid solid{old.name, shape, result.add(shape, old.name), shape, {}, old.faceNames, old.repairs, old.open};
        solid.journal.add(old.journal, placements.front());
        for (const gp_Trsf& placement : placements) {
            const gp_Trsf fromFirst = placement * placements.front().Inverted();
            solid.placements.push_back(solid.placements.empty() ? gp_Trsf() : fromFirst);
            // An assembly cannot place a part in mirror image.
            result.shapes()->AddComponent(assembly,
                                          fromFirst.IsNegative()
                                              ? result.add(BRepBuilderAPI_Transform(shape, fromFirst).Shape(), old.name)
                                              : solid.product,
                                          fromFirst.IsNegative() ? gp_Trsf() : solid.placements.back());
        }
        result.solids.push_back(solid);
    }
};

}  // namespace thinwall
