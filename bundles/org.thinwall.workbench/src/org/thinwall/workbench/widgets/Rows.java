package org.thinwall.workbench.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/**
 * A table of items that fills its place. Rows are made as they come into view.
 *
 * @param <T> the type of the items
 */
public final class Rows<T> {
    private final Table table;
    private final ColumnWidths widths;
    private final List<Function<T, String>> texts = new ArrayList<>();
    /**
     * GTK asks for the row under its cursor even while the table is being emptied. SWT then makes an item that it never
     * disposes, and that points to freed memory: any call on it can end the process.
     */
    private final List<TableItem> orphans = new ArrayList<>();

    private Function<T, Optional<Image>> image = item -> Optional.empty();
    private List<T> items = List.of();
    private Optional<Comparator<T>> order = Optional.empty();

    /** The time of the last event that opened a row, since one double click is usually reported twice. */
    private int openedAt;

    public Rows(Composite column, String name) {
        Composite frame = Widgets.large(new Composite(column, SWT.NONE));
        // In a table of style SINGLE, GTK picks the first row when it gets the focus, as if the user had.
        table = Widgets.named(name, new Table(frame, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI | SWT.BORDER));
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionCount() > 1 && event.item instanceof TableItem row) {
                table.setSelection(row);
            }
        });
        widths = new ColumnWidths(table);
        table.setHeaderVisible(true);
        table.setScrollbarsMode(SWT.NONE);
        table.addListener(SWT.SetData, event -> {
            TableItem row = (TableItem) event.item;
            if (event.index < 0) {
                orphans.add(row);
            } else {
                fill(row, items.get(event.index));
            }
        });
        table.addListener(
                SWT.MouseHover, event -> table.setToolTipText(tip(table.getItem(new Point(event.x, event.y)))));
    }

    /** Adds a column with a share of the width. */
    public Rows<T> column(String title, int weight, Function<T, String> text) {
        TableColumn column = new TableColumn(table, SWT.NONE);
        column.setText(title);
        widths.add(weight);
        texts.add(text);
        return this;
    }

    /** Lets a click on the last column's header sort by it. */
    public Rows<T> sortedBy(Comparator<T> comparator) {
        TableColumn column = table.getColumn(table.getColumnCount() - 1);
        column.addListener(SWT.Selection, event -> {
            boolean again = column.equals(table.getSortColumn()) && table.getSortDirection() == SWT.UP;
            table.setSortColumn(column);
            table.setSortDirection(again ? SWT.DOWN : SWT.UP);
            order = Optional.of(again ? comparator.reversed() : comparator);
            show(items);
        });
        return this;
    }

    public Rows<T> withImage(Function<T, Optional<Image>> first) {
        image = first;
        return this;
    }

    /** Acts when the user picks a row. */
    public Rows<T> onSelect(Consumer<T> action) {
        table.addListener(SWT.Selection, event -> selected().ifPresent(action));
        return this;
    }

    /** Acts on a double click or Enter. */
    public Rows<T> onOpen(Consumer<T> action) {
        Listener open = event -> {
            if (event.time == 0 || event.time != openedAt) {
                openedAt = event.time;
                selected().ifPresent(action);
            }
        };
        table.addListener(SWT.DefaultSelection, open);
        // GTK opens no row if the first click kept the display busy for long, but it still reports the double click.
        table.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && table.getItem(new Point(event.x, event.y)) != null) {
                open.handleEvent(event);
            }
        });
        return this;
    }

    public void show(List<T> all) {
        table.removeAll();
        orphans.forEach(TableItem::dispose);
        orphans.clear();
        widths.reset();
        items = order.map(comparator -> all.stream().sorted(comparator).toList())
                .orElse(all);
        table.setItemCount(items.size());
    }

    /** Acts on a click, with the index of the column. */
    public Rows<T> onCell(BiConsumer<T, Integer> action) {
        table.addListener(
                SWT.MouseUp,
                event -> Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .filter(row -> event.button == 1)
                        .ifPresent(row -> IntStream.range(0, texts.size())
                                .filter(cell -> row.getBounds(cell).contains(event.x, event.y))
                                .findFirst()
                                .ifPresent(cell -> action.accept(items.get(table.indexOf(row)), cell))));
        return this;
    }

    /** Stays where the user has scrolled to if the items are the same as before. Another list starts at its top. */
    public void refresh(List<T> all) {
        if (all.size() == items.size() && Set.copyOf(all).containsAll(items)) {
            update(all);
        } else {
            show(all);
            table.setTopIndex(0);
        }
    }

    /** Shows items that are much like those before, and stays where the user has scrolled to. */
    public void update(List<T> all) {
        int top = table.getTopIndex();
        show(all);
        table.setTopIndex(top);
    }

    /** Highlights the last item that passes a test, without acting on it. */
    public void mark(Predicate<T> test) {
        int index = IntStream.range(0, items.size())
                .filter(i -> test.test(items.get(i)))
                .max()
                .orElse(-1);
        if (index != table.getSelectionIndex()) {
            table.setSelection(index);
        }
    }

    public Optional<T> selected() {
        return Optional.of(table.getSelectionIndex())
                .filter(index -> index >= 0 && index < items.size())
                .map(items::get);
    }

    public Table table() {
        return table;
    }

    private void fill(TableItem row, T item) {
        String[] cells = texts.stream()
                .map(text -> Objects.toString(text.apply(item), ""))
                .toArray(String[]::new);
        Optional<Image> icon = image.apply(item);
        row.setText(cells);
        row.setImage(icon.orElse(null));
        widths.fit(cells, icon.isPresent());
    }

    private String tip(@Nullable TableItem row) {
        return row == null || !widths.overflow()
                ? ""
                : IntStream.range(0, texts.size())
                        .mapToObj(row::getText)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("  ·  "))
                        .replace("&", "&&");
    }
}
