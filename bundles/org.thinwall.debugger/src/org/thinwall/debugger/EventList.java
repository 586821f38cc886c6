package org.thinwall.debugger;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.thinwall.trace.Event;
import org.thinwall.trace.Term;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Widgets;

/**
 * A list of any number of events. GTK makes a row for every item even of a virtual table, so this table has only the
 * rows that are in view, and a scroll bar of its own.
 */
final class EventList {
    private static final int WHEEL_ROWS = 3;

    /** In pixels. */
    private static final int NUMBER_WIDTH = 70;

    private static final int LEAST_SUMMARY_WIDTH = 280;
    /** The pixels that a cell needs beside its text, with room for an icon. */
    private static final int PADDING = 36;

    private final Session session;
    private final Table table;
    private final Slider bar;
    private int[] events = new int[0];
    private int top;

    EventList(Composite parent, Session session) {
        this.session = session;
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(frame);
        // In a table of style SINGLE, GTK picks the first row when it gets the focus, as if the user had.
        table = Widgets.named(
                "events", Widgets.large(new Table(frame, SWT.MULTI | SWT.FULL_SELECTION | SWT.NO_SCROLL)));
        Stream.of(NUMBER_WIDTH, LEAST_SUMMARY_WIDTH, 1)
                .forEach(width -> new TableColumn(table, SWT.NONE).setWidth(width));
        bar = new Slider(frame, SWT.VERTICAL);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 20).applyTo(bar);
        bar.addListener(SWT.Selection, event -> scrollTo(bar.getSelection()));
        table.addListener(SWT.Resize, event -> table.getDisplay().asyncExec(this::follow));
        table.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            scrollTo(top - WHEEL_ROWS * Integer.signum(event.count));
        });
        table.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem row) {
                goToRow(top + table.indexOf(row));
                follow();
            }
        });
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .map(row -> (row.getText(1) + "\n" + String.join("\n", termsOf(row)))
                                .strip()
                                .replace("&", "&&"))
                        .orElse(null)));
        table.addListener(
                SWT.KeyDown,
                event -> rowAfter(event.keyCode).ifPresent(row -> {
                    event.doit = false;
                    goToRow(row);
                }));
    }

    /** Lists these events, which must be in order. */
    void show(int[] numbers) {
        events = numbers;
        follow();
    }

    /** Scrolls to the moment, if that is not in view. */
    void follow() {
        if (!table.isDisposed()) {
            int row = row();
            scrollTo(row >= top && row < top + rows() ? top : row - rows() / 2);
        }
    }

    /** Goes to the next or the previous event in the list. */
    void next(boolean forwards) {
        boolean listed = row() >= 0 && events[row()] == session.moment();
        goToRow(row() + (forwards ? 1 : listed ? -1 : 0));
    }

    Control control() {
        return table;
    }

    private OptionalInt rowAfter(int key) {
        return switch (key) {
            case SWT.ARROW_UP -> OptionalInt.of(row() - 1);
            case SWT.ARROW_DOWN -> OptionalInt.of(row() + 1);
            case SWT.PAGE_UP -> OptionalInt.of(row() - rows());
            case SWT.PAGE_DOWN -> OptionalInt.of(row() + rows());
            case SWT.HOME -> OptionalInt.of(0);
            case SWT.END -> OptionalInt.of(events.length - 1);
            default -> OptionalInt.empty();
        };
    }

    private void goToRow(int row) {
        if (events.length > 0) {
            session.stepTo(events[Math.max(0, Math.min(events.length - 1, row))]);
        }
    }

    /** The last row that is not after the moment; -1 if there is none. */
    private int row() {
        int found = Arrays.binarySearch(events, session.moment());
        return found >= 0 ? found : -found - 2;
    }

    private int rows() {
        return Math.max(1, table.getClientArea().height / table.getItemHeight());
    }

    private void scrollTo(int first) {
        top = Math.max(0, Math.min(events.length - rows(), first));
        bar.setValues(top, 0, Math.max(1, events.length), rows(), 1, rows());
        table.setItemCount(Math.min(rows(), events.length));
        table.deselectAll();
        session.run().map(Run::trace).ifPresent(trace -> {
            for (int row = 0; row < table.getItemCount() && events[top + row] < trace.size(); row++) {
                int number = events[top + row];
                Event event = trace.event(number);
                table.getItem(row).setData(event);
                table.getItem(row).setText(new String[] {EventLooks.number(number), event.summary()});
                table.getItem(row).setImage(1, EventLooks.image(event).orElseThrow());
                if (number == session.moment()) {
                    table.select(row);
                }
            }
        });
        fitColumns();
    }

    /** The summaries get the width that they need. Values that do not fit in the rest are counted, and not cut off. */
    private void fitColumns() {
        GC gc = new GC(table);
        int summaries = Stream.of(table.getItems())
                .mapToInt(row -> gc.textExtent(row.getText(1)).x + PADDING)
                .reduce(LEAST_SUMMARY_WIDTH, Math::max);
        int rest = Math.max(1, table.getClientArea().width - NUMBER_WIDTH - summaries);
        table.getColumn(1).setWidth(summaries);
        table.getColumn(2).setWidth(rest);
        for (TableItem row : table.getItems()) {
            List<String> terms = termsOf(row);
            int shown = terms.size();
            while (shown > 0 && gc.textExtent(first(terms, shown)).x + PADDING / 2 > rest) {
                shown--;
            }
            row.setText(2, first(terms, shown));
        }
        gc.dispose();
    }

    private static List<String> termsOf(TableItem row) {
        return row.getData() instanceof Event.Decision decision
                ? EventLooks.failedFirst(decision).stream().map(Term::describe).toList()
                : List.of();
    }

    private static String first(List<String> terms, int count) {
        int left = terms.size() - count;
        return String.join("; ", terms.subList(0, count))
                + (left == 0 ? "" : count == 0 ? "…" : "; and " + left + " more");
    }
}
