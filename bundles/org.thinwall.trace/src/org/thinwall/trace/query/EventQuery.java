package org.thinwall.trace.query;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.trace.Event;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Term;
import org.thinwall.trace.Trace;
import org.thinwall.trace.Unit;

/**
 * Picks events, for filters, searches and breakpoints. A query is some words, which must all hold:
 *
 * <ul>
 *   <li>{@code rule:ID}: a decision by a rule whose id begins so;
 *   <li>{@code face:12}, and the same for any other kind of subject;
 *   <li>{@code label:NAME}: a change to or from that label; {@code label:} alone is any real change;
 *   <li>{@code is:step}, {@code is:decision}, {@code is:ray}, {@code is:label}, {@code is:passed}, {@code is:failed};
 *   <li>{@code tilt>40}, also with {@code <} and {@code =}: a decision with such a value whose name holds that word;
 *   <li>any other word: it occurs in the event's summary.
 * </ul>
 */
public final class EventQuery {
    private static final Pattern COMPARISON = Pattern.compile("([^<>=]+)([<>=])(.*)");
    private static final Map<String, Predicate<Event>> KINDS = new TreeMap<>(Map.of(
            "step", Event.Step.class::isInstance,
            "decision", Event.Decision.class::isInstance,
            "ray", Event.Cast.class::isInstance,
            "label", Event.Change.class::isInstance,
            "passed", decision(Event.Decision::passed),
            "failed", decision(decision -> !decision.passed())));

    private final String text;
    private final List<Predicate<Event>> conditions;

    /**
     * Reads a query.
     *
     * @throws IllegalArgumentException with a message for users
     */
    public EventQuery(String text) {
        this.text = text.strip();
        conditions = Pattern.compile("\\s+")
                .splitAsStream(this.text.toLowerCase(Locale.ROOT).replaceAll("\\s*([<>=])\\s*", "$1"))
                .filter(word -> !word.isEmpty())
                .map(EventQuery::parse)
                .toList();
    }

    public boolean matches(Event event) {
        return conditions.stream().allMatch(condition -> condition.test(event));
    }

    /** The numbers of the events that match. */
    public int[] all(Trace trace) {
        return IntStream.range(0, trace.size())
                .filter(number -> conditions.isEmpty() || matches(trace.event(number)))
                .toArray();
    }

    @Override
    public String toString() {
        return text;
    }

    private static Predicate<Event> parse(String word) {
        Matcher comparison = COMPARISON.matcher(word);
        if (comparison.matches()) {
            return comparison(comparison.group(1), comparison.group(2), number(comparison.group(3), word));
        }
        int colon = word.indexOf(':');
        if (colon < 0) {
            return event -> event.summary().toLowerCase(Locale.ROOT).contains(word);
        }
        String value = word.substring(colon + 1);
        return switch (word.substring(0, colon)) {
            case "rule" ->
                decision(decision ->
                        decision.rule().id().toLowerCase(Locale.ROOT).startsWith(value));
            case "label" -> event -> event instanceof Event.Change change && changes(change, value);
            case "is" ->
                Optional.ofNullable(KINDS.get(value))
                        .orElseThrow(() -> new IllegalArgumentException(
                                "After is: comes one of " + String.join(", ", KINDS.keySet())));
            default -> about(new Subject(word.substring(0, colon), (int) number(value, word)));
        };
    }

    private static boolean changes(Event.Change change, String label) {
        return !change.before().equals(change.after())
                && (label.isEmpty()
                        || Stream.concat(change.before().stream(), change.after().stream())
                                .anyMatch(held -> held.name().equalsIgnoreCase(label)));
    }

    private static Predicate<Event> about(Subject subject) {
        return event -> event.subjects().contains(subject);
    }

    private static Predicate<Event> comparison(String name, String sign, double limit) {
        Term.Relation relation =
                sign.equals("<") ? Term.Relation.BELOW : sign.equals(">") ? Term.Relation.ABOVE : Term.Relation.EQUAL;
        return decision(decision -> decision.terms().stream()
                .filter(term -> term.name().toLowerCase(Locale.ROOT).contains(name))
                .anyMatch(term -> new Term(name, term.value(), relation, Limit.of(limit, Unit.RATIO)).holds()));
    }

    private static Predicate<Event> decision(Predicate<Event.Decision> test) {
        return event -> event instanceof Event.Decision decision && test.test(decision);
    }

    private static double number(String text, String word) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + word + "' must end in a number", e);
        }
    }
}
