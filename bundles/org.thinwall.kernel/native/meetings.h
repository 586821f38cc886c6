// For each pair of faces, OpenCascade's Boolean engine reads its whole list of the places where shapes meet. On a part
// with a thousand ribs that is half of its time. The loader binds two of its methods to those here, which give the same
// answers from an index. Where the loader does not, the cut is only slower.
#pragma once

#include <dlfcn.h>

#include <BOPAlgo_PaveFiller.hxx>
#include <BOPDS_DS.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <IntTools_Context.hxx>
#include <Standard_Version.hxx>
#include <TopoDS.hxx>
#include <algorithm>
#include <map>
#include <vector>

namespace thinwall {

// The index belongs to its operation, so nothing points to it once that has ended, or has crashed.
class IndexedFiller : public BOPAlgo_PaveFiller {
public:
    // The vertices that were made where two of some shapes meet, in the order of the list.
    template <typename List>
    static std::vector<int> verticesAmong(BOPAlgo_PaveFiller& filler, const List& list,
                                          const TColStd_MapOfInteger& shapes, const BOPDS_DS& all) {
        std::vector<int> vertices;
        const auto consider = [&](int place) {
            const BOPDS_Interf& meeting = list(place);
            if (meeting.HasIndexNew() && shapes.Contains(meeting.Index1()) && shapes.Contains(meeting.Index2())) {
                vertices.push_back(meeting.IndexNew());
                all.HasShapeSD(meeting.IndexNew(), vertices.back());  // which takes its place if they were merged
            }
        };
        if (auto* indexed = dynamic_cast<IndexedFiller*>(&filler)) {
            const std::vector<int> places = indexed->indices[&list].placesOf(list, shapes);
            std::for_each(places.begin(), places.end(), consider);
        } else {
            for (int place = 0; place < list.Length(); place++) {
                consider(place);
            }
        }
        return vertices;
    }

private:
    // The places in one list, by the first shape of each entry. A list only grows.
    class Index {
    public:
        template <typename List>
        std::vector<int> placesOf(const List& list, const TColStd_MapOfInteger& shapes) {
            for (; indexed < list.Length(); indexed++) {
                const size_t shape = list(indexed).Index1();
                byShape.resize(std::max(byShape.size(), shape + 1));
                byShape[shape].push_back(indexed);
            }
            std::vector<int> places;
            for (TColStd_MapOfInteger::Iterator shape(shapes); shape.More(); shape.Next()) {
                if (static_cast<size_t>(shape.Key()) < byShape.size()) {
                    places.insert(places.end(), byShape[shape.Key()].begin(), byShape[shape.Key()].end());
                }
            }
            std::sort(places.begin(), places.end());
            return places;
        }

    private:
        int indexed = 0;
        std::vector<std::vector<int>> byShape;
    };

    std::map<const void*, Index> indices;
};

}  // namespace thinwall

#if OCC_VERSION_MAJOR == 7 && OCC_VERSION_MINOR == 6

void BOPAlgo_PaveFiller::GetStickVertices(int first, int second, TColStd_MapOfInteger& made,
                                          TColStd_MapOfInteger& madeOnFaces, TColStd_MapOfInteger& shapes) {
    shapes.Clear();
    GetFullShapeMap(first, shapes);
    GetFullShapeMap(second, shapes);
    const auto gather = [&](const auto& list, TColStd_MapOfInteger& into) {
        for (const int vertex : thinwall::IndexedFiller::verticesAmong(*this, list, shapes, *myDS)) {
            into.Add(vertex);
        }
    };
    gather(myDS->InterfVV(), made);
    gather(myDS->InterfVE(), made);
    gather(myDS->InterfEE(), made);
    gather(myDS->InterfVF(), made);
    gather(myDS->InterfEF(), made);
    gather(myDS->InterfEF(), madeOnFaces);
}

// These are the points from which to march along the curve between two faces. Two planes need none.
void BOPAlgo_PaveFiller::GetEFPnts(int first, int second, IntSurf_ListOfPntOn2S& starts) {
    const auto isPlane = [&](int face) {
        return myContext->SurfaceAdaptor(TopoDS::Face(myDS->Shape(face))).GetType() == GeomAbs_Plane;
    };
    static const auto original = reinterpret_cast<void (*)(BOPAlgo_PaveFiller*, int, int, IntSurf_ListOfPntOn2S&)>(
        dlsym(RTLD_NEXT, "_ZN18BOPAlgo_PaveFiller9GetEFPntsEiiR16NCollection_ListI15IntSurf_PntOn2SE"));
    if (!isPlane(first) || !isPlane(second)) {
        original(this, first, second, starts);
    }
}

#endif
