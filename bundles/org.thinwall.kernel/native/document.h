// The whole interface between Java and OpenCascade. It names no OpenCascade type.
#pragma once

#include <memory>
#include <string>
#include <vector>

namespace thinwall {

// A CAD file that has been read. Every failure is a std::runtime_error, with a message for users.
class Document {
public:
    // The format is numbered as in CadFormat.java, and the reading as in Reading.java.
    Document(const std::string& path, int format, int reading);
    ~Document();

    int solidCount() const;
    std::string name(int solid) const;
    // The least and the greatest corner of a box around a solid.
    std::vector<double> box(int solid) const;
    // From now on its coordinates count from this point of the file, as do those of all that is made of it. Its
    // placements and the STEP files that are written stay in those of the file. Call it once, before describe.
    void setOrigin(int solid, double x, double y, double z);
    // Tessellates a solid and returns its whole boundary, laid out as SolidDecoder.java reads it.
    std::vector<double> describe(int solid) const;
    // The name of each face, with a line break after it.
    std::string faceNames(int solid) const;
    // What was done to it in reading, a line for each.
    std::string repairs(int solid) const;
    // The decisions behind those, laid out as Journal.java reads them.
    std::string journal(int solid) const;
    // Whether it is a surface that could not be closed.
    bool isOpen(int solid) const;
    // For each placement, the three rows of the matrix that takes it there.
    std::vector<double> placements(int solid) const;
    // Writes it as AP242, with a name of one line and a colour for each face of each solid. That spoils it.
    void annotate(const std::string& names, const std::vector<int>& colours, const std::string& path);

private:
    friend class Body;
    struct Content;
    std::unique_ptr<Content> content;
};

class Cutting;
class Trimming;

// The exact geometry of some solids or faces. Its entities are numbered from 1, as in Document::describe.
class Body {
public:
    Body(const Document& document, int solid);
    // The pieces that were joined last.
    explicit Body(const Cutting& cutting);
    // The surface that was kept last.
    explicit Body(const Trimming& trimming);
    ~Body();

    // Laid out as Body.java reads it.
    std::vector<double> topology() const;
    // Fills in the point and its two derivatives.
    void surfaceAt(int face, double u, double v, double* nine) const;
    // Replaces a guess of u and v with those of the nearest point.
    void project(int face, double x, double y, double z, double* two) const;
    // Fills in u and v at a share of the way along a face's coedge.
    void traceAt(int face, int coedge, double share, double* two) const;
    void curveAt(int edge, double share, double* three) const;
    // The share of an edge's range at which it comes nearest to a point.
    double nearest(int edge, double x, double y, double z) const;
    void writeBrep(const std::string& path) const;

private:
    friend class Cutting;
    friend class Trimming;
    struct Content;
    std::unique_ptr<Content> content;
};

// A solid that has been split into cells. The arrays are laid out as Split.java writes and reads them.
class Cutting {
public:
    // The seconds are for splitting and joining together.
    Cutting(const Body& solid, const std::vector<double>& slices, double seconds);
    // Splits some of the pieces that were joined last, and leaves that cutting as it is. The other pieces are the
    // first cells.
    Cutting(const Cutting& before, const std::vector<int>& pieces, const std::vector<double>& slices, double seconds);
    ~Cutting();

    // The size of each cell, the area that each two share, and the cell that holds each of some points.
    std::vector<double> cells(const std::vector<double>& points) const;

    // The edges of a cell or, if it has very many, those near a point.
    std::vector<double> outline(int cell, double x, double y, double z) const;

    // Joins the cells that have the same number into one piece, and says where each piece is not a valid solid.
    std::vector<double> join(const std::vector<int>& pieceOfCell);

    // Collapses the edges under a length that the cut has made. Returns for each its ends, and whether it is gone.
    std::vector<double> collapse(double shortest);

    // The decisions that joining and collapsing have taken since it was last asked.
    std::string takeJournal();

    // Tessellates the pieces, and returns the centre of volume and the boundary of each.
    std::vector<double> describe() const;

    // Writes the pieces as STEP. Takes one name on each line.
    void write(const std::string& path, const std::string& names) const;

private:
    friend class Body;
    struct Content;
    std::unique_ptr<Content> content;
};

// Faces that have split each other into fragments. The arrays are laid out as Trim.java writes and reads them.
class Trimming {
public:
    // Patches that the solid splits as well. Gives up after some seconds.
    Trimming(const Body& solid, const std::vector<double>& patches, double wall, double seconds);
    // The faces in a file, in coordinates that count from a point of it. Gives up after some seconds.
    Trimming(const std::string& path, int format, double wall, double seconds, double x, double y, double z);
    ~Trimming();

    // The area before, the patch of each face, and the tessellated faces.
    std::vector<double> describe() const;
    // Drops all other fragments, and joins those of one patch where nothing else meets them.
    void keep(const std::vector<int>& fragments);
    void write(const std::string& path) const;

private:
    friend class Body;
    struct Content;
    std::unique_ptr<Content> content;
};

}  // namespace thinwall
