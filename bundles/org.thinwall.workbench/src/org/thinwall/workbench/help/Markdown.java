package org.thinwall.workbench.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thinwall.workbench.widgets.Page;

/** Lays out the Markdown that the manual uses. A table becomes a list, so that it wraps. Pictures are left out. */
final class Markdown {
    private static final Pattern INLINE = Pattern.compile(
            "`(?<code>[^`]+)`|\\*\\*(?<bold>[^*]+)\\*\\*|\\*(?<stress>\\w[^*]*)\\*|(?<picture>!?)\\[(?<text>[^\\]]+)\\]\\((?<target>[^)]+)\\)");
    private static final Pattern MANUAL_LINK = Pattern.compile("(?:([\\w-]+)\\.md)?(?:#(.*))?");
    private static final Pattern ITEM = Pattern.compile("\\s*(?:[-*]|\\d+\\.) .*");

    private final Page page;
    private final BiConsumer<String, String> open;
    private final List<String> paragraph = new ArrayList<>();
    private List<String> header = List.of();

    /** A link hands its page and its anchor to the listener. The page is empty for a link within this one. */
    Markdown(Page page, BiConsumer<String, String> open) {
        this.page = page;
        this.open = open;
    }

    /** The name of the line of a heading, or of a table's row with this first cell. */
    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w .-]", "").strip().replace(' ', '-');
    }

    static List<String> cells(String row) {
        return Stream.of(row.strip().replaceAll("^\\||\\|$", "").split("(?<!\\\\)\\|", -1)).map(String::strip).toList();
    }

    void add(List<String> lines) {
        boolean code = false;
        for (String line : lines) {
            if (line.strip().startsWith("```")) {
                endParagraph();
                code = !code;
            } else if (code) {
                page.line("", 1).add(line, Page.Style.CODE);
            } else {
                addText(line);
            }
        }
        endParagraph();
    }

    private void addText(String line) {
        if (line.isBlank()) {
            endParagraph();
            header = List.of();
            page.gap();
        } else if (line.startsWith("#")) {
            String heading = line.replaceFirst("^#+ *", "");
            page.line(anchor(heading)).add(heading, line.startsWith("##") ? Page.Style.BOLD : Page.Style.TITLE);
        } else if (line.strip().startsWith("|")) {
            addRow(cells(line));
        } else {
            if (ITEM.matcher(line).matches()) {
                endParagraph();
            }
            paragraph.add(line.strip());
        }
    }

    /** A table that repeats its columns, as that of the keys does, has two entries in a row. */
    private void addRow(List<String> cells) {
        if (header.isEmpty()) {
            header = cells;
            return;
        }
        int width = header.lastIndexOf(header.get(0)) > 0 ? header.lastIndexOf(header.get(0)) : header.size();
        for (int start = 0; start < cells.size() && !cells.get(start).matches("[-: ]*"); start += width) {
            Page.Line line = page.line(anchor(cells.get(start)), 1);
            inline(line, cells.get(start), Page.Style.BOLD);
            for (int cell = start + 1; cell < Math.min(start + width, cells.size()); cell++) {
                line.add(cell == start + 1 ? ":  " : "  ·  ");
                line.add(width > 2 && cell < header.size() ? header.get(cell) + " " : "", Page.Style.FAINT);
                inline(line, cells.get(cell), Page.Style.PLAIN);
            }
        }
    }

    private void endParagraph() {
        if (!paragraph.isEmpty()) {
            String text = String.join(" ", paragraph);
            inline(page.line("", ITEM.matcher(text).matches() ? 1 : 0), text.replaceFirst("^[-*] ", "• "), Page.Style.PLAIN);
            paragraph.clear();
        }
    }

    private void inline(Page.Line line, String text, Page.Style plain) {
        Matcher markup = INLINE.matcher(text);
        int done = 0;
        while (markup.find()) {
            line.add(text.substring(done, markup.start()), plain);
            if (markup.group("code") != null) {
                line.add(markup.group("code"), Page.Style.CODE);
            } else if (markup.group("target") == null) {
                line.add(Objects.requireNonNullElse(markup.group("bold"), markup.group("stress")), Page.Style.BOLD);
            } else if (markup.group("picture").isEmpty()) {
                link(line, markup.group("text"), markup.group("target"));
            }
            done = markup.end();
        }
        line.add(text.substring(done), plain);
    }

    private void link(Page.Line line, String text, String target) {
        Matcher link = MANUAL_LINK.matcher(target);
        if (link.matches()) {
            line.link(text, () -> open.accept(Objects.toString(link.group(1), ""), Objects.toString(link.group(2), "")));
        } else {
            line.add(text + " (" + target + ")");
        }
    }
}
