// Reading a CAD file. Like all of this folder, it names no type of OpenCascade, and JavaCPP makes its Java side.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "api/brep.h"
#include "api/decision.h"

namespace thinwall {

enum class CadFormat { STEP, IGES, BREP, BINARY_BREP };

// What the content of a file is read as.
enum class Reading { SOLIDS, FUSED_SOLIDS, MIDSURFACE };

// A distinct solid of a file.
struct Part {
    std::string name;
    Solid solid;
    // In the order of the faces. The list may be empty if no face has a name.
    std::vector<std::string> faceNames;
    // What was done to it in reading, in a clause each.
    std::vector<std::string> repairs;
    // Whether it is a surface that could not be closed.
    bool open = false;
    // For each placement, the three rows of the matrix that takes it there.
    std::vector<double> placements;
};

// How a face is written to STEP: its name, and its colour as 0xRRGGBB.
struct FaceStyle {
    std::string name;
    int rgb = 0;
};

struct Model;

// A CAD file that has been read. Its solids count from 0. Every failure is a std::runtime_error, worded for users.
class CadFile {
public:
    CadFile(const std::string& path, CadFormat format, Reading reading);
    ~CadFile();

    int solidCount() const;
    Box box(int solid) const;
    // From now on the solid's coordinates count from this point of the file, as do those of all that is made of it. Its
    // placements and the STEP files that are written stay in those of the file. Call it once, before the next two.
    void setOrigin(int solid, const Vec3& origin);
    Part part(int solid);
    // The decisions behind the part's repairs.
    std::vector<Decision> journal(int solid);
    // Writes it as AP242, with a style for each face of each solid. It is of no use afterwards.
    void annotate(const std::vector<FaceStyle>& styles, const std::string& path);

private:
    friend class Body;
    std::unique_ptr<Model> model;
};

}  // namespace thinwall
