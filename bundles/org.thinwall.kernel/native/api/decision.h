// A decision that the kernel has taken, for the trace. The sentence of its rule is declared in Java, under the same id.
#pragma once

#include <string>
#include <vector>

#include "api/geometry.h"

namespace thinwall {

enum class Unit { MILLIMETRES, RATIO, COUNT, TRUTH };

// How a value must compare with its limit. A value that is only measured has none.
enum class Relation { NONE, EQUAL, BELOW, AT_MOST };

struct Term {
    std::string name;
    double value = 0;
    Relation relation = Relation::NONE;
    double threshold = 0;
    Unit unit = Unit::COUNT;
};

struct Decision {
    std::string rule;
    std::vector<Term> terms;
    // What the debugger draws.
    std::vector<Polyline> lines;
};

}  // namespace thinwall
