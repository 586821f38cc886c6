// The kernel's decisions, kept for the trace. Journal.java reads them, and says how they are laid out.
#pragma once

#include <cmath>
#include <locale>
#include <sstream>
#include <string>
#include <vector>

#include "polylines.h"

namespace thinwall {

// As in Java, deciding and recording are one call. The sentence of a rule is declared in Java, under the same id.
class Journal {
public:
    // Named as in Unit.java.
    static constexpr const char *MILLIMETRES = "MILLIMETRES", *RATIO = "RATIO", *COUNT = "COUNT";

    // A rule being asked. Nothing is recorded until it is answered.
    class Check {
    public:
        Check& measured(const char* name, double value, const char* unit) {
            return with(name, value, "NONE", 0, unit, true);
        }

        Check& below(const char* name, double value, double limit, const char* unit) {
            return with(name, value, "BELOW", limit, unit, value < limit);
        }

        Check& atMost(const char* name, double value, double limit, const char* unit) {
            return with(name, value, "AT_MOST", limit, unit, value <= limit);
        }

        Check& is(const char* statement, bool truth) { return with(statement, truth, "EQUAL", 1, "TRUTH", truth); }

        // Shows the edges of a shape, or the first of them if there are very many.
        Check& drawing(const TopoDS_Shape& shape) {
            const std::vector<Polyline> edges = polylinesOf(shape, MOST_EDGES);
            lines.insert(lines.end(), edges.begin(), edges.end());
            return *this;
        }

        // Records nothing, so that a costly condition need not be tested in vain.
        bool holdsSoFar() const { return holds; }

        bool passes() {
            journal->checks.push_back(*this);
            journal->checks.back().journal = nullptr;
            return holds;
        }

        // For a caller that does not need the answer.
        void record() { passes(); }

    private:
        friend class Journal;
        static constexpr int MOST_EDGES = 500;

        Journal* journal;
        std::string text;
        std::vector<Polyline> lines;
        bool holds = true;

        Check(Journal& journal, const std::string& rule) : journal(&journal), text("rule\t" + rule + "\n") {}

        Check& with(const std::string& name, double value, const char* relation, double limit, const char* unit,
                    bool met) {
            text += "term\t" + name + field(value) + "\t" + relation + field(limit) + "\t" + unit + "\n";
            holds = holds && met;
            return *this;
        }
    };

    Check check(const char* rule) { return Check(*this, rule); }

    // Takes over the decisions of another journal, whose shapes have been placed since.
    void add(const Journal& other, const gp_Trsf& placement = {}) {
        for (Check check : other.checks) {
            for (Polyline& line : check.lines) {
                for (gp_Pnt& point : line) {
                    point.Transform(placement);
                }
            }
            checks.push_back(check);
        }
    }

    // With coordinates that count from a point.
    std::string text(const gp_XYZ& origin = {}) const {
        std::string all;
        for (const Check& check : checks) {
            all += check.text;
            for (const Polyline& line : check.lines) {
                all += "line";
                for (const gp_Pnt& point : line) {
                    const gp_XYZ local = point.XYZ() - origin;
                    all += field(local.X()) + field(local.Y()) + field(local.Z());
                }
                all += "\n";
            }
        }
        return all;
    }

private:
    std::vector<Check> checks;

    // A tab and a number, as Java parses it back without loss.
    static std::string field(double value) {
        if (!std::isfinite(value)) {
            return std::isnan(value) ? "\tNaN" : value > 0 ? "\tInfinity" : "\t-Infinity";
        }
        std::ostringstream out;
        out.imbue(std::locale::classic());
        out << '\t' << std::hexfloat << value;
        return out.str();
    }
};

}  // namespace thinwall
