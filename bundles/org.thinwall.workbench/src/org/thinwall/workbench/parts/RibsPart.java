package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.RibJunction;
import org.thinwall.model.study.RibResult;
import org.thinwall.model.study.RibSegment;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Reasons;
import org.thinwall.trace.query.WhyNot;
import org.thinwall.workbench.Perspectives;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Widgets;

/** The rib segments, their junctions and all protrusions, and why the selected face is not a rib. */
public final class RibsPart {
    private static final String RIB = "rib";

    private final Session session;
    private final Combo choice;
    private final Caption answer;
    private final Button showRule;
    private Optional<Integer> deciding = Optional.empty();

    @Inject
    public RibsPart(Composite parent, Session session, FindingTables findings, MWindow window) {
        this.session = session;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 3);
        choice = Widgets.named("rib table", new Combo(row, SWT.READ_ONLY));
        choice.setItems("Segments", "Junctions", "Protrusions");
        answer = Widgets.named("rib answer", new Caption(row, SWT.WRAP));
        showRule = Widgets.button(
                row,
                "Show the rule",
                "Go to that decision",
                () -> deciding.ifPresent(event -> {
                    Perspectives.show(window, Perspectives.DEBUG);
                    session.goTo(event);
                }));
        Composite stack = Widgets.large(new Composite(column, SWT.NONE));
        StackLayout layout = new StackLayout();
        stack.setLayout(layout);
        segments(Widgets.column(stack), findings);
        junctions(Widgets.column(stack), findings);
        protrusions(Widgets.column(stack), findings);
        Runnable turn = () -> {
            layout.topControl = stack.getChildren()[choice.getSelectionIndex()];
            stack.layout();
        };
        choice.addListener(SWT.Selection, event -> turn.run());
        choice.select(0);
        turn.run();
        session.on(column, this::explain, Session.Topic.SELECTION);
    }

    @Focus
    public void focus() {
        choice.setFocus();
    }

    private void segments(Composite page, FindingTables findings) {
        findings.add(page, "segments", part -> found(part, RibSegment.class))
                .text("Shape", 7, Finding::getCategory)
                .measure("Thickness", "thickness")
                .measure("Length", "length")
                .measure("Height", "height")
                .measure("Wall under it", "wallThickness")
                .measure("Root / wall", "rootShare")
                .measure("Height / wall", "heightRatio")
                .measure("Draft °", "draft")
                .text("Flags", 25, segment -> FindingTable.list(segment.getRemarks()))
                .rows()
                .withImage(
                        segment -> Optional.of(Widgets.icon(segment.getRemarks().isEmpty() ? "passed" : "failed")));
    }

    private void junctions(Composite page, FindingTables findings) {
        findings.add(page, "junctions", part -> found(part, RibJunction.class))
                .text("Kind", 7, Finding::getCategory)
                .measure("Height", "height")
                .text("Segments", 20, junction -> FindingTable.list(junction.getSegments()))
                .text("Traits", 40, junction -> FindingTable.list(junction.getRemarks()));
    }

    private void protrusions(Composite page, FindingTables findings) {
        findings.add(
                        page,
                        "protrusions",
                        part -> found(part, Finding.class).stream()
                                .filter(finding -> !(finding instanceof RibSegment || finding instanceof RibJunction))
                                .toList())
                .text("Class", 9, Finding::getCategory)
                .measure("Height", "height")
                .measure("Length", "length")
                .measure("Width", "width")
                .measure("Thickness", "thickness")
                .measure("Diameter", "diameter")
                .measure("Bore", "bore");
    }

    private static <T extends Finding> List<T> found(Part part, Class<T> kind) {
        return Parts.result(part, RibResult.class)
                .map(ribs -> Parts.findings(ribs, kind))
                .orElse(List.of());
    }

    private void explain() {
        Optional<Trace> trace = session.run()
                .filter(run -> Parts.result(run.part(), RibResult.class).isPresent())
                .map(Run::trace);
        Optional<WhyNot> whyNot = session.focus()
                .filter(subject -> subject.kind().equals(Subject.FACE))
                .flatMap(face -> trace.map(recorded -> WhyNot.ask(recorded, face, RIB)));
        deciding = whyNot.flatMap(found -> found.events().stream().findFirst());
        showRule.setEnabled(deciding.isPresent());
        String sentence = deciding.flatMap(
                        event -> trace.map(recorded -> recorded.event(new Reasons(recorded).decisionOf(event))))
                .map(event -> event instanceof Event.Decision decision
                        ? " " + decision.rule().sentence()
                        : "")
                .orElse("");
        answer.show(whyNot.map(found -> found.sentence() + (found.verdict() == WhyNot.Verdict.HAS_IT ? "" : sentence))
                .orElse(
                        trace.isPresent()
                                ? "Lengths are in mm. Pick a face to see why it is not a rib."
                                : "The ribs have not been sought."));
    }
}
