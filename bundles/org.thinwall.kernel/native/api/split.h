// Cutting a solid: cutting faces split it into cells, and cells are joined into pieces. Both count from 0.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "api/brep.h"
#include "api/decision.h"

namespace thinwall {

// Another cell, and the area that the two share.
struct Neighbour {
    int cell = 0;
    double area = 0;
};

struct Cell {
    double volume = 0;
    double area = 0;
    Vec3 centroid;
    std::vector<Neighbour> neighbours;
};

struct Cells {
    std::vector<Cell> all;
    // The cell that holds each of the points that were asked about. A point in the air is given to the largest.
    std::vector<int> holding;
};

// A point at which a piece is not a valid solid.
struct Fault {
    int piece = 0;
    Vec3 point;
};

struct ShortEdge {
    Vec3 start;
    Vec3 end;
    bool collapsed = false;
};

struct Piece {
    Vec3 centroid;
    Solid solid;
};

class Body;
struct SplitState;

class Split {
public:
    // The seconds are for splitting and joining together.
    Split(const Body& solid, const std::vector<CuttingFace>& faces, double seconds);
    // Splits some of the pieces that were joined last, and leaves that split as it is. The other pieces are the first
    // cells.
    Split(const Split& before, const std::vector<int>& pieces, const std::vector<CuttingFace>& faces, double seconds);
    ~Split();

    Cells cells(const std::vector<Vec3>& points) const;
    // The edges of a cell or, if it has very many, those near a point.
    std::vector<Polyline> outline(int cell, const Vec3& near) const;
    // Joins the cells that have the same number into one piece.
    std::vector<Fault> join(const std::vector<int>& pieceOfCell);
    // Collapses the edges under a length that the cut has made.
    std::vector<ShortEdge> collapseEdges(double shortest);
    // The decisions that joining and collapsing have taken since it was last asked.
    std::vector<Decision> takeJournal();
    // Tessellates the pieces.
    std::vector<Piece> pieces();
    void writeStep(const std::vector<std::string>& names, const std::string& path);

private:
    friend class Body;
    std::unique_ptr<SplitState> state;
};

}  // namespace thinwall
