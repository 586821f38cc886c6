// OpenCascade intersects any two sub-shapes whose boxes overlap. This filler intersects only those that it is told to.
#pragma once

#include <BOPAlgo_Builder.hxx>
#include <BOPAlgo_PaveFiller.hxx>
#include <BOPDS_DS.hxx>

namespace thinwall {

// It leaves its arguments as they are. It sets up its own iterator, as OpenCascade's BOPAlgo_CheckerSI does.
class SelectiveFiller : public BOPAlgo_PaveFiller {
public:
    void setUp(const TopTools_ListOfShape& arguments, double fuzzy);

protected:
    // Takes the indices in myDS of a vertex, an edge or a face, and of one with the same or a higher dimension.
    virtual bool mayMeet(int lower, int higher) = 0;

    TopAbs_ShapeEnum kindOf(int index) const { return myDS->ShapeInfo(index).ShapeType(); }

    void Init(const Message_ProgressRange& range) override;

private:
    class Iterator;
};

// The parts into which a Boolean has split a shape, or the shape itself.
TopTools_ListOfShape imagesOf(const TopoDS_Shape& shape, const BOPAlgo_Builder& builder);

}  // namespace thinwall
