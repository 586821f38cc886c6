package org.thinwall.workbench.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/**
 * Shows a {@link Page}. Its lines wrap and it scrolls, so nothing is cut off however small the view is. A click follows
 * a link, and so does Enter: the link at the caret, or else the first in its line.
 */
public final class Prose extends Composite {
    private static final int INDENT = 14;

    private final StyledText text;
    private final NavigableMap<Integer, Page.Span> spans = new TreeMap<>();
    private Page page = new Page();
    private boolean dark;

    public Prose(Composite parent, String name, int margin) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        Widgets.named(name, Widgets.large(this));
        text = new StyledText(this, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        // The bar always shows: one that comes later covers the ends of the lines, which are not wrapped again.
        text.setScrollbarsMode(SWT.NONE);
        text.setMargins(margin, margin, margin, margin);
        text.setLineSpacing(2);
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                spanAt(event.x, event.y).flatMap(Page.Span::action).ifPresent(Runnable::run);
            }
        });
        text.addListener(SWT.MouseMove, event -> point(spanAt(event.x, event.y)));
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                followAtCaret();
            }
        });
        // The theme colours a control some time after it is made, and again when it is switched.
        text.addListener(SWT.Paint, event -> {
            if (dark != Widgets.isDark(text)) {
                dark = !dark;
                getDisplay().asyncExec(this::style);
            }
        });
    }

    /** Shows a page from its top. */
    public void show(Page next) {
        page = next;
        text.setText(page.lines().stream().map(Page.Line::text).collect(Collectors.joining("\n")));
        style();
    }

    /** Shows a page that is much like the last, and stays where the user is. */
    public void update(Page next) {
        int top = text.getTopPixel();
        int caret = text.getCaretOffset();
        show(next);
        text.setCaretOffset(Math.min(caret, text.getCharCount()));
        text.setTopPixel(top);
    }

    /** Scrolls the first line with a name to the top. */
    public void reveal(String name) {
        text.setTopIndex(
                Math.max(0, page.lines().stream().map(Page.Line::name).toList().indexOf(name)));
    }

    public Page page() {
        return page;
    }

    /** The control that takes the focus and a context menu. */
    public StyledText control() {
        return text;
    }

    private void style() {
        if (isDisposed()) {
            return;
        }
        spans.clear();
        List<StyleRange> ranges = new ArrayList<>();
        for (int index = 0; index < page.lines().size(); index++) {
            Page.Line line = page.lines().get(index);
            int offset = text.getOffsetAtLine(index);
            for (Page.Span span : line.spans()) {
                if (!span.text().isEmpty()) {
                    spans.put(offset, span);
                    ranges.add(range(offset, span));
                    offset += span.text().length();
                }
            }
            text.setLineIndent(index, 1, INDENT * line.depth());
            text.setLineWrapIndent(index, 1, INDENT * line.depth() + (line.depth() > 0 ? INDENT : 0));
            text.setLineBackground(index, 1, line.isCurrent() ? colour(0xDCEBF8, 0x2F4459) : null);
        }
        text.setStyleRanges(ranges.toArray(StyleRange[]::new));
    }

    private StyleRange range(int offset, Page.Span span) {
        StyleRange range = new StyleRange(offset, span.text().length(), null, null);
        switch (span.style()) {
            case BOLD -> range.fontStyle = SWT.BOLD;
            case TITLE -> range.font = JFaceResources.getHeaderFont();
            case FAINT -> range.foreground = colour(0x59626D, 0xA9B0BA);
            case CODE -> range.font = JFaceResources.getTextFont();
            case PASSED -> range.foreground = colour(0x1A7F37, 0x57C973);
            case FAILED -> {
                range.foreground = colour(0xC0341D, 0xFF8A70);
                range.fontStyle = SWT.BOLD;
            }
            case LINK -> range.foreground = colour(0x0B62B0, 0x74B9F5);
            case TERM -> {
                range.underline = true;
                range.underlineColor = colour(0x8C959F, 0x7D8590);
            }
            case PLAIN -> {}
        }
        return range;
    }

    private Color colour(int onLight, int onDark) {
        return new Color(Widgets.colour(dark ? onDark : onLight));
    }

    private Optional<Page.Span> spanAt(int x, int y) {
        return spanAt(text.getOffsetAtPoint(new Point(x, y)));
    }

    private Optional<Page.Span> spanAt(int offset) {
        return Optional.ofNullable(spans.floorEntry(offset))
                .filter(span -> offset <= span.getKey() + span.getValue().text().length())
                .map(Map.Entry::getValue);
    }

    private void point(Optional<Page.Span> span) {
        text.setCursor(getDisplay()
                .getSystemCursor(span.flatMap(Page.Span::action).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW));
        text.setToolTipText(span.map(Page.Span::tip)
                .filter(tip -> !tip.isEmpty())
                .map(tip -> tip.replace("&", "&&"))
                .orElse(null));
    }

    private void followAtCaret() {
        spanAt(text.getCaretOffset())
                .flatMap(Page.Span::action)
                .or(() -> page.lines().stream()
                        .skip(text.getLineAtOffset(text.getCaretOffset()))
                        .limit(1)
                        .flatMap(line -> line.spans().stream())
                        .flatMap(span -> span.action().stream())
                        .findFirst())
                .ifPresent(Runnable::run);
    }
}
