package org.thinwall.export;

import java.util.Set;
import org.thinwall.model.Texts;

/** Writes nested elements of HTML or XML. All text and every attribute is escaped, so none can become markup. */
final class Markup {
    /** No line ends after these. */
    private static final Set<String> INLINE = Set.of("i", "td", "th");

    private final StringBuilder out = new StringBuilder();

    /** Takes the first line. */
    Markup(String declaration) {
        out.append(declaration).append('\n');
    }

    /** An element around whatever some work writes. Attributes are given as names and values in turn. */
    void element(String name, Runnable content, Object... attributes) {
        start(name, attributes);
        content.run();
        out.append("</").append(name).append(INLINE.contains(name) ? ">" : ">\n");
    }

    void element(String name, String text, Object... attributes) {
        element(name, () -> text(text), attributes);
    }

    /** An element of HTML that has no end tag. */
    void start(String name, Object... attributes) {
        out.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1].toString());
            out.append('"');
        }
        out.append('>');
    }

    void text(String text) {
        out.append(Texts.plain(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
