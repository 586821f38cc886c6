// OpenCascade's STEP scanner was generated for a terminal: it fetches one character at a time, and scans its whole
// token again after each. The loader binds the scanner's input method to the one here, which hands it blocks, and so
// halves the time of parsing. Where the loader does not, the scanner reads the same file by itself.
#pragma once

#include <fstream>
#include <string>

namespace thinwall {

// The file that is being parsed, for as long as this lives.
class StepInput {
public:
    explicit StepInput(const std::string& path) : file(path, std::ios::binary) { current = this; }
    ~StepInput() { current = nullptr; }

    static int read(char* block, int most) {
        return current ? static_cast<int>(current->file.read(block, most).gcount()) : 0;
    }

private:
    static inline StepInput* current = nullptr;
    std::ifstream file;
};

}  // namespace thinwall

class stepFlexLexer {
    int LexerInput(char* block, int most);
};

int stepFlexLexer::LexerInput(char* block, int most) { return thinwall::StepInput::read(block, most); }
