package org.thinwall.trace.query;

import java.util.Map;
import java.util.Optional;
import org.thinwall.trace.Event;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Term;
import org.thinwall.trace.Unit;

/**
 * The change of one setting that would turn a decision the other way, all else being equal.
 *
 * @param upwards whether the setting must be raised past the value, rather than lowered past it
 */
public record Flip(String setting, double value, boolean upwards) {
    /** The flip through one term, if that term follows a setting and decides alone. Takes the run's settings by name. */
    public static Optional<Flip> of(Event.Decision decision, Term term, Map<String, String> settings) {
        Limit limit = term.limit();
        boolean decidesAlone = decision.terms().stream().allMatch(other -> other.holds() || other.equals(term));
        String current = settings.getOrDefault(limit.setting(), "");
        if (!decidesAlone || limit.slope() == 0 || !Double.isFinite(term.value()) || !current.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")) {
            return Optional.empty();
        }
        boolean wantsMore = term.relation() == Term.Relation.ABOVE || term.relation() == Term.Relation.AT_LEAST;
        double value = Double.parseDouble(current) + (term.value() - limit.value()) / limit.slope();
        boolean upwards = (wantsMore == term.holds()) == (limit.slope() > 0);
        return value < 0 || (value == 0 && !upwards) ? Optional.empty() : Optional.of(new Flip(limit.setting(), value, upwards));
    }

    @Override
    public String toString() {
        return setting + (upwards ? " above " : " below ") + Unit.RATIO.format(value);
    }
}
