package org.thinwall.workbench.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Table;

/** Shares a table's width out by weights, but never so that a column cuts its text off: the table scrolls instead. */
final class ColumnWidths {
    /** The pixels that GTK adds to a cell's text, and to that of a header. */
    private static final int PADDING = 14;

    private static final int IMAGE = 22;

    private final Table table;
    private final TableColumnLayout layout = new TableColumnLayout();
    private final List<Integer> weights = new ArrayList<>();
    private final List<Integer> needs = new ArrayList<>();

    /** For each column, the most characters so far. Measuring every cell of a long table would be slow. */
    private final List<Integer> longest = new ArrayList<>();

    private boolean pending;

    ColumnWidths(Table table) {
        this.table = table;
        table.getParent().setLayout(layout);
    }

    /** Takes in the table's last column. */
    void add(int weight) {
        weights.add(weight);
        needs.add(0);
        longest.add(0);
        reset();
    }

    /** Whether the columns are wider than the table, so that some are out of view. */
    boolean overflow() {
        return needs.stream().mapToInt(Integer::intValue).sum() > table.getClientArea().width;
    }

    /** Forgets the rows. */
    void reset() {
        for (int column = 0; column < weights.size(); column++) {
            longest.set(column, 0);
            need(
                    column,
                    width(
                                    table.getColumn(column).getText(),
                                    JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT))
                            + PADDING);
        }
    }

    /** Makes room for a row. */
    void fit(String[] cells, boolean hasImage) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column].length() >= 0.9 * longest.get(column)) {
                longest.set(column, Math.max(longest.get(column), cells[column].length()));
                int width = width(cells[column], table.getFont()) + PADDING + (hasImage && column == 0 ? IMAGE : 0);
                if (width > needs.get(column)) {
                    need(column, width);
                }
            }
        }
    }

    /** Rows are filled while GTK draws, which is no time to change a column. */
    private void need(int column, int width) {
        needs.set(column, width);
        layout.setColumnData(table.getColumn(column), new ColumnWeightData(weights.get(column), width));
        if (!pending) {
            pending = true;
            table.getDisplay().asyncExec(() -> {
                pending = false;
                if (!table.isDisposed()) {
                    table.getParent().layout(true);
                }
            });
        }
    }

    private int width(String text, Font font) {
        TextLayout measure = new TextLayout(table.getDisplay());
        measure.setFont(font);
        measure.setText(text);
        int width = measure.getBounds().width;
        measure.dispose();
        return width;
    }
}
