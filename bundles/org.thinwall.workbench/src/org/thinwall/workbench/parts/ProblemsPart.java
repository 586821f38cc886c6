package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.Objects;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.explain.Provenance;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Status;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** What the stages could not do, or found wrong, each with its place. A double click goes to the cause. */
public final class ProblemsPart {
    private final Rows<Finding> rows;

    @Inject
    public ProblemsPart(Composite parent, Session session, FindingTables findings) {
        Composite column = Widgets.column(parent);
        Caption summary = Widgets.named("problems summary", new Caption(column, SWT.WRAP));
        rows = findings.add(
                        column,
                        "problems",
                        part -> FindingTable.ofKinds(part, Provenance.PROBLEMS.toArray(String[]::new)))
                .text("Problem", 10, finding -> finding.getKind().replace('-', ' '))
                .text(
                        "Of",
                        12,
                        finding -> Objects.toString(
                                finding.getCategory(), "faces " + FindingTable.some(finding.getFaces())))
                .text(
                        "Place",
                        20,
                        finding -> finding.getCentroid() == null
                                ? ""
                                : Places.inFile(finding, finding.getCentroid()).toString())
                .measure("Volume mm³", "volume")
                .text("Remark", 40, finding -> FindingTable.list(finding.getRemarks()))
                .rows();
        session.on(
                column,
                () -> summary.show(session.run().stream()
                        .flatMap(run -> run.part().getResults().stream())
                        .filter(result -> result.getStatus() == Status.PARTIAL || result.getStatus() == Status.FAILED)
                        .map(Parts::outcome)
                        .reduce((first, second) -> first + "; " + second)
                        .orElse("Every stage that has run has done its job.")),
                Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }
}
