package org.thinwall.workbench.help;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.thinwall.workbench.widgets.Page;

/** The terms of the manual's glossary, found in a sentence. */
final class Glossary {
    static final String PAGE = "glossary";

    private final Map<String, String> meanings = new HashMap<>();
    private final Pattern terms;

    /** Takes the Markdown of the page: a table of terms and their meanings. */
    Glossary(String markdown) {
        Markdown.tableRows(markdown)
                .forEach(cells -> meanings.put(cells.get(0).toLowerCase(Locale.ROOT), cells.get(1)));
        terms = Pattern.compile(
                meanings.keySet().stream()
                        .sorted(Comparator.comparingInt(String::length).reversed())
                        .map(Pattern::quote)
                        .collect(Collectors.joining("|", "\\b(", ")s?\\b")),
                Pattern.CASE_INSENSITIVE);
    }

    /** Adds a sentence to a line. The first use of each term shows its meaning, and hands its anchor on at a click. */
    void annotate(Page.Line line, String sentence, Consumer<String> open) {
        Set<String> seen = new HashSet<>();
        Matcher found = terms.matcher(sentence);
        int done = 0;
        while (found.find()) {
            String term = found.group(1).toLowerCase(Locale.ROOT);
            String meaning = meanings.get(term);
            if (meaning != null && seen.add(term)) {
                line.add(sentence.substring(done, found.start()));
                line.add(new Page.Span(
                        found.group(),
                        Page.Style.TERM,
                        Optional.of(() -> open.accept(Markdown.anchor(term))),
                        meaning));
                done = found.end();
            }
        }
        line.add(sentence.substring(done));
    }
}
