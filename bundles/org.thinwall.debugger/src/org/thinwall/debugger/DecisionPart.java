package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.Event;
import org.thinwall.trace.Term;
import org.thinwall.trace.Unit;
import org.thinwall.trace.query.CloseCall;
import org.thinwall.trace.query.Flip;
import org.thinwall.trace.query.Reasons;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** The event at the moment: the rule in its sentence, its source, and each value against its limit. */
public final class DecisionPart {
    private final Session session;
    private final Loader loader;
    private final Caption headline;
    private final Caption sentence;
    private final Caption source;
    private final Rows<Row> rows;
    private final Button tryFlip;
    private Optional<Flip> flip = Optional.empty();

    /** A value of a decision, or a ray of a cast. */
    private record Row(
            String name, String value, String limit, String margin, Optional<Boolean> holds, Optional<Flip> flip) {}

    @Inject
    public DecisionPart(Composite parent, Session session, Loader loader) {
        this.session = session;
        this.loader = loader;
        Composite column = Widgets.column(parent);
        headline = Widgets.named("headline", new Caption(column, SWT.WRAP).bold());
        sentence = Widgets.named("sentence", new Caption(column, SWT.WRAP));
        source = Widgets.named("source", new Caption(column, SWT.WRAP));
        rows = new Rows<Row>(column, "terms")
                .column("Measure", 42, Row::name)
                .column("Value", 20, Row::value)
                .column("Needs", 22, Row::limit)
                .column("Margin", 16, Row::margin)
                .withImage(row -> row.holds.map(holds -> Widgets.icon(holds ? "passed" : "failed")))
                .onSelect(row -> offer(row.flip));
        tryFlip = Widgets.wide(Widgets.button(
                column,
                "Try",
                "Run again with the setting just past the value that flips this decision",
                this::tryFlip));
        session.on(column, this::refresh, Session.Topic.MOMENT);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    /** The decision at the moment, or the one that caused the change at the moment. */
    static Optional<Event.Decision> decisionAt(Session session) {
        return session.run()
                .filter(run -> session.event().isPresent())
                .map(run -> run.trace().event(new Reasons(run.trace()).decisionOf(session.moment())))
                .filter(Event.Decision.class::isInstance)
                .map(Event.Decision.class::cast);
    }

    private void refresh() {
        Optional<Event.Decision> decision = decisionAt(session);
        headline.show(session.event()
                .map(Event::summary)
                .orElse(session.run().isPresent() ? "Nothing has happened yet." : "No part is open."));
        sentence.show(decision.map(asked -> asked.rule().sentence())
                .or(() -> session.event().map(event -> path()))
                .orElse(""));
        source.show(decision.map(asked -> asked.rule().source() + "  ·  "
                        + asked.rule().id() + (asked.passed() ? " holds" : " fails")
                        + (asked.witnesses().isEmpty() ? "" : "  ·  rests on " + Event.describe(asked.witnesses())))
                .orElse(""));
        List<Row> shown = decision.map(DecisionPart::terms)
                .or(() -> session.event().map(DecisionPart::rays))
                .orElse(List.of());
        rows.show(shown);
        offer(shown.stream().flatMap(row -> row.flip.stream()).findFirst());
    }

    private String path() {
        return String.join(" ▸ ", session.run().orElseThrow().trace().path(session.moment()));
    }

    private static List<Row> terms(Event.Decision decision) {
        return decision.terms().stream()
                .map(term -> new Row(
                        term.name(),
                        term.valueText(),
                        term.limitText(),
                        CloseCall.marginOf(term) < 1 ? EventLooks.percent(CloseCall.marginOf(term)) : "",
                        Optional.of(term.holds()).filter(holds -> term.relation() != Term.Relation.NONE),
                        Flip.of(decision, term)))
                .toList();
    }

    private static List<Row> rays(Event event) {
        return event instanceof Event.Cast cast
                ? cast.shots().stream()
                        .map(shot -> new Row(
                                shot.isHit() ? "meets face " + shot.face() : "escapes",
                                shot.isHit() ? Unit.MILLIMETRES.format(shot.distance()) : "",
                                "",
                                "",
                                Optional.empty(),
                                Optional.empty()))
                        .toList()
                : List.of();
    }

    private void offer(Optional<Flip> offered) {
        flip = offered;
        tryFlip.setText(flip.map(value -> "Flips with " + value + ": try it").orElse("No one setting flips this"));
        tryFlip.setEnabled(flip.isPresent());
    }

    private void tryFlip() {
        flip.ifPresent(value -> loader.change(value.setting(), value.justPast().toPlainString()));
    }
}
