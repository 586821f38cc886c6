package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Widgets;

/** Lists the breakpoints with their hits in the run, and adds, switches and removes them. */
public final class BreakpointsPart {
    static final String SYNTAX = """
            All words must hold:
              rule:faces.wall   a decision by a rule whose id begins so
              face:12   an event about that face
              label:inner-wall   a change to or from that label (label: for any)
              is:passed, is:failed, is:decision, is:ray, is:label, is:step
              tilt>40   a decision with such a value
              any other word   in the event's text""";

    private final Session session;
    private final Breakpoints breakpoints;
    private final Text entry;
    private final Caption fault;
    private final Table table;

    @Inject
    public BreakpointsPart(Composite parent, Session session, Breakpoints breakpoints) {
        this.session = session;
        this.breakpoints = breakpoints;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 3);
        entry = Widgets.named("new breakpoint", Widgets.wide(new Text(row, SWT.BORDER)));
        entry.setMessage("Such as:  face:12 is:failed    rule:faces.wall tilt>40    label:flange");
        entry.setToolTipText(SYNTAX);
        entry.addListener(SWT.DefaultSelection, event -> add());
        Widgets.button(row, "Add", "F8 and Shift+F8 stop at the events that match", this::add);
        Widgets.button(row, "Remove", "Remove the selected breakpoints (Delete)", this::remove);
        fault = new Caption(column, SWT.NONE);
        table = Widgets.named("breakpoints", Widgets.large(new Table(column, SWT.CHECK | SWT.MULTI | SWT.BORDER)));
        table.setHeaderVisible(true);
        for (String title : List.of("Breakpoint", "Hits in this run")) {
            TableColumn cells = new TableColumn(table, SWT.NONE);
            cells.setText(title);
            cells.setWidth(table.getColumnCount() == 1 ? 480 : 160);
        }
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                breakpoints.set(item.getText(), item.getChecked());
            }
        });
        table.addListener(SWT.DefaultSelection, event -> entry.setText(((TableItem) event.item).getText()));
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            }
        });
        breakpoints.on(table, this::refresh);
        session.on(table, this::refresh, Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        entry.setFocus();
    }

    private void add() {
        Optional<String> wrong = Breakpoints.faultIn(entry.getText());
        fault.show(wrong.orElse(""));
        if (wrong.isEmpty()) {
            breakpoints.set(entry.getText(), true);
            entry.setText("");
        }
    }

    private void remove() {
        Stream.of(table.getSelection()).map(TableItem::getText).toList().forEach(breakpoints::remove);
    }

    private void refresh() {
        List<Map.Entry<String, Boolean>> all = List.copyOf(breakpoints.all().entrySet());
        table.setItemCount(all.size());
        for (int i = 0; i < all.size(); i++) {
            table.getItem(i).setText(all.get(i).getKey());
            table.getItem(i).setChecked(all.get(i).getValue());
            table.getItem(i).setImage(Widgets.icon("breakpoint"));
            count(table.getItem(i));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The result comes back through the display.
    private void count(TableItem row) {
        String query = row.getText();
        row.setText(1, "");
        session.run()
                .map(Run::trace)
                .ifPresent(trace -> breakpoints
                        .hits(trace, query)
                        .thenAcceptAsync(
                                events -> {
                                    if (!row.isDisposed()
                                            && query.equals(row.getText())
                                            && session.run().map(Run::trace).equals(Optional.of(trace))) {
                                        row.setText(1, Widgets.count(events.length));
                                    }
                                },
                                table.getDisplay()));
    }
}
