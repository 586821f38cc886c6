package org.thinwall.workbench.help;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.thinwall.trace.Event;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Term;
import org.thinwall.trace.query.Tally;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.Page;
import org.thinwall.workbench.widgets.Prose;

/** The help window. It stays open beside the workbench. */
public final class Help {
    /** The manual's page on an algorithm, by the first word of the ids of its rules. */
    private static final Map<String, String> ALGORITHMS = Map.ofEntries(
            Map.entry("input", "input"),
            Map.entry("faces", "face-types"),
            Map.entry("ribs", "ribs"),
            Map.entry("pairs", "sheets"),
            Map.entry("sheets", "sheets"),
            Map.entry("regions", "sheets"),
            Map.entry("midsurface", "midsurfaces"),
            Map.entry("mesh", "meshes"),
            Map.entry("shell", "meshes"),
            Map.entry("gate", "meshes"));

    private final Session session;
    private final Manual manual = new Manual();
    private final Glossary glossary = new Glossary(manual.read(Glossary.PAGE));
    private @Nullable Prose prose;

    public Help(Session session) {
        this.session = session;
    }

    /** Adds a rule's sentence to a line, with its terms linked to the glossary. */
    public void annotate(Page.Line line, String sentence) {
        glossary.annotate(line, sentence, term -> showPage(Glossary.PAGE, term));
    }

    /** Shows a page of the manual, from a heading or, for an empty anchor, from its top. */
    public void showPage(String name, String anchor) {
        Page page = newPage();
        new Markdown(page, (other, place) -> showPage(other.isEmpty() ? name : other, place)).add(manual.read(name));
        Prose shown = show(page);
        if (!anchor.isEmpty()) {
            shown.reveal(anchor);
        }
    }

    /** Shows a rule as the open run has it: its sentence, its measures, its settings, and how often it held. */
    public void showRule(Rule rule) {
        Page page = newPage();
        page.line("title").add(rule.id(), Page.Style.TITLE);
        page.line("source").add(rule.source().toString(), Page.Style.FAINT);
        page.gap();
        annotate(page.line("sentence"), rule.sentence());
        page.gap();
        session.run()
                .ifPresent(run ->
                        Optional.ofNullable(run.tallies().get(rule.id())).ifPresent(tally -> addUse(page, run, tally)));
        page.gap();
        Optional.ofNullable(ALGORITHMS.get(rule.id().replaceFirst("\\..*", "")))
                .ifPresent(name ->
                        page.line("").add("The algorithm: ").link(manual.title(name), () -> showPage(name, "")));
        page.line("").link("All rules", () -> showPage("rules", Markdown.anchor(rule.id())));
        show(page);
    }

    private void addUse(Page page, Run run, Tally tally) {
        Event.Decision first = (Event.Decision) run.trace().event(tally.first());
        page.line("tally").add("On this part: " + tally.passed() + " passed, " + tally.failed() + " failed.");
        page.line("")
                .add(first.terms().isEmpty() ? "" : "At its first use, on " + Event.describe(first.subjects()) + ":");
        for (Term term : first.terms()) {
            annotate(page.line("term", 1), term.describe());
            run.study().getSettings().stream()
                    .filter(setting ->
                            setting.getName().equals(term.limit().knob().name()))
                    .forEach(setting -> page.line("setting", 2)
                            .add(
                                    setting.getName() + " = " + setting.getValue() + " " + setting.getUnit(),
                                    Page.Style.CODE)
                            .add("  " + setting.getDescription(), Page.Style.FAINT));
        }
    }

    private void showContents() {
        Page page = newPage();
        page.line("title").add("The manual", Page.Style.TITLE);
        page.gap();
        manual.pages().forEach(name -> page.line(name, 1).link(manual.title(name), () -> showPage(name, "")));
        show(page);
    }

    private Page newPage() {
        Page page = new Page();
        page.line("menu")
                .link("Contents", this::showContents)
                .add("  ·  ")
                .link("Keys", () -> showPage("workbench", "keys"))
                .add("  ·  ")
                .link("Rules", () -> showPage("rules", ""))
                .add("  ·  ")
                .link("Glossary", () -> showPage(Glossary.PAGE, ""));
        page.gap();
        return page;
    }

    private Prose show(Page page) {
        if (prose == null || prose.isDisposed()) {
            Shell shell = new Shell(Dialogs.parent(), SWT.SHELL_TRIM);
            shell.setText("Thinwall Help");
            GridLayoutFactory.fillDefaults().applyTo(shell);
            prose = new Prose(shell, "help", 16);
            shell.setSize(760, Math.min(760, shell.getMonitor().getClientArea().height - 80));
        }
        Prose shown = prose;
        shown.getShell().open();
        shown.show(page);
        return shown;
    }
}
