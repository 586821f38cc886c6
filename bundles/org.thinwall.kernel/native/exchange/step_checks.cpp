#include "exchange/step_checks.h"

#include <Interface_Check.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <TCollection_HAsciiString.hxx>
#include <algorithm>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace thinwall {
namespace {

constexpr int MAX_DEPTH = 64;
constexpr double MAX_PLACEMENTS = 1e6;

// Many CAD systems write faulty styles, units and annotations, which do the shape no harm.
bool isPartOfShape(const Handle(Standard_Transient) & entity) {
    const std::string type = entity->DynamicType()->Name();
    return entity->IsKind("StepRepr_RepresentationItem") &&
           (type.find("StepGeom_") == 0 || type.find("StepShape_") == 0);
}

using Product = const StepBasic_ProductDefinition*;

struct ProductTree {
    std::map<Product, std::vector<Product>> components;
    std::map<std::pair<Product, int>, double> known;

    double placementsIn(Product product, int depth) {
        if (depth > MAX_DEPTH) {
            throw std::runtime_error("its assemblies contain themselves, or are nested more than 64 deep");
        }
        const auto own = components.find(product);
        double& count = known[{product, depth}];
        if (count == 0 && own != components.end()) {
            for (const Product component : own->second) {
                count += placementsIn(component, depth + 1);
            }
        }
        return std::max(count, 1.0);
    }
};

}  // namespace

void requireWholeModel(const Handle(Interface_InterfaceModel) & model) {
    if (model->GlobalCheck()->NbFails() > 0) {
        throw std::runtime_error(std::string("it is damaged (") + model->GlobalCheck()->CFail(1) + ")");
    }
    for (int i = 1; i <= model->NbEntities(); i++) {
        if (model->IsErrorEntity(i) && isPartOfShape(model->Value(i))) {
            throw std::runtime_error(std::string("it is damaged: the entity ") +
                                     model->StringLabel(model->Value(i))->ToCString() +
                                     " is malformed, or refers to one that is missing");
        }
    }
}

void requireModestAssembly(const Handle(Interface_InterfaceModel) & model) {
    ProductTree tree;
    for (int i = 1; i <= model->NbEntities(); i++) {
        if (const auto use = Handle(StepRepr_NextAssemblyUsageOccurrence)::DownCast(model->Value(i))) {
            tree.components[use->RelatingProductDefinition().get()].push_back(use->RelatedProductDefinition().get());
        }
    }
    for (const auto& assembly : tree.components) {
        if (tree.placementsIn(assembly.first, 0) > MAX_PLACEMENTS) {
            throw std::runtime_error("its assemblies place more than a million parts");
        }
    }
}

}  // namespace thinwall
