#include "common/journal.h"

#include "common/shapes.h"

namespace thinwall {

Journal::Check& Journal::Check::measured(const char* name, double value, Unit unit) {
    return with({name, value, Relation::NONE, 0, unit}, true);
}

Journal::Check& Journal::Check::below(const char* name, double value, double limit, Unit unit) {
    return with({name, value, Relation::BELOW, limit, unit}, value < limit);
}

Journal::Check& Journal::Check::atMost(const char* name, double value, double limit, Unit unit) {
    return with({name, value, Relation::AT_MOST, limit, unit}, value <= limit);
}

Journal::Check& Journal::Check::is(const char* statement, bool truth) {
    return with({statement, truth ? 1.0 : 0.0, Relation::EQUAL, 1, Unit::TRUTH}, truth);
}

Journal::Check& Journal::Check::drawing(const TopoDS_Shape& shape) {
    constexpr int MAX_EDGES = 500;
    const std::vector<Polyline> edges = polylinesOf(shape, MAX_EDGES);
    decision.lines.insert(decision.lines.end(), edges.begin(), edges.end());
    return *this;
}

bool Journal::Check::passes() {
    journal.taken.push_back(decision);
    return holds;
}

Journal::Check& Journal::Check::with(const Term& term, bool met) {
    decision.terms.push_back(term);
    holds = holds && met;
    return *this;
}

void Journal::add(const Journal& other, const gp_Trsf& placement) {
    for (Decision decision : other.taken) {
        for (Polyline& line : decision.lines) {
            for (Vec3& point : line.points) {
                point = toVec3(gp_Pnt(toXyz(point)).Transformed(placement).XYZ());
            }
        }
        taken.push_back(std::move(decision));
    }
}

}  // namespace thinwall
