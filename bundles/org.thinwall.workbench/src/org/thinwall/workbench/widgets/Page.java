package org.thinwall.workbench.widgets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Formatted text for a {@link Prose}, built line by line. All text is shown as it is given, with no markup. */
public final class Page {
    /** How a stretch of text looks. */
    public enum Style {
        PLAIN,
        BOLD,
        TITLE,
        FAINT,
        CODE,
        PASSED,
        FAILED,
        LINK,
        /** A word of the glossary. */
        TERM
    }

    /** A stretch of text, with what a click on it does and what the pointer shows over it. */
    public record Span(String text, Style style, Optional<Runnable> action, String tip) {}

    /** A paragraph, which wraps. */
    public static final class Line {
        private final List<Span> spans = new ArrayList<>();
        private final String name;
        private final int depth;
        private boolean current;

        private Line(String name, int depth) {
            this.name = name;
            this.depth = depth;
        }

        public Line add(String text) {
            return add(text, Style.PLAIN);
        }

        public Line add(String text, Style style) {
            return add(new Span(text, style, Optional.empty(), ""));
        }

        public Line link(String text, Runnable action) {
            return add(new Span(text, Style.LINK, Optional.of(action), ""));
        }

        public Line add(Span span) {
            spans.add(new Span(span.text().replaceAll("\\R", " "), span.style(), span.action(), span.tip()));
            return this;
        }

        /** Gives it the background of a selected row, or not. */
        public Line current(boolean on) {
            current = on;
            return this;
        }

        public String name() {
            return name;
        }

        public String text() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }

        List<Span> spans() {
            return spans;
        }

        int depth() {
            return depth;
        }

        boolean isCurrent() {
            return current;
        }
    }

    private final List<Line> lines = new ArrayList<>();

    /** Starts a line. Its name is not shown: a link or a test finds the line by it. */
    public Line line(String name) {
        return line(name, 0);
    }

    /** Starts a line that is indented by some steps. */
    public Line line(String name, int depth) {
        Line line = new Line(name, depth);
        lines.add(line);
        return line;
    }

    /** Leaves an empty line, unless the page is empty or ends in one. */
    public void gap() {
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).spans().isEmpty()) {
            line("");
        }
    }

    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }
}
