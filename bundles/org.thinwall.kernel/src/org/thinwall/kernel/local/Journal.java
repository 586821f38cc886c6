package org.thinwall.kernel.local;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Check;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Term;

/** Decisions that the kernel has taken, and that are not yet in a trace. */
public record Journal(List<Decision> decisions) {
    /** The id of a rule, the terms that it was asked with, and what the debugger draws for it. */
    public record Decision(String rule, List<Comparison> terms, List<Figure> lines) {}

    /** One term of a rule. */
    public record Comparison(String name, double value, Term.Relation relation, Limit limit) {
        void addTo(Check check) {
            switch (relation) {
                case NONE -> check.measured(name, value, limit.unit());
                case EQUAL -> check.is(name, value == limit.value());
                case BELOW -> check.below(name, value, limit);
                case AT_MOST -> check.atMost(name, value, limit);
                case ABOVE -> check.above(name, value, limit);
                case AT_LEAST -> check.atLeast(name, value, limit);
            }
        }
    }

    public boolean isEmpty() {
        return decisions.isEmpty();
    }

    /**
     * Puts the decisions into a trace, as decisions on some subjects.
     *
     * @param rules all the rules that the kernel may have asked
     */
    public List<Cause> replay(Recorder trace, Collection<Subject> subjects, List<Rule> rules) {
        List<Cause> causes = new ArrayList<>();
        for (Decision decision : decisions) {
            Check check = trace.check(ruleWith(decision.rule(), rules), subjects);
            decision.terms().forEach(term -> term.addTo(check));
            decision.lines().forEach(check::drawing);
            causes.add(check.decide());
        }
        return causes;
    }

    private static Rule ruleWith(String id, List<Rule> rules) {
        return rules.stream()
                .filter(rule -> rule.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The kernel's rule " + id + " is not declared"));
    }
}
