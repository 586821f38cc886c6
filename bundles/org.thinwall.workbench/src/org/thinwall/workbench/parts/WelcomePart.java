package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Perspectives;
import org.thinwall.workbench.RecentFiles;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Titles;
import org.thinwall.workbench.help.Help;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Page;
import org.thinwall.workbench.widgets.Prose;
import org.thinwall.workbench.widgets.Widgets;

/** The first page: the three kinds of work, the samples and the recent files. */
public final class WelcomePart {
    public static final String ID = "org.thinwall.part.welcome";

    private static final int RECENT = 5;

    private final Session session;
    private final Loader loader;
    private final MWindow window;
    private final Help help;
    private final Prose prose;

    @Inject
    public WelcomePart(Composite parent, Session session, Loader loader, MWindow window, Help help) {
        this.session = session;
        this.loader = loader;
        this.window = window;
        this.help = help;
        prose = new Prose(Widgets.column(parent), "welcome", 12);
        session.on(prose, this::refresh, Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        prose.control().setFocus();
    }

    private void refresh() {
        Page page = new Page();
        page.line("")
                .add("Thinwall", Page.Style.TITLE)
                .add("    ")
                .link("Manual (F1)", () -> help.showPage("workbench", ""))
                .add("  ·  ")
                .link("Walkthrough", () -> help.showPage("walkthrough", ""));
        page.gap();
        page.line("work").link("Prepare a part for simulation…", () -> start(Perspectives.INSPECT));
        page.line("", 1).add("Find its ribs and thin sheets, build its mid-surface, and mesh it.");
        page.line("work").link("Debug a result…", () -> start(Perspectives.DEBUG));
        page.line("", 1).add("Go from a face or a problem to the decision behind it.");
        page.line("work")
                .link(
                        "Review a folder of parts…",
                        () -> Choosers.folder(prose.getShell()).ifPresent(loader::open));
        page.line("", 1).add("Correct the face types, score the algorithms, and export the answers.");
        page.gap();
        list(page, "Samples", samples());
        list(page, "Recent", RecentFiles.all().stream().limit(RECENT).toList());
        page.line("").add("You can also drop a CAD file, a study or a folder on this window.", Page.Style.FAINT);
        prose.show(page);
    }

    /** Asks for a file only if no part is open. */
    private void start(String perspective) {
        if (session.run().isPresent()) {
            Perspectives.show(window, perspective);
        } else {
            Choosers.partOrStudy(prose.getShell())
                    .ifPresent(file -> loader.open(file, 0, () -> Perspectives.show(window, perspective)));
        }
    }

    private void list(Page page, String title, List<Path> files) {
        if (!files.isEmpty()) {
            Page.Line line = page.line(title).add(title, Page.Style.BOLD);
            files.forEach(file -> line.add("   ")
                    .add(new Page.Span(
                            Titles.of(file), Page.Style.LINK, Optional.of(() -> loader.open(file)), file.toString())));
            page.gap();
        }
    }

    /** The launcher names their folder. */
    private static List<Path> samples() {
        return Stream.ofNullable(System.getProperty("thinwall.samples"))
                .flatMap(folder -> Stream.ofNullable(new File(folder).listFiles((in, name) -> name.endsWith(".step"))))
                .flatMap(Stream::of)
                .map(File::toPath)
                .sorted()
                .toList();
    }
}
