package org.thinwall.cli;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thinwall.trace.Event;
import org.thinwall.trace.Shot;
import org.thinwall.trace.Term;
import org.thinwall.trace.Trace;
import org.thinwall.trace.Unit;
import org.thinwall.trace.query.Flip;

/** Lays an explanation out for people. */
final class ExplanationText {
    private static final String INDENT = "    ";

    private final Explanation explanation;
    private final Trace trace;
    private final StringBuilder text = new StringBuilder();

    ExplanationText(Explanation explanation) {
        this.explanation = explanation;
        trace = explanation.trace();
    }

    String text() {
        line("", explanation.headline());
        explanation.nearestTest().ifPresent(test -> line("", test.sentence()));
        explanation.nodes().forEach(node -> add(node, ""));
        if (!explanation.history().isEmpty()) {
            line("", "\nEvery event that touched it:");
            explanation.history().forEach(event -> line("  ", title(event)));
        }
        return text.toString();
    }

    /** A value against its limit, with the setting that would flip the decision. */
    static String term(Term term, Optional<Flip> flip) {
        String limit = term.limitText().isEmpty()
                ? ""
                : ", needs " + term.limitText() + (term.holds() ? ": met" : ": NOT met");
        return term.name() + ": " + term.valueText() + limit
                + flip.map(value -> " (flips with " + value + ")").orElse("");
    }

    private void add(Explanation.Node node, String indent) {
        line("", "");
        line(indent, (indent.isEmpty() ? "" : "resting on ") + title(node.event()));
        line(indent, "  in " + String.join(" > ", trace.path(node.event())));
        explanation.decision(node.event()).ifPresent(decision -> {
            line(
                    indent,
                    "  " + decision.rule().id() + (decision.passed() ? " holds" : " fails") + " ("
                            + decision.rule().source() + ")");
            line(indent, "  " + decision.rule().sentence());
            decision.terms().forEach(term -> line(indent, "  - " + term(term, Flip.of(decision, term))));
        });
        if (trace.event(node.event()) instanceof Event.Cast cast) {
            Map<Integer, Double> nearest = new TreeMap<>();
            cast.shots().stream()
                    .filter(Shot::isHit)
                    .forEach(shot -> nearest.merge(shot.face(), shot.distance(), Math::min));
            nearest.forEach(
                    (face, distance) -> line(indent, "  - face " + face + " at " + Unit.MILLIMETRES.format(distance)));
        }
        node.because().forEach(earlier -> add(earlier, indent + INDENT));
    }

    private String title(int event) {
        return "event " + (event + 1) + ": " + trace.event(event).summary();
    }

    private void line(String indent, String content) {
        text.append(indent).append(content).append('\n');
    }
}
