package org.thinwall.export;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.thinwall.marks.Annotated;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Study;

/** One page with pictures, tables and marks. It has no script, and loads nothing. */
final class HtmlReport {
    private static final String POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
    private static final String STYLE = """
    body { font: 15px/1.45 system-ui, sans-serif; color: #1f2328; max-width: 76em; margin: 2em auto; }
    body { padding: 0 1em; overflow-wrap: break-word; }
    h2 { border-bottom: 2px solid #d0d4da; margin-top: 1.8em; }
    h3, summary { font-size: 1.1em; font-weight: bold; margin: 1.5em 0 .4em; }
    main div { overflow-x: auto; }
    table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
    th, td { text-align: left; vertical-align: top; padding: .25em 1.2em .25em 0; }
    th { border-bottom: 1px solid #8a9099; }
    td { border-bottom: 1px solid #e4e6ea; white-space: pre; }
    td:last-child { white-space: pre-wrap; overflow-wrap: anywhere; min-width: 8em; }
    i { display: inline-block; width: .8em; height: .8em; margin-right: .4em; print-color-adjust: exact; }
    figure { display: inline-block; margin: 0 .5em .5em 0; width: 56em; max-width: 100%; }
    img { width: 100%; border-radius: 6px; }
    """;

    private final Markup html = new Markup("<!DOCTYPE html>");

    private HtmlReport() {}

    static String of(Study study, List<Annotated> parts) throws IOException {
        Map<Annotated, Map<String, String>> pictures = Portraits.of(parts);
        HtmlReport report = new HtmlReport();
        report.html.element(
                "html",
                () -> {
                    report.html.element("head", () -> report.head(study));
                    report.html.element(
                            "body",
                            () -> report.html.element("main", () -> {
                                report.intro(study);
                                pictures.forEach(report::part);
                            }));
                },
                "lang",
                "en");
        return report.html.toString();
    }

    private void head(Study study) {
        html.start("meta", "charset", "utf-8");
        html.start("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
        html.start("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.element("title", study.getSource() + " – Thinwall report");
        html.element("style", STYLE);
    }

    private void intro(Study study) {
        String settings = Parts.ownSettings(study).entrySet().stream()
                .map(setting -> setting.getKey() + " = " + setting.getValue())
                .collect(Collectors.joining(", "));
        html.element("h1", study.getSource());
        html.element(
                "p",
                "Analysed by Thinwall " + study.getMadeBy() + " with "
                        + (settings.isEmpty() ? "the default settings" : settings)
                        + ". The face types include the corrections listed as marks. Lengths are in millimetres.");
    }

    private void part(Annotated part, Map<String, String> pictures) {
        html.element(
                "h2",
                part.part().getName().isEmpty() ? "Unnamed part" : part.part().getName());
        pictures.forEach((caption, address) -> html.element("figure", () -> {
            html.start("img", "src", address, "alt", caption);
            html.element("figcaption", caption);
        }));
        for (Tables.Table table : Tables.of(part)) {
            if (table.folded()) {
                html.element("details", () -> {
                    html.element("summary", table.title());
                    table(table);
                });
            } else {
                html.element("h3", table.title());
                table(table);
            }
        }
    }

    private void table(Tables.Table table) {
        html.element(
                "div",
                () -> html.element("table", () -> {
                    html.element("tr", () -> table.columns().forEach(column -> html.element("th", column)));
                    table.rows().forEach(row -> html.element("tr", () -> row.forEach(this::cell)));
                }));
    }

    private void cell(String text) {
        html.element("td", () -> {
            FaceTypes.named(text)
                    .ifPresent(type -> html.element(
                            "i", "", "style", String.format(Locale.ROOT, "background: #%06x", FaceTypes.rgb(type))));
            html.text(text);
        });
    }
}
