#include "booleans/selective_filler.h"

#include <BOPDS_Iterator.hxx>
#include <BOPDS_Tools.hxx>
#include <IntTools_Context.hxx>

namespace thinwall {

class SelectiveFiller::Iterator : public BOPDS_Iterator {
public:
    using BOPDS_Iterator::BOPDS_Iterator;

    void select(TopAbs_ShapeEnum lower, TopAbs_ShapeEnum higher, SelectiveFiller& filler) {
        BOPDS_VectorOfPair& candidates = myLists(BOPDS_Tools::TypeToInteger(lower, higher));
        BOPDS_VectorOfPair selected;
        for (const BOPDS_Pair& pair : candidates) {
            int first, second;
            pair.Indices(first, second);
            if (filler.kindOf(first) == lower ? filler.mayMeet(first, second) : filler.mayMeet(second, first)) {
                selected.Append(pair);
            }
        }
        candidates = selected;
    }
};

void SelectiveFiller::setUp(const TopTools_ListOfShape& arguments, double fuzzy) {
    SetArguments(arguments);
    SetFuzzyValue(fuzzy);
    SetNonDestructive(true);
    SetUseOBB(true);
}

void SelectiveFiller::Init(const Message_ProgressRange&) {
    Clear();
    myDS = new BOPDS_DS(myAllocator);
    myDS->SetArguments(myArguments);
    myDS->Init(myFuzzyValue);
    myContext = new IntTools_Context();
    Iterator* const iterator = new Iterator(myAllocator);
    myIterator = iterator;  // The base class deletes both.
    iterator->SetDS(myDS);
    iterator->Prepare(myContext, myUseOBB, myFuzzyValue);

    const TopAbs_ShapeEnum kinds[] = {TopAbs_VERTEX, TopAbs_EDGE, TopAbs_FACE};
    for (int lower = 0; lower < 3; lower++) {
        for (int higher = lower; higher < 3; higher++) {
            iterator->select(kinds[lower], kinds[higher], *this);
        }
    }
}

TopTools_ListOfShape imagesOf(const TopoDS_Shape& shape, const BOPAlgo_Builder& builder) {
    if (const TopTools_ListOfShape* images = builder.Images().Seek(shape)) {
        return *images;
    }
    TopTools_ListOfShape itself;
    itself.Append(shape);
    return itself;
}

}  // namespace thinwall
