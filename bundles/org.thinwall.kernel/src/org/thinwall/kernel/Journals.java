package org.thinwall.kernel;

import org.thinwall.kernel.local.Journal;
import org.thinwall.kernel.occt.Occt;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Term;
import org.thinwall.trace.Unit;

/** Copies the kernel's decisions into Java. */
final class Journals {
    private Journals() {}

    /** It closes the native vector. */
    static Journal copyOf(Occt.DecisionVector decisions) {
        try (decisions) {
            return new Journal(Natives.list(decisions.get(), Journals::decision));
        }
    }

    private static Journal.Decision decision(Occt.Decision decision) {
        return new Journal.Decision(
                decision.rule(),
                Natives.list(decision.terms().get(), Journals::term),
                Natives.figures(decision.lines()));
    }

    private static Journal.Comparison term(Occt.Term term) {
        return new Journal.Comparison(
                term.name(),
                term.value(),
                Term.Relation.valueOf(term.relation().intern().name()),
                Limit.of(term.threshold(), Unit.valueOf(term.unit().intern().name())));
    }
}
