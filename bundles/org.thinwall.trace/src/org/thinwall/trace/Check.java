package org.thinwall.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.thinwall.trace.Term.Relation;

/** One evaluation of a rule. It passes if all its conditions hold. Nothing is recorded until it is answered. */
public final class Check {
    private final Recorder recorder;
    private final Rule rule;
    private final List<Subject> subjects;
    private final List<Subject> witnesses = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();

    private final List<Figure> figures = new ArrayList<>();
    private Optional<Label> offer = Optional.empty();

    Check(Recorder recorder, Rule rule, List<Subject> subjects) {
        this.recorder = recorder;
        this.rule = rule;
        this.subjects = subjects;
    }

    /** Names an entity that the answer rests on. */
    public Check via(Traceable witness) {
        witnesses.add(witness.subject());
        return this;
    }

    /** Names entities that the answer rests on. */
    public Check via(Collection<? extends Traceable> others) {
        others.forEach(other -> witnesses.add(other.subject()));
        return this;
    }

    /** Shows something that the rule constructs or looks at. */
    public Check drawing(Figure figure) {
        figures.add(figure);
        return this;
    }

    public Check drawing(Collection<Figure> more) {
        figures.addAll(more);
        return this;
    }

    public Check above(String name, double value, Limit limit) {
        return with(name, value, Relation.ABOVE, limit);
    }

    public Check atLeast(String name, double value, Limit limit) {
        return with(name, value, Relation.AT_LEAST, limit);
    }

    public Check below(String name, double value, Limit limit) {
        return with(name, value, Relation.BELOW, limit);
    }

    public Check atMost(String name, double value, Limit limit) {
        return with(name, value, Relation.AT_MOST, limit);
    }

    /** Adds the condition that a statement is true. */
    public Check is(String statement, boolean truth) {
        return with(statement, truth ? 1 : 0, Relation.EQUAL, Limit.of(1, Unit.TRUTH));
    }

    /** Adds the condition that a statement is false. */
    public Check isNot(String statement, boolean truth) {
        return with(statement, truth ? 1 : 0, Relation.EQUAL, Limit.of(0, Unit.TRUTH));
    }

    /** Shows a value that has no limit. */
    public Check measured(String name, double value, Unit unit) {
        return with(name, value, Relation.NONE, Limit.of(0, unit));
    }

    /** Names the label that the caller will give if the check passes, so that "why not?" can find it. */
    public <T> Check offering(Labels<T> labels, T label) {
        offer = Optional.of(labels.lookOf(label));
        return this;
    }

    /** Records the decision, and answers it. */
    public boolean passes() {
        return decide().passed();
    }

    /** Records the decision, for a caller that will name it as the cause of a label or of a finding. */
    public Cause decide() {
        return recorder.decide(new Event.Decision(rule, subjects, witnesses, offer, terms, figures));
    }

    /** Records the decision and, if it passes, acts on it. */
    public boolean then(Runnable action) {
        boolean passed = passes();
        if (passed) {
            action.run();
        }
        return passed;
    }

    /** Records the decision and, if it passes, gives all its subjects a label. */
    public <T> boolean thenLabel(Labels<T> labels, T label) {
        Cause cause = offering(labels, label).decide();
        if (cause.passed()) {
            subjects.forEach(subject -> labels.assign(subject, label, cause));
        }
        return cause.passed();
    }

    /** Whether the terms so far hold, so that a costly one need not be measured in vain. Records nothing. */
    public boolean holdsSoFar() {
        return Term.allHold(terms);
    }

    private Check with(String name, double value, Relation relation, Limit limit) {
        terms.add(new Term(name, value, relation, limit));
        return this;
    }
}
