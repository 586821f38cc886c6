#include "repair/fusion.h"

#include <BOPAlgo_BOP.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <algorithm>
#include <set>

#include "booleans/deadline.h"
#include "common/shapes.h"
#include "common/tolerances.h"
#include "measure/mass_properties.h"
#include "repair/solid_repair.h"

namespace thinwall {
namespace {

// One solid at one of its placements, as a copy.
struct Instance {
    size_t solid;
    gp_Trsf placement;
    TopoDS_Shape shape;
    double volume;
};

// The indices of some instances.
using Members = std::set<size_t>;

// Where a face comes from.
struct Source {
    Members instances;
    std::string name;
};

class SolidFuser {
public:
    explicit SolidFuser(const Model& model) : model(model) {}

    Model run() {
        copyInstances();
        if (instances.size() < 2) {
            return model;
        }
        std::multimap<Members, TopoDS_Shape> fused;
        Members alone;
        for (TopExp_Explorer solid(fuseAll(), TopAbs_SOLID); solid.More(); solid.Next()) {
            const Members members = membersOf(solid.Current());
            if (members.size() == 1) {
                alone.insert(*members.begin());
            } else {
                fused.emplace(members, solid.Current());
            }
        }
        return alone.size() == instances.size() ? model : assemble(fused, alone);
    }

private:
    using Sources = NCollection_DataMap<TopoDS_Shape, Source, TopTools_ShapeMapHasher>;

    const Model& model;
    std::vector<Instance> instances;
    // Faces that lie closer together touch. It is that of the smallest solid.
    double gap = HUGE_VAL;
    Sources sources;
    Model result;

    void copyInstances() {
        for (size_t index = 0; index < model.solids.size(); index++) {
            if (const ModelSolid& solid = model.solids[index]; !solid.open) {
                gap = std::min(gap, Tolerances::of(solid.shape).contactGap());
                for (const gp_Trsf& placement : solid.placements) {
                    copyInstance(index, placement);
                }
            }
        }
    }

    void copyInstance(size_t index, const gp_Trsf& placement) {
        const ModelSolid& solid = model.solids[index];
        const BRepBuilderAPI_Transform copy(solid.shape, placement, true);
        const TopTools_IndexedMapOfShape faces = subShapesOf(solid.shape, TopAbs_FACE);
        for (int id = 1; id <= faces.Extent(); id++) {
            sources.Bind(copy.ModifiedShape(faces(id)),
                         Source{{instances.size()}, solid.faceNames.empty() ? "" : solid.faceNames.at(id - 1)});
        }
        const TopoDS_Shape shape = copy.ModifiedShape(solid.shape);
        const double volume = MassProperties(shape).volume();
        instances.push_back({index, placement, volume < 0 ? shape.Reversed() : shape, std::abs(volume)});
    }

    TopoDS_Shape fuseAll() {
        BOPAlgo_BOP fuse;
        fuse.SetOperation(BOPAlgo_FUSE);
        fuse.AddArgument(instances.front().shape);
        for (size_t i = 1; i < instances.size(); i++) {
            fuse.AddTool(instances[i].shape);
        }
        fuse.SetFuzzyValue(gap);
        fuse.SetUseOBB(true);
        const Handle(Deadline) never = new Deadline(HUGE_VAL);
        perform(fuse, *never, "fuse its solids");
        passOnSources(*fuse.History());
        return fuse.Shape();
    }

    // Hands the source of each face on to those that an operation has made of it.
    void passOnSources(const BRepTools_History& history) {
        const Sources before = sources;
        for (Sources::Iterator old(before); old.More(); old.Next()) {
            for (const TopoDS_Shape& image : history.Modified(old.Key())) {
                Source& source = sources.IsBound(image) ? sources(image) : *sources.Bound(image, Source());
                source.instances.insert(old.Value().instances.begin(), old.Value().instances.end());
                // The map has no fixed order, so of two names the choice must not depend on that.
                source.name = std::max(source.name, old.Value().name);
            }
        }
    }

    Members membersOf(const TopoDS_Shape& solid) const {
        Members members;
        for (TopExp_Explorer face(solid, TopAbs_FACE); face.More(); face.Next()) {
            const Members& own = sources.Find(face.Current()).instances;
            members.insert(own.begin(), own.end());
        }
        return members;
    }

