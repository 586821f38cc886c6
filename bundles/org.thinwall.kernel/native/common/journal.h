// Keeps the kernel's decisions for the trace. As in Java, deciding and recording are one call.
#pragma once

#include <TopoDS_Shape.hxx>
#include <gp_Trsf.hxx>
#include <vector>

#include "api/decision.h"

namespace thinwall {

class Journal {
public:
    // A rule being asked. Nothing is recorded until it is answered.
    class Check {
    public:
        Check& measured(const char* name, double value, Unit unit);
        Check& below(const char* name, double value, double limit, Unit unit);
        Check& atMost(const char* name, double value, double limit, Unit unit);
        Check& is(const char* statement, bool truth);
        // Shows the edges of a shape, or the first of them if there are very many.
        Check& drawing(const TopoDS_Shape& shape);

        // Records nothing, so that a costly condition need not be tested in vain.
        bool holdsSoFar() const { return holds; }
        bool passes();
        // For a caller that does not need the answer.
        void record() { passes(); }

    private:
        friend class Journal;

        Journal& journal;
        Decision decision;
        bool holds = true;

        Check(Journal& journal, const char* rule) : journal(journal), decision{rule, {}, {}} {}
        Check& with(const Term& term, bool met);
    };

    Check check(const char* rule) { return Check(*this, rule); }

    // Takes over the decisions of another journal, whose shapes have been placed since.
    void add(const Journal& other, const gp_Trsf& placement = {});

    const std::vector<Decision>& decisions() const { return taken; }

private:
    std::vector<Decision> taken;
};

}  // namespace thinwall
