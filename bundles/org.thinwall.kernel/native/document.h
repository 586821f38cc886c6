// The whole interface between Java and OpenCascade. It names no OpenCascade type.
#pragma once

#include <memory>
#include <string>
#include <vector>

namespace thinwall {

// A CAD file that has been read. Every failure is a std::runtime_error, with a message for users.
class Document {
public:
    explicit Document(const std::string& path);
    ~Document();

    int solidCount() const;
    std::string name(int solid) const;
    // Tessellates a solid and returns its whole boundary, laid out as SolidDecoder.java reads it.
    std::vector<double> describe(int solid) const;

private:
    struct Content;
    std::unique_ptr<Content> content;
};

}  // namespace thinwall
