package org.thinwall.debugger;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Image;
import org.thinwall.render.Look;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Term;
import org.thinwall.trace.query.CloseCall;
import org.thinwall.workbench.Comparison;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.widgets.Page;
import org.thinwall.workbench.widgets.Widgets;

/** How an event appears in a list. */
final class EventLooks {
    static final String NO_CHANGE = "no label";

    private static final int MOST_TOTALS = 4;

    private EventLooks() {}

    static Optional<Image> image(Event event) {
        if (event instanceof Event.Change change) {
            return Optional.of(Widgets.swatch(change.after().map(Label::rgb).orElse(Look.BLANK)));
        }
        if (event instanceof Event.Decision decision) {
            return Optional.of(Widgets.icon(decision.passed() ? "passed" : "failed"));
        }
        return Optional.of(Widgets.icon(event instanceof Event.Cast ? "ray" : "folder"));
    }

    /** Its number as users count. */
    static String number(int event) {
        return Widgets.count(event + 1);
    }

    /** The values of a decision against their limits; the failed ones first. */
    static String values(Event event) {
        return event instanceof Event.Decision decision
                ? failedFirst(decision).stream().map(Term::describe).collect(Collectors.joining("; "))
                : "";
    }

    static List<Term> failedFirst(Event.Decision decision) {
        return decision.terms().stream()
                .sorted(Comparator.comparing(Term::holds))
                .toList();
    }

    /** A value against its limit, after a sign for the outcome. */
    static void addTerm(Page.Line line, Term term) {
        boolean tested = term.relation() != Term.Relation.NONE;
        Page.Style outcome = !tested ? Page.Style.FAINT : term.holds() ? Page.Style.PASSED : Page.Style.FAILED;
        line.add(!tested ? "• " : term.holds() ? "✓ " : "✗ ", outcome)
                .add(term.name() + ": ")
                .add(term.valueText(), term.holds() ? Page.Style.BOLD : Page.Style.FAILED)
                .add(tested ? ", needs " + term.limitText() : "")
                .add(
                        CloseCall.marginOf(term) < 1 ? "  (margin " + percent(CloseCall.marginOf(term)) + ")" : "",
                        Page.Style.FAINT);
    }

    /** The most common changes of label between two runs or, if there are none, of the numbers of findings. */
    static String totals(Comparison comparison, Run shown) {
        List<String> totals = comparison.changed().isEmpty() ? comparison.recounts(shown) : comparison.totals();
        return totals.isEmpty()
                ? NO_CHANGE
                : totals.stream().limit(MOST_TOTALS).collect(Collectors.joining(", "))
                        + (totals.size() > MOST_TOTALS
                                ? ", and " + (totals.size() - MOST_TOTALS) + " rarer kinds of change"
                                : "");
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
