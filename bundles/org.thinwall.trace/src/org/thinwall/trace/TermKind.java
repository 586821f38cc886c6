package org.thinwall.trace;

/** All of a {@link Term} but its numbers, which is written once however often the rule is asked. */
record TermKind(String name, Term.Relation relation, Unit unit, Knob knob) {
    static TermKind of(Term term) {
        return new TermKind(
                term.name(), term.relation(), term.limit().unit(), term.limit().knob());
    }

    Term with(double value, double limit, double slope) {
        return new Term(name, value, relation, new Limit(limit, unit, knob, slope));
    }
}
