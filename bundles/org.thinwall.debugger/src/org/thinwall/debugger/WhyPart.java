package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.Event;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Reasons;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.help.Help;
import org.thinwall.workbench.widgets.Page;
import org.thinwall.workbench.widgets.Prose;
import org.thinwall.workbench.widgets.Widgets;

/** Why the selection is what it is, followed back as far as one likes, or why it has not another label. */
public final class WhyPart {
    private final Session session;
    private final Help help;
    private final Combo question;
    private final Prose prose;

    /** The rows that are open, each by the events that lead down to it. */
    private final Set<List<Integer>> open = new HashSet<>();

    private List<Question> questions = List.of();
    private Optional<Question.Answer> answer = Optional.empty();

    @Inject
    public WhyPart(Composite parent, Session session, Help help, ContextMenus menus) {
        this.session = session;
        this.help = help;
        Composite column = Widgets.column(parent);
        question = Widgets.named("question", Widgets.wide(new Combo(column, SWT.READ_ONLY)));
        question.setToolTipText("Ask why, or why not");
        question.addListener(SWT.Selection, event -> answer());
        prose = new Prose(column, "reasons", 0);
        menus.attach(prose.control(), ContextMenus.Of.EVENT);
        session.on(column, this::ask, Session.Topic.SELECTION);
        session.on(column, () -> prose.update(page()), Session.Topic.MOMENT);
    }

    @Focus
    public void focus() {
        prose.control().setFocus();
    }

    private Run run() {
        return session.run().orElseThrow();
    }

    private void ask() {
        questions = session.run()
                .flatMap(run -> session.focus().map(subject -> Question.about(run, subject)))
                .orElse(List.of());
        question.setItems(questions.stream().map(Question::text).toArray(String[]::new));
        question.select(0);
        // With nothing to choose, the answer needs the room more.
        question.setVisible(questions.size() > 1);
        ((GridData) question.getLayoutData()).exclude = questions.size() <= 1;
        question.requestLayout();
        answer();
    }

    private void answer() {
        answer = questions.stream()
                .skip(Math.max(0, question.getSelectionIndex()))
                .findFirst()
                .map(asked -> asked.answer().get());
        open.clear();
        // With several causes, the reasons for the first would push the others out of view.
        answer.map(Question.Answer::events).filter(events -> events.size() == 1).ifPresent(open::add);
        prose.show(page());
    }

    private Page page() {
        Page page = new Page();
        help.annotate(
                page.line("answer"),
                answer.map(Question.Answer::sentence)
                        .orElse("Pick a face, a result or a problem to ask why it is so."));
        answer.ifPresent(found -> found.events().forEach(event -> addRow(page, List.of(event))));
        return page;
    }

    private void addRow(Page page, List<Integer> path) {
        Trace trace = run().trace();
        int number = path.get(path.size() - 1);
        int depth = path.size() - 1;
        Event event = trace.event(number);
        List<Integer> behind = run().provenance().behind(number);
        Page.Line line = page.line("reason", depth).current(number == session.moment());
        if (behind.isEmpty()) {
            line.add("▫ ", Page.Style.FAINT);
        } else {
            line.link(open.contains(path) ? "▼ " : "▶ ", () -> toggle(path));
        }
        line.link(event.summary(), () -> session.goTo(number));
        if (trace.event(new Reasons(trace).decisionOf(number)) instanceof Event.Decision decision) {
            line.add(event instanceof Event.Change ? ", by " + decision.rule().id() : "", Page.Style.FAINT);
            EventLooks.failedFirst(decision).forEach(term -> EventLooks.addTerm(page.line("value", depth + 1), term));
        }
        if (open.contains(path)) {
            behind.forEach(earlier -> addRow(
                    page, Stream.concat(path.stream(), Stream.of(earlier)).toList()));
        }
    }

    private void toggle(List<Integer> path) {
        if (!open.remove(path)) {
            open.add(path);
        }
        prose.update(page());
    }
}
