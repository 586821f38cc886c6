package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.Event;
import org.thinwall.trace.Shot;
import org.thinwall.trace.Term;
import org.thinwall.trace.Trace;
import org.thinwall.trace.Unit;
import org.thinwall.trace.query.Flip;
import org.thinwall.trace.query.Reasons;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.help.Help;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Page;
import org.thinwall.workbench.widgets.Prose;
import org.thinwall.workbench.widgets.Widgets;

/**
 * The event at the moment or, after a pick, the one behind what was picked: the rule in its sentence, its source, and
 * each value against its limit.
 */
public final class DecisionPart {
    private final Session session;
    private final Loader loader;
    private final ViewOptions view;
    private final Help help;
    private final Prose prose;

    @Inject
    public DecisionPart(
            Composite parent, Session session, Loader loader, ViewOptions view, Help help, ContextMenus menus) {
        this.session = session;
        this.loader = loader;
        this.view = view;
        this.help = help;
        prose = new Prose(Widgets.column(parent), "decision", 0);
        menus.attach(prose.control(), ContextMenus.Of.EVENT);
        session.on(prose, () -> prose.show(page()), Session.Topic.MOMENT, Session.Topic.SELECTION);
    }

    @Focus
    public void focus() {
        prose.control().setFocus();
    }

    private Page page() {
        Page page = new Page();
        int number = session.eventInQuestion();
        if (number == Trace.ROOT) {
            page.line("headline").add(session.run().isPresent() ? "Nothing has happened yet." : "No part is open.");
            return page;
        }
        Trace trace = session.run().orElseThrow().trace();
        Event event = trace.event(number);
        page.line("headline").add(event.summary(), Page.Style.BOLD);
        session.decision().ifPresent(decision -> addDecision(page, decision, new Reasons(trace).decisionOf(number)));
        if (event instanceof Event.Cast cast) {
            cast.shots().forEach(shot -> addRay(page, shot, number));
        }
        Page.Line place = page.line("place").add(String.join(" ▸ ", trace.path(number)), Page.Style.FAINT);
        if (number != session.moment()) {
            place.add("  ").link("Go to event " + EventLooks.number(number), () -> session.goTo(number));
        }
        return page;
    }

    private void addDecision(Page page, Event.Decision decision, int number) {
        help.annotate(page.line("sentence"), decision.rule().sentence());
        for (Term term : EventLooks.failedFirst(decision)) {
            EventLooks.addTerm(page.line("term", 1), term);
            Flip.of(decision, term)
                    .ifPresent(flip -> page.line("flip", 2)
                            .add("Flips with " + flip + ": ")
                            .link(
                                    "try it",
                                    () -> loader.flip(
                                            flip.setting(), flip.justPast().toPlainString(), number)));
        }
        session.comparison()
                .filter(comparison -> loader.canUndoRun())
                .ifPresent(comparison -> page.line("flipped")
                        .add("Changed: "
                                + EventLooks.totals(comparison, session.run().orElseThrow()) + ". ")
                        .link("Undo", loader::undoRun));
        page.line("source")
                .add(decision.rule().source() + "  ·  ", Page.Style.FAINT)
                .link(decision.rule().id(), () -> help.showRule(decision.rule()))
                .add(
                        decision.isNote() ? " has no condition" : decision.passed() ? " holds" : " fails",
                        Page.Style.FAINT)
                .add(
                        decision.witnesses().isEmpty() ? "" : "  ·  rests on " + Event.describe(decision.witnesses()),
                        Page.Style.FAINT);
    }

    private void addRay(Page page, Shot shot, int cast) {
        page.line("ray", 1)
                .current(view.highlighted().equals(Optional.of(shot)))
                .link(
                        shot.isHit()
                                ? "meets face " + shot.face() + " after " + Unit.MILLIMETRES.format(shot.distance())
                                : "escapes",
                        () -> {
                            session.goTo(cast);
                            view.highlight(shot);
                            prose.update(page());
                        });
    }
}
