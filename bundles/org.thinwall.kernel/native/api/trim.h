// Trimming the patches of a mid-surface: they split each other into fragments, of which some are kept.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "api/brep.h"
#include "api/cad_file.h"

namespace thinwall {

// A point of a patch, with the parameters of the point of the base face that it lies over.
struct OffsetPoint {
    Uv uv;
    Vec3 point;
};

struct OffsetEdge {
    std::vector<OffsetPoint> points;
};

struct OffsetLoop {
    std::vector<OffsetEdge> edges;
};

// A patch that lies off a face of the solid.
struct OffsetFace {
    int baseFace = 0;
    // How closely a surface must fit the grid.
    double tolerance = 0;
    // The grid is even within these parameters of the base face. It has this many rows, each of which runs along v.
    UvBox bounds;
    int rows = 0;
    std::vector<Vec3> grid;
    // The outer loop comes first.
    std::vector<OffsetLoop> loops;
};

// The patches of one group are sewn where their edges lie within a gap.
struct UntrimmedPatch {
    int group = 0;
    double gap = 0;
    // A ribbon spans a step in a wall. Any other patch is an offset face.
    bool isRibbon = false;
    CuttingFace ribbon;
    OffsetFace offset;
};

// What one patch is split with: the indices of other patches, and the ids of faces of the solid.
struct Partners {
    std::vector<int> patches;
    std::vector<int> faces;
};

struct Fragments {
    // It has no volume and no probes.
    Solid surface;
    // For each face, the index of the patch that it is part of.
    std::vector<int> patches;
    // That of all patches, in which what coincides counts twice.
    double areaBefore = 0;
};

class Body;
class PatchTrimmer;

// The wall is the mean wall thickness. Each constructor gives up after some seconds.
class Trim {
public:
    // Takes the partners of each patch. With none, all patches and all faces of the solid split each other.
    Trim(const Body& solid, const std::vector<UntrimmedPatch>& patches, const std::vector<Partners>& partners,
         double wall, double seconds);
    // The faces in a file, in coordinates that count from a point of it.
    Trim(const std::string& path, CadFormat format, const Vec3& origin, double wall, double seconds);
    ~Trim();

    // Tessellates the fragments.
    Fragments fragments() const;
    // Drops all fragments but those with these ids, and merges those of one patch where nothing else meets them.
    void keep(const std::vector<int>& faces);
    void writeStep(const std::string& path) const;

private:
    friend class Body;
    std::unique_ptr<PatchTrimmer> trimmer;
    Vec3 origin;
};

}  // namespace thinwall
