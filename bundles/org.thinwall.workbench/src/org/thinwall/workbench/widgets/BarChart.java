package org.thinwall.workbench.widgets;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Upright bars in groups. A click anywhere in a group's column chooses it, and so do the arrow keys. */
public final class BarChart extends Canvas {
    /** One value, with the text that is written at its end if there is room. */
    public record Bar(double value, String text, int rgb) {}

    /** The bars above one label. */
    public record Group(String label, List<Bar> bars) {}

    /** An entry of the legend. */
    public record Key(String text, int rgb) {}

    private static final int MARGIN = 6;

    /** The share of a column's width that its bars take. */
    private static final double FILL = 0.8;

    private String title = "";
    private List<Key> legend = List.of();
    private List<Group> groups = List.of();
    private int marked = -1;
    private IntConsumer onChoice = index -> {};

    public BarChart(Composite parent, String name) {
        super(parent, SWT.DOUBLE_BUFFERED);
        Widgets.named(name, Widgets.large(this));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1) {
                setFocus();
                choose(groupAt(event.x));
            }
        });
        addListener(SWT.MouseMove, event -> setToolTipText(tip(groupAt(event.x))));
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    }

    public void show(String heading, List<Key> keys, List<Group> all) {
        title = heading;
        legend = keys;
        groups = all;
        redraw();
    }

    /** Acts when the user chooses a group, with its index. */
    public void onChoice(IntConsumer action) {
        onChoice = action;
    }

    /** Highlights the group with an index, or none if that is negative, without acting on it. */
    public void mark(int index) {
        marked = index;
        redraw();
    }

    public List<Group> groups() {
        return groups;
    }

    /** The pixel in the middle of a group's column. */
    public int middleOf(int index) {
        return (int) (MARGIN + (index + 0.5) * columnWidth());
    }

    private double columnWidth() {
        return (getClientArea().width - 2.0 * MARGIN) / Math.max(1, groups.size());
    }

    private int groupAt(int x) {
        return (int) Math.floor((x - MARGIN) / columnWidth());
    }

    private boolean has(int index) {
        return index >= 0 && index < groups.size();
    }

    private void choose(int index) {
        if (has(index)) {
            onChoice.accept(index);
        }
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> choose(marked - 1);
            case SWT.ARROW_RIGHT -> choose(marked + 1);
            default -> {}
        }
    }

    private String tip(int index) {
        return has(index)
                ? groups.get(index).bars().stream()
                        .map(Bar::text)
                        .collect(Collectors.joining(", ", groups.get(index).label() + ": ", ""))
                : "";
    }

    private void paint(GC gc) {
        int line = gc.getFontMetrics().getHeight();
        int bottom = getClientArea().height - line - 2;
        paintHeading(gc, line);
        if (groups.isEmpty()) {
            return;
        }
        if (has(marked)) {
            gc.setBackground(new Color(Widgets.colour(Widgets.isDark(this) ? 0x2F4459 : 0xDCEBF8)));
            gc.fillRectangle((int) (MARGIN + marked * columnWidth()), line + 2, (int) columnWidth(), bottom);
        }
        DoubleSummaryStatistics range = groups.stream()
                .flatMap(group -> group.bars().stream())
                .mapToDouble(Bar::value)
                .summaryStatistics();
        range.accept(0);
        int top = 2 * line + 4;
        int height = bottom - top - (range.getMin() < 0 ? line : 0);
        double scale = height / Math.max(1e-9, range.getMax() - range.getMin());
        int zero = top + (int) (range.getMax() * scale);
        int widestLabel = groups.stream()
                .mapToInt(group -> gc.stringExtent(group.label()).x)
                .max()
                .orElse(0);
        int labelStep = (int) Math.ceil((widestLabel + 4) / Math.max(1, columnWidth()));
        for (int index = 0; index < groups.size(); index++) {
            paintBars(gc, index, zero, scale);
            if (index % labelStep == 0) {
                centre(gc, groups.get(index).label(), middleOf(index), bottom + 2);
            }
        }
        gc.drawLine(MARGIN, zero, getClientArea().width - MARGIN, zero);
        paintValues(gc, zero, scale);
    }

    private void paintHeading(GC gc, int line) {
        gc.drawString(title, MARGIN, 0, true);
        int x = 3 * MARGIN + gc.stringExtent(title).x;
        for (Key key : legend) {
            gc.setBackground(new Color(Widgets.colour(key.rgb())));
            gc.fillRectangle(x, line / 4, line / 2, line / 2);
            gc.drawString(key.text(), x + line / 2 + 3, 0, true);
            x += line + MARGIN + gc.stringExtent(key.text()).x;
        }
    }

    private void paintBars(GC gc, int index, int zero, double scale) {
        List<Bar> bars = groups.get(index).bars();
        for (int i = 0; i < bars.size(); i++) {
            Rectangle bounds = bounds(index, i, zero, scale);
            gc.setBackground(new Color(Widgets.colour(bars.get(i).rgb())));
            gc.fillRectangle(bounds);
        }
    }

    /** Writes the values of all bars if they fit, and else those of the highest and the lowest, as a scale. */
    private void paintValues(GC gc, int zero, double scale) {
        List<Bar> all = groups.stream().flatMap(group -> group.bars().stream()).toList();
        double room = columnWidth() / groups.get(0).bars().size();
        boolean allFit = all.stream().allMatch(bar -> gc.stringExtent(bar.text()).x < room);
        Set<Bar> extremes = new HashSet<>(Set.of(Collections.max(all, Comparator.comparingDouble(Bar::value))));
        all.stream()
                .filter(bar -> bar.value() < 0)
                .min(Comparator.comparingDouble(Bar::value))
                .ifPresent(extremes::add);
        for (int index = 0; index < groups.size(); index++) {
            List<Bar> bars = groups.get(index).bars();
            for (int i = 0; i < bars.size(); i++) {
                Bar bar = bars.get(i);
                if (allFit || extremes.contains(bar)) {
                    Rectangle bounds = bounds(index, i, zero, scale);
                    int y = bar.value() < 0
                            ? bounds.y + bounds.height
                            : bounds.y - gc.getFontMetrics().getHeight();
                    centre(gc, bar.text(), bounds.x + bounds.width / 2, y);
                }
            }
        }
    }

    /** A value that is not zero gets at least two pixels, so that it can be seen beside far larger ones. */
    private Rectangle bounds(int index, int bar, int zero, double scale) {
        List<Bar> bars = groups.get(index).bars();
        double value = bars.get(bar).value();
        double width = FILL * columnWidth() / bars.size();
        int length = value == 0 ? 0 : Math.max(2, (int) (Math.abs(value) * scale));
        int left = (int) (middleOf(index) + (bar - bars.size() / 2.0) * width);
        return new Rectangle(left, value < 0 ? zero : zero - length, Math.max(1, (int) width - 1), length);
    }

    private void centre(GC gc, String text, int x, int y) {
        int width = gc.stringExtent(text).x;
        gc.drawString(text, Math.max(0, Math.min(x - width / 2, getClientArea().width - width)), y, true);
    }
}
