#include "exchange/occt_versions.h"

#include <STEPConstruct_UnitContext.hxx>
#include <Standard_Version.hxx>
#include <XSAlgo.hxx>
#include <XSAlgo_AlgoContainer.hxx>
#include <string_view>

#include "repair/transfer_healing.h"

#if OCC_VERSION_HEX >= 0x070800
#include <StepData_Factors.hxx>
#endif

namespace thinwall {

#if OCC_VERSION_HEX >= 0x070900

// The reader has no hook any more, so it gets the same modes, and projects all pcurves by itself.
void useTransferHealing(STEPCAFControl_Reader& reader) {
    DE_ShapeFixParameters modes = DESTEP_Parameters::GetDefaultShapeFixParameters();
    modes.FixSelfIntersectionMode = DE_ShapeFixParameters::FixMode::NotFix;
    modes.FixIntersectingWiresMode = DE_ShapeFixParameters::FixMode::NotFix;
    reader.SetShapeFixParameters(modes);
}

#else

namespace {

// OpenCascade's hook for the healing of shapes on their way out of a file, or into one.
class TransferHealingHook : public XSAlgo_AlgoContainer {
public:
    TopoDS_Shape ProcessShape(const TopoDS_Shape& shape, double precision, double maxTolerance, const char* resources,
                              const char* sequence, Handle(Standard_Transient) & history,
                              const Message_ProgressRange& progress, bool nonManifold
#if OCC_VERSION_HEX >= 0x070800
                              ,
                              TopAbs_ShapeEnum detail
#endif
    ) const override {
        if (std::string_view(sequence) == "read.step.sequence" && !shape.IsNull() &&
            shape.ShapeType() == TopAbs_SOLID && !history) {
            return healInTransfer(shape, precision, maxTolerance, history);
        }
        return XSAlgo_AlgoContainer::ProcessShape(shape, precision, maxTolerance, resources, sequence, history,
                                                  progress, nonManifold
#if OCC_VERSION_HEX >= 0x070800
                                                  ,
                                                  detail
#endif
        );
    }
};

}  // namespace

void useTransferHealing(STEPCAFControl_Reader&) { XSAlgo::SetAlgoContainer(new TransferHealingHook()); }

#endif

double lengthUnitOf(const Handle(StepRepr_GlobalUnitAssignedContext) & context) {
    STEPConstruct_UnitContext units;
#if OCC_VERSION_HEX >= 0x070800
    units.ComputeFactors(context, StepData_Factors());
#else
    units.ComputeFactors(context);
#endif
    return units.LengthFactor();
}

}  // namespace thinwall
