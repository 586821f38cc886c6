package org.thinwall.debugger;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Image;
import org.thinwall.render.Look;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Term;
import org.thinwall.workbench.widgets.Widgets;

/** How an event appears in a list. */
final class EventLooks {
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
                ? decision.terms().stream()
                        .sorted(Comparator.comparing(Term::holds))
                        .map(EventLooks::term)
                        .collect(Collectors.joining("; "))
                : "";
    }

    static String term(Term term) {
        return term.name() + ": " + term.valueText()
                + (term.limitText().isEmpty() ? "" : ", needs " + term.limitText());
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
