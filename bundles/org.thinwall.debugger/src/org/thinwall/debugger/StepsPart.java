package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.thinwall.trace.Label;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.EventQuery;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.LazyTree;
import org.thinwall.workbench.widgets.Widgets;

/**
 * Moves through the trace: by buttons, by a scrubber, by the tree of steps, and by a list of events that can be
 * filtered.
 */
public final class StepsPart {
    static final String ID = "org.thinwall.part.steps";
    /** The milliseconds after the last key until the filter is applied. */
    private static final int TYPING_PAUSE = 250;

    private final Session session;
    private final Scale scrubber;
    private final Caption position;
    private final Text filter;
    private final Caption matches;
    private final LazyTree<Integer> steps;
    private final EventList events;
    private final Runnable applyFilter = this::applyFilter;

    @Inject
    public StepsPart(Composite parent, Session session, Breakpoints breakpoints, ContextMenus menus) {
        this.session = session;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 5);
        ToolBar tools = new ToolBar(row, SWT.FLAT);
        Stream.of(Move.values())
                .forEach(move ->
                        Widgets.tool(tools, Label.nameOf(move), move.tip(), () -> move.make(session, breakpoints)));
        scrubber = Widgets.named("scrubber", Widgets.wide(new Scale(row, SWT.HORIZONTAL)));
        scrubber.setToolTipText("Drag through the run");
        scrubber.addListener(SWT.Selection, event -> session.stepTo(scrubber.getSelection() - 1));
        position = fixed(Widgets.named("position", new Caption(row, SWT.NONE)), 190);
        filter = fixed(Widgets.named("filter", new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL)), 210);
        filter.setMessage("Filter events (Ctrl+F)");
        filter.setToolTipText(
                BreakpointsPart.SYNTAX + "\nEnter goes to the next match, and Shift+Enter to the one before.");
        matches = fixed(Widgets.named("matches", new Caption(row, SWT.NONE)), 110);

        SashForm sash = Widgets.large(new SashForm(column, SWT.HORIZONTAL));
        steps = new LazyTree<>(
                sash, "steps", this::stepsWithin, step -> trace().event(step).summary(), step -> Optional.empty());
        steps.onSelect(picked -> session.goTo(picked.get(0)));
        events = new EventList(sash, session);
        menus.attach(events.control(), ContextMenus.Of.EVENT);
        sash.setWeights(25, 75);

        filter.addListener(SWT.Modify, event -> filter.getDisplay().timerExec(TYPING_PAUSE, applyFilter));
        filter.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                events.next((event.stateMask & SWT.SHIFT) == 0);
            }
        });
        session.on(column, this::showRun, Session.Topic.RUN);
        session.on(column, this::showMoment, Session.Topic.MOMENT);
    }

    @Focus
    public void focus() {
        events.control().setFocus();
    }

    void search() {
        filter.setFocus();
        filter.selectAll();
    }

    private static <T extends Control> T fixed(T control, int width) {
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(control);
        return control;
    }

    private Trace trace() {
        return session.run().orElseThrow().trace();
    }

    private List<Integer> stepsWithin(int step) {
        return IntStream.of(trace().children(step))
                .filter(trace()::isStep)
                .boxed()
                .toList();
    }

    private void showRun() {
        int size = session.run().map(run -> run.trace().size()).orElse(0);
        scrubber.setEnabled(size > 0);
        scrubber.setMaximum(Math.max(1, size));
        scrubber.setPageIncrement(Math.max(1, size / 50));
        steps.show(session.run().isPresent() ? stepsWithin(Trace.ROOT) : List.of(), 1);
        events.show(new int[0]);
        applyFilter();
    }

    private void showMoment() {
        int moment = session.moment();
        scrubber.setSelection(moment + 1);
        position.show(session.run()
                .map(run -> "event " + EventLooks.number(moment) + " of "
                        + Widgets.count(run.trace().size()))
                .orElse(""));
        List<Integer> path = new ArrayList<>();
        for (int at = moment; at != Trace.ROOT; at = trace().parent(at)) {
            if (trace().isStep(at)) {
                path.add(0, at);
            }
        }
        steps.mark(List.of(path));
        events.follow();
    }

    /** Matching decodes every event, so it is done off the display's thread. */
    @SuppressWarnings("FutureReturnValueIgnored") // The result comes back through the display.
    private void applyFilter() {
        if (filter.isDisposed() || session.run().isEmpty()) {
            return;
        }
        Trace trace = trace();
        String text = filter.getText();
        Optional<String> fault = text.isBlank() ? Optional.empty() : Breakpoints.faultIn(text);
        matches.show(fault.isPresent() ? "not a query" : "");
        if (text.isBlank()) {
            events.show(IntStream.range(0, trace.size()).toArray());
        } else if (fault.isEmpty()) {
            CompletableFuture.supplyAsync(() -> new EventQuery(text).all(trace))
                    .thenAcceptAsync(
                            found -> {
                                if (!filter.isDisposed() && text.equals(filter.getText()) && trace.equals(trace())) {
                                    matches.show(Widgets.count(found.length) + " found");
                                    events.show(found);
                                }
                            },
                            filter.getDisplay());
        }
    }
}
