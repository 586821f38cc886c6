// Writes names of any script into a STEP file. OpenCascade would write raw UTF-8, and break long names anywhere.
#pragma once
#include <NCollection_UtfIterator.hxx>
#include <TCollection_ExtendedString.hxx>
#include <cstdio>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace thinwall {

class StepTexts {
public:
    // A short word that the writer is given in place of a text.
    std::string standIn(const TCollection_ExtendedString& text) {
        encoded.push_back(encode(text));
        return MARK + std::to_string(encoded.size() - 1) + ".";
    }

    // Puts the texts in the place of their words.
    void fillIn(const std::string& path) const {
        std::ostringstream read;
        read << std::ifstream(path, std::ios::binary).rdbuf();
        const std::string all = read.str();
        std::ofstream out(path, std::ios::binary);
        size_t from = 0;
        for (size_t at; (at = all.find(MARK, from)) != std::string::npos; from = all.find('.', at) + 1) {
            out << all.substr(from, at - from) << encoded.at(std::stoul(all.substr(at + MARK.size(), 12)));
        }
        if (!(out << all.substr(from)).flush()) {
            throw std::runtime_error("its STEP text could not be written to " + path);
        }
    }

private:
    inline static const std::string MARK = "@thinwall@";
    // ISO 10303-21 allows a string 32,769 bytes, and a character may take 16.
    static constexpr int LONGEST = 2000;
    std::vector<std::string> encoded;

    static std::string encode(const TCollection_ExtendedString& text) {
        std::string out, open;
        for (NCollection_Utf16Iter next(text.ToExtString()); *next != 0 && next.Index() < LONGEST; ++next) {
            const unsigned code = *next;
            const std::string escape = code >= ' ' && code <= '~' ? "" : code <= 0xFFFF ? "\\X2\\" : "\\X4\\";
            if (escape != open) {
                out += (open.empty() ? "" : "\\X0\\") + escape;
                open = escape;
            }
            char digits[9];
            std::snprintf(digits, sizeof digits, code <= 0xFFFF ? "%04X" : "%08X", code);
            out += escape.empty() ? std::string(code == '\'' || code == '\\' ? 2 : 1, static_cast<char>(code)) : digits;
        }
        return out + (open.empty() ? "" : "\\X0\\");
    }
};

}  // namespace thinwall