    Model assemble(const std::multimap<Members, TopoDS_Shape>& fused, const Members& alone) {
        result.unit = model.unit;
        const TDF_Label assembly = result.shapes()->NewShape();
        for (const auto& [members, solid] : fused) {
            addFused(withFlushFacesMerged(solid), members, assembly);
        }
        for (size_t index = 0; index < model.solids.size(); index++) {
            addUntouched(index, alone, assembly);
        }
        result.shapes()->UpdateAssemblies();
        for (size_t index = 0; index < fused.size(); index++) {
            repair(result, result.solids[index]);
        }
        return result;
    }

    // Faces of two names stay apart.
    TopoDS_Shape withFlushFacesMerged(const TopoDS_Shape& solid) {
        ShapeUpgrade_UnifySameDomain unify(solid, true, true, false);
        const Ancestors facesAt = ancestorsOf(solid, TopAbs_EDGE, TopAbs_FACE);
        for (int i = 1; i <= facesAt.Extent(); i++) {
            if (sources.Find(facesAt(i).First()).name != sources.Find(facesAt(i).Last()).name) {
                unify.KeepShape(facesAt.FindKey(i));
            }
        }
        unify.Build();
        if (countOf(unify.Shape(), TopAbs_SOLID) != 1 || !BRepCheck_Analyzer(unify.Shape()).IsValid()) {
            return solid;
        }
        passOnSources(*unify.History());
        return TopExp_Explorer(unify.Shape(), TopAbs_SOLID).Current();
    }

    // Of members that are equal but for rounding, it is the first.
    const Instance& largestOf(const Members& members) const {
        constexpr double CLEARLY_MORE = 1.001;
        const Instance* largest = &instances[*members.begin()];
        for (const size_t member : members) {
            largest = instances[member].volume > CLEARLY_MORE * largest->volume ? &instances[member] : largest;
        }
        return *largest;
    }

    void addFused(const TopoDS_Shape& shape, const Members& members, const TDF_Label& assembly) {
        ModelSolid& solid = result.addSolid(shape, model.solids[largestOf(members).solid].name);
        result.shapes()->AddComponent(assembly, solid.product, TopLoc_Location());
        const TopTools_IndexedMapOfShape faces = subShapesOf(shape, TopAbs_FACE);
        for (int id = 1; id <= faces.Extent(); id++) {
            solid.faceNames.push_back(sources.IsBound(faces(id)) ? sources(faces(id)).name : "");
        }
        std::set<size_t> seen;
        for (const size_t member : members) {
            if (const Instance& instance = instances[member]; seen.insert(instance.solid).second) {
                const ModelSolid& old = model.solids[instance.solid];
                solid.repairs.insert(solid.repairs.end(), old.repairs.begin(), old.repairs.end());
                solid.journal.add(old.journal, instance.placement);
            }
        }
        solid.journal.check("input.fuse")
            .measured("solids", members.size(), Unit::COUNT)
            .measured("widest gap that is closed", gap, Unit::MILLIMETRES)
            .record();
        solid.repairs.push_back(std::to_string(members.size()) + " solids that touch were fused");
    }

    // The first placement that is left becomes that of the solid.
    void addUntouched(size_t index, const Members& alone, const TDF_Label& assembly) {
        const ModelSolid& old = model.solids[index];
        std::vector<gp_Trsf> placements = old.open ? old.placements : std::vector<gp_Trsf>();
        for (const size_t member : alone) {
            if (instances[member].solid == index) {
                placements.push_back(instances[member].placement);
            }
        }
        if (placements.empty()) {
            return;
        }
        ModelSolid& solid =
            result.addSolid(BRepBuilderAPI_Transform(old.shape, placements.front(), true).Shape(), old.name);
        solid.faceNames = old.faceNames;
        solid.repairs = old.repairs;
        solid.open = old.open;
        solid.journal.add(old.journal, placements.front());
        for (size_t i = 1; i < placements.size(); i++) {
            solid.placements.push_back(placements[i] * placements.front().Inverted());
        }
        for (const gp_Trsf& placement : solid.placements) {
            if (placement.IsNegative()) {  // An assembly cannot place a part in mirror image.
                const TopoDS_Shape mirrored = BRepBuilderAPI_Transform(solid.shape, placement).Shape();
                result.shapes()->AddComponent(assembly, result.addProduct(mirrored, old.name), gp_Trsf());
            } else {
                result.shapes()->AddComponent(assembly, solid.product, placement);
            }
        }
    }
};

}  // namespace

Model withFusedSolids(const Model& model) { return SolidFuser(model).run(); }

}  // namespace thinwall
