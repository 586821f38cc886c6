package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.RecentFiles;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Widgets;

/** The first page: how to start, the samples and the recent files. */
public final class WelcomePart {
    public static final String ID = "org.thinwall.part.welcome";

    private final Button open;

    @Inject
    public WelcomePart(Composite parent, Loader loader) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(32, 24).spacing(0, 8).applyTo(page);
        new Caption(page, SWT.WRAP).bold().show("Thinwall");
        new Caption(page, SWT.WRAP)
                .show("Open a CAD file or a study, or drop one on this window. "
                        + "Then click a face to see why it has its type, "
                        + "and step through the decisions with F5 and F6. With Shift they go backwards.");
        open = Widgets.button(
                page,
                "Open…",
                "Open a CAD file or a study (Ctrl+O)",
                () -> Choosers.partOrStudy(page.getShell()).ifPresent(loader::open));
        list(page, "Samples", samples(), loader);
        list(page, "Recent", RecentFiles.all().stream().limit(5).toList(), loader);
    }

    @Focus
    public void focus() {
        open.setFocus();
    }

    private static void list(Composite page, String title, List<Path> files, Loader loader) {
        new Caption(page, SWT.NONE).bold().show(files.isEmpty() ? "" : title);
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            Link link = Widgets.named(title + "/" + name, new Link(page, SWT.NONE));
            link.setText("<a>" + name.replace("&", "&&").replace('<', '‹') + "</a>");
            link.setToolTipText(file.toString().replace("&", "&&"));
            link.addListener(SWT.Selection, event -> loader.open(file));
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
