package org.thinwall.review;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.exchange.PartFolder;
import org.thinwall.model.study.ReviewState;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** The parts of a folder, each with its state. */
public final class FolderPart {
    private final Rows<Folder.Entry> rows;
    private Optional<Path> listed = Optional.empty();

    @Inject
    public FolderPart(Composite parent, Session session, Loader loader, Folder folder, MPart part, EPartService parts) {
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 2);
        Widgets.button(
                row,
                "Folder…",
                "Choose a folder of CAD files, studies or results (Ctrl+Shift+O)",
                () -> Choosers.folder(column.getShell()).ifPresent(loader::open));
        Widgets.button(row, "Next part", "Open the next part that is not approved (Ctrl+N)", folder::openNext);
        Caption summary = Widgets.named("folder summary", new Caption(column, SWT.WRAP));
        rows = table(column).onSelect(entry -> {
            if (!folder.isOpen(entry.file())) {
                folder.open(entry.file());
            }
        });
        session.on(
                column,
                () -> {
                    List<Folder.Entry> entries = folder.entries();
                    rows.update(entries);
                    rows.mark(entry -> folder.isOpen(entry.file()));
                    long approved = entries.stream()
                            .filter(entry -> entry.state() == ReviewState.APPROVED)
                            .count();
                    summary.show(session.folder()
                            .map(path -> path.getFileName() + ": " + approved + " of " + entries.size() + " approved")
                            .orElse("No folder is open."));
                },
                Session.Topic.MARKS,
                Session.Topic.FOLDER);
        session.on(
                column,
                () -> {
                    boolean fresh = !listed.equals(session.folder());
                    listed = session.folder();
                    if (fresh) {
                        column.getDisplay().asyncExec(() -> parts.bringToTop(part));
                    }
                    if (fresh
                            && session.activity().isEmpty()
                            && folder.files().stream().noneMatch(folder::isOpen)) {
                        column.getDisplay().asyncExec(folder::openFirst);
                    }
                },
                Session.Topic.FOLDER);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    private static Rows<Folder.Entry> table(Composite column) {
        return new Rows<Folder.Entry>(column, "parts")
                .column("Part", 42, entry -> PartFolder.nameOf(entry.file()))
                .column(
                        "State",
                        28,
                        entry -> entry.problem().isEmpty()
                                ? entry.state().getLiteral().replace('-', ' ')
                                : entry.problem())
                .sortedBy(Comparator.comparing(Folder.Entry::state))
                .column(
                        "Wrong",
                        30,
                        entry -> (entry.faults() == 0 ? "" : entry.faults() + " ")
                                + (entry.orphans() == 0 ? "" : "+" + entry.orphans() + " gone"))
                .sortedBy(Comparator.comparingLong(Folder.Entry::faults))
                .withImage(entry -> Optional.of(Widgets.icon(
                        switch (entry.state()) {
                            case NOT_SEEN -> "part";
                            case IN_REVIEW -> "mark";
                            case APPROVED -> "passed";
                        })));
    }
}
