package org.thinwall.trace.query;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.thinwall.trace.Event;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Term;
import org.thinwall.trace.Unit;

/**
 * A sensitivity: the change of one setting that would reverse a decision, all else being equal.
 *
 * @param upwards whether the setting must be raised past the value, rather than lowered past it
 */
public record Flip(String setting, double value, boolean upwards) {
    /** A proposed value lies at least this far past the limit, well beyond the tolerance of a comparison. */
    private static final double MIN_STEP_PAST = 1e-3;

    /** A proposed value has few enough digits to type. */
    private static final int PROPOSED_DIGITS = 3;

    /** The flip through one term, if that term decides alone and its setting can be turned so far. */
    public static Optional<Flip> of(Event.Decision decision, Term term) {
        Limit limit = term.limit();
        boolean decidesAlone = decision.terms().stream().allMatch(other -> other.holds() || other.equals(term));
        if (!decidesAlone || limit.slope() == 0) {
            return Optional.empty();
        }
        boolean wantsMore = term.relation() == Term.Relation.ABOVE || term.relation() == Term.Relation.AT_LEAST;
        boolean upwards = (wantsMore == term.holds()) == (limit.slope() > 0);
        double value = limit.knob().value() + (term.value() - limit.value()) / limit.slope();
        Flip flip = new Flip(limit.knob().name(), value, upwards);
        return Double.isFinite(value)
                        && flip.justPast().signum() >= 0
                        && flip.justPast().doubleValue() <= limit.knob().max()
                ? Optional.of(flip)
                : Optional.empty();
    }

    /** All the flips of a decision. */
    public static List<Flip> of(Event.Decision decision) {
        return decision.terms().stream()
                .flatMap(term -> of(decision, term).stream())
                .toList();
    }

    /** A short number that lies a little past the value. */
    public BigDecimal justPast() {
        return BigDecimal.valueOf(value + (upwards ? MIN_STEP_PAST : -MIN_STEP_PAST))
                .round(new MathContext(PROPOSED_DIGITS, upwards ? RoundingMode.CEILING : RoundingMode.FLOOR))
                .stripTrailingZeros();
    }

    @Override
    public String toString() {
        return setting + (upwards ? " above " : " below ") + Unit.RATIO.format(value);
    }
}
