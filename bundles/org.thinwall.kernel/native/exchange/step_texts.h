// Writes names of any script into a STEP file. OpenCascade would write raw UTF-8, and break long names anywhere.
#pragma once

#include <TCollection_ExtendedString.hxx>
#include <string>
#include <vector>

namespace thinwall {

class StepTexts {
public:
    // A short word that the writer is given in place of a text.
    std::string placeholderFor(const TCollection_ExtendedString& text);

    // Puts the texts in the place of their words.
    void fillIn(const std::string& path) const;

private:
    std::vector<std::string> encoded;
};

}  // namespace thinwall
