package org.thinwall.workbench.parts;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Region;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Rows;

/** A table of findings that is linked to the selection both ways.  */
final class FindingTable<T extends Finding> {
    private static final int MOST_LISTED = 3;

    private final Session session;
    private final Rows<T> rows;

    /** Takes the findings to list for a part. */
    FindingTable(Composite parent, String name, Session session, Function<Part, List<T>> findings) {
        this.session = session;
        rows = new Rows<T>(parent, name)
                .column("No.", 5, finding -> String.valueOf(finding.getId()))
                .sortedBy(Comparator.comparingInt(Finding::getId))
                .onSelect(finding -> session.select(List.of(Subjects.of(finding))));
        session.on(
                rows.table(),
                () -> rows.show(
                        session.run().map(run -> findings.apply(run.part())).orElse(List.of())),
                Session.Topic.RUN);
        session.on(rows.table(), this::follow, Session.Topic.SELECTION);
    }

    FindingTable<T> text(String title, int weight, Function<T, String> text) {
        rows.column(title, weight, text).sortedBy(Comparator.comparing(text));
        return this;
    }

    /** A column for the measure with a name; empty where a finding has none. */
    FindingTable<T> measure(String title, String name) {
        ToDoubleFunction<T> value = finding -> Parts.measure(finding, name);
        rows.column(
                        title,
                        9,
                        finding -> Double.isNaN(value.applyAsDouble(finding))
                                ? ""
                                : String.format(Locale.ROOT, "%,.2f", value.applyAsDouble(finding)))
                .sortedBy(Comparator.comparingDouble(value));
        return this;
    }

    Rows<T> rows() {
        return rows;
    }

    /** What all stages found of some kinds. */
    static List<Finding> ofKinds(Part part, String... kinds) {
        return Parts.findings(part)
                .filter(finding -> List.of(kinds).contains(finding.getKind()))
                .toList();
    }

    /** The first few of a long list. The Properties view has them all. */
    static String some(List<?> items) {
        return items.size() <= MOST_LISTED + 1
                ? list(items)
                : list(items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
    }

    static String list(List<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** Leaves a row that stands for the selection as it is, since another may stand for it too. */
    private void follow() {
        Predicate<T> selected = finding ->
                session.focus().filter(subject -> stands(finding, subject)).isPresent();
        if (rows.selected().filter(selected).isEmpty()) {
            rows.mark(selected);
        }
    }

    private static boolean stands(Finding finding, Subject subject) {
        return subject.equals(Subjects.of(finding))
                || (subject.kind().equals(Subject.FACE) && finding.getFaces().contains(subject.id()))
                || (finding instanceof Region region && subject.toString().equals(region.getOrigin()));
    }
}
