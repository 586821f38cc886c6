package org.thinwall.review;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.marks.Marks;
import org.thinwall.model.Texts;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.ReviewState;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Marking;
import org.thinwall.workbench.Perspectives;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** The marks on the part that is shown, the orphans first. */
public final class MarksPart {
    private static final int RULE_COLUMN = 4;

    private final Session session;
    private final MWindow window;
    private final Rows<Mark> rows;

    @Inject
    public MarksPart(Composite parent, Session session, Marking marking, ViewOptions view, MWindow window) {
        this.session = session;
        this.window = window;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 4);
        Caption summary = Widgets.named("marks summary", new Caption(row, SWT.NONE));
        rows = table(column)
                .onSelect(mark -> session.select(subjects(mark)))
                .onOpen(mark -> view.flyTo(subjects(mark)))
                .onCell((mark, cell) -> {
                    if (cell == RULE_COLUMN) {
                        debug(mark);
                    }
                });
        Widgets.button(
                row,
                "Debug",
                "Open the debugger at the rule that decided",
                () -> rows.selected().ifPresent(this::debug));
        Widgets.button(
                row,
                "Note…",
                "Change the note of this mark",
                () -> rows.selected()
                        .ifPresent(mark -> Dialogs.ask("Note", "A note on " + Marks.place(mark) + ":", mark.getNote())
                                .ifPresent(note ->
                                        marking.edit("a note", marker -> marker.note(marker.like(mark), note)))));
        Widgets.button(
                row,
                "Remove",
                "Remove this mark",
                () -> rows.selected()
                        .ifPresent(
                                mark -> marking.edit("removing a mark", marker -> marker.remove(marker.like(mark)))));
        Runnable follow = () -> {
            if (rows.selected()
                    .filter(mark -> subjects(mark).equals(session.selection()))
                    .isEmpty()) {
                rows.mark(mark ->
                        mark.getFace() > 0 && session.focus().equals(Optional.of(Subject.face(mark.getFace()))));
            }
        };
        session.on(
                column,
                () -> {
                    List<Mark> all = session.marks().getMarks();
                    rows.update(all.stream()
                            .filter(mark -> !mark.isByApproval() || Marks.isOrphan(mark))
                            .sorted(Comparator.comparing(mark -> !Marks.isOrphan(mark)))
                            .toList());
                    summary.show(summary(session.marks()));
                    follow.run();
                },
                Session.Topic.MARKS);
        session.on(column, follow, Session.Topic.SELECTION);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    private static String summary(PartReview review) {
        long approved = review.getMarks().stream().filter(Mark::isByApproval).count();
        return (review.getState() == ReviewState.APPROVED ? "Approved. " : "") + "Marks: "
                + review.getMarks().size()
                + (approved == 0 ? "" : ", of which " + approved + " by approval are not listed")
                + ". Orphans, whose face is gone: " + Marks.orphans(review).size() + ".";
    }

    private static List<Subject> subjects(Mark mark) {
        return mark.getFace() == 0 ? List.of() : List.of(Subject.face(mark.getFace()));
    }

    private void debug(Mark mark) {
        if (Marks.isOrphan(mark)) {
            session.tell("Its face is gone, so this run has no decision on it.");
        } else {
            Perspectives.show(window, Perspectives.DEBUG);
            session.visit(subjects(mark), session.run().orElseThrow().answers().eventOf(mark));
        }
    }

    private static Rows<Mark> table(Composite column) {
        return new Rows<Mark>(column, "marks")
                .column("Place", 10, Marks::place)
                .sortedBy(Comparator.comparingInt(Mark::getFace))
                .column("Mark", 9, mark -> mark.getKind().getLiteral())
                .sortedBy(Comparator.comparing(Mark::getKind))
                .column("Right", 12, Marks::expected)
                .column("Algorithms said", 12, Mark::getSaid)
                .column("Rule (click to debug)", 17, Mark::getRule)
                .column("Who", 7, Mark::getAuthor)
                .column("When (UTC)", 13, Marks::minute)
                .sortedBy(Comparator.comparing(Mark::getTime))
                .column("Note", 20, mark -> Texts.line(mark.getNote()))
                .withImage(mark -> Optional.of(
                        Widgets.icon(Marks.isOrphan(mark) ? "ghost" : Marks.isFault(mark) ? "failed" : "passed")));
    }
}
