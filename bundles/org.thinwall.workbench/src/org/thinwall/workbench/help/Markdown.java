package org.thinwall.workbench.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.thinwall.workbench.widgets.Page;

/** Lays out a page of the manual. A table becomes a list, so that it wraps. Pictures are left out. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final Pattern MANUAL_LINK = Pattern.compile("(?:([\\w-]+)\\.md)?(?:#(.*))?");

    private final Page page;
    private final BiConsumer<String, String> open;

    /** A link hands its page and its anchor to the listener. The page is empty for a link within this one. */
    Markdown(Page page, BiConsumer<String, String> open) {
        this.page = page;
        this.open = open;
    }

    /** The name of the line of a heading, or of a table's row with this first cell. */
    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\w .-]", "")
                .strip()
                .replace(' ', '-');
    }

    /** The text of the cells in all tables of a page, row by row and without the headers. */
    static List<List<String>> tableRows(String markdown) {
        return children(PARSER.parse(markdown)).stream()
                .filter(TableBlock.class::isInstance)
                .flatMap(table -> rows(table).stream().skip(1))
                .map(cells -> cells.stream().map(Markdown::textOf).toList())
                .toList();
    }

    void add(String markdown) {
        for (Node block : children(PARSER.parse(markdown))) {
            addBlock(block, 0, "");
            page.gap();
        }
    }

    /** The marker is the bullet or the number, if the block begins an item of a list. */
    private void addBlock(Node block, int depth, String marker) {
        if (block instanceof Heading heading) {
            page.line(anchor(textOf(heading)))
                    .add(textOf(heading), heading.getLevel() == 1 ? Page.Style.TITLE : Page.Style.BOLD);
        } else if (block instanceof FencedCodeBlock code) {
            code.getLiteral().lines().forEach(line -> page.line("", depth + 1).add(line, Page.Style.CODE));
        } else if (block instanceof TableBlock) {
            addTable(rows(block), depth + 1);
        } else if (block instanceof ListBlock) {
            List<Node> items = children(block);
            for (int i = 0; i < items.size(); i++) {
                String bullet = block instanceof OrderedList ? (i + 1) + ". " : "• ";
                children(items.get(i))
                        .forEach(part -> addBlock(part, depth + 1, part.getPrevious() == null ? bullet : ""));
            }
        } else {
            addInline(page.line("", depth).add(marker), block, Page.Style.PLAIN);
        }
    }

    /** A table that repeats its columns, as that of the keys does, has two entries in a row. */
    private void addTable(List<List<Node>> rows, int depth) {
        List<String> header = rows.get(0).stream().map(Markdown::textOf).toList();
        int repeat = header.lastIndexOf(header.get(0));
        int width = repeat > 0 && header.size() == 2 * repeat ? repeat : header.size();
        for (int start = 0; start < header.size(); start += width) {
            for (List<Node> row : rows.subList(1, rows.size())) {
                addEntry(row.subList(start, start + width), header, depth);
            }
        }
    }

    private void addEntry(List<Node> cells, List<String> header, int depth) {
        if (cells.stream().allMatch(cell -> textOf(cell).isEmpty())) {
            return;
        }
        Page.Line line = page.line(anchor(textOf(cells.get(0))), depth);
        addInline(line, cells.get(0), Page.Style.BOLD);
        for (int column = 1; column < cells.size(); column++) {
            line.add(column == 1 ? ":  " : "  ·  ");
            line.add(cells.size() > 2 ? header.get(column) + " " : "", Page.Style.FAINT);
            addInline(line, cells.get(column), Page.Style.PLAIN);
        }
    }

    private void addInline(Page.Line line, Node parent, Page.Style style) {
        for (Node node : children(parent)) {
            if (node instanceof Link link) {
                addLink(line, textOf(link), link.getDestination());
            } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
                addInline(line, node, Page.Style.BOLD);
            } else if (!(node instanceof Image)) {
                line.add(textOf(node), node instanceof Code ? Page.Style.CODE : style);
            }
        }
    }

    private void addLink(Page.Line line, String text, String target) {
        Matcher link = MANUAL_LINK.matcher(target);
        if (link.matches()) {
            line.link(
                    text, () -> open.accept(Objects.toString(link.group(1), ""), Objects.toString(link.group(2), "")));
        } else {
            line.add(text + " (" + target + ")");
        }
    }

    /** The cells of a table, with those of its header first. */
    private static List<List<Node>> rows(Node table) {
        return children(table).stream()
                .flatMap(section -> children(section).stream())
                .map(Markdown::children)
                .toList();
    }

    private static String textOf(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof HtmlInline html) {
            return html.getLiteral();
        }
        return node instanceof SoftLineBreak
                ? " "
                : children(node).stream().map(Markdown::textOf).collect(Collectors.joining());
    }

    private static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }
}
