#include "exchange/step_texts.h"

#include <NCollection_UtfIterator.hxx>
#include <cstdio>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace thinwall {
namespace {

const std::string MARK = "@thinwall@";
// ISO 10303-21 allows a string 32,769 bytes, and a character may take 16.
constexpr int MAX_CHARACTERS = 2000;

std::string encode(const TCollection_ExtendedString& text) {
    std::string out, open;
    for (NCollection_Utf16Iter next(text.ToExtString()); *next != 0 && next.Index() < MAX_CHARACTERS; ++next) {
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

}  // namespace

std::string StepTexts::placeholderFor(const TCollection_ExtendedString& text) {
    encoded.push_back(encode(text));
    return MARK + std::to_string(encoded.size() - 1) + ".";
}

void StepTexts::fillIn(const std::string& path) const {
    std::ostringstream read;
    read << std::ifstream(path, std::ios::binary).rdbuf();
    const std::string all = read.str();
    std::ofstream out(path, std::ios::binary);
    size_t from = 0;
    for (size_t at = all.find(MARK); at != std::string::npos; at = all.find(MARK, from)) {
        const size_t number = at + MARK.size(), end = all.find('.', at);
        out << all.substr(from, at - from) << encoded.at(std::stoul(all.substr(number, end - number)));
        from = end + 1;
    }
    if (!(out << all.substr(from)).flush()) {
        throw std::runtime_error("its STEP text could not be written to " + path);
    }
}

}  // namespace thinwall
