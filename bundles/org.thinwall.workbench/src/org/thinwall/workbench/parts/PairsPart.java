package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Finding;
import org.thinwall.render.Subjects;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Widgets;

/** Lists the face pairs, and lets the user reject or force one. Those choices are settings, so the study keeps them. */
public final class PairsPart {
    private static final String REJECTED = "rejectPairs";
    private static final String FORCED = "forcePairs";

    private final Session session;
    private final Loader loader;
    private final Button find;

    @Inject
    public PairsPart(Composite parent, Session session, Loader loader, FindingTables findings) {
        this.session = session;
        this.loader = loader;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 5);
        find = Widgets.button(
                row,
                "Find pairs",
                "Find the face pairs and their cutting faces",
                () -> loader.addStage("sheets", () -> {}));
        Button reject =
                Widgets.button(row, "Reject", "Run again without the selected pair", () -> choose(REJECTED, FORCED));
        Button force = Widgets.button(
                row, "Force", "Run again with the two selected faces as a pair", () -> choose(FORCED, REJECTED));
        Button forget =
                Widgets.button(row, "Forget choices", "Run again with no pair rejected or forced", this::forget);
        StageCaption.add(row, session, "pairs", "The pairs have not been found yet.");
        findings.add(column, "pairs", part -> FindingTable.ofKinds(part, "pair"))
                .text("Kind", 10, Finding::getCategory)
                .text("Faces", 12, pair -> FindingTable.list(pair.getFaces()))
                .measure("Thickness mm", "thickness")
                .measure("Area mm²", "area");
        session.on(
                column,
                () -> {
                    boolean paired = session.run()
                            .flatMap(run -> Parts.result(run.part(), "pairs"))
                            .isPresent();
                    find.setEnabled(session.run().isPresent());
                    List.of(reject, force)
                            .forEach(button ->
                                    button.setEnabled(paired && selectedFaces().size() == 2));
                    forget.setEnabled(!Collections.disjoint(settings().keySet(), List.of(REJECTED, FORCED)));
                },
                Session.Topic.SELECTION);
    }

    @Focus
    public void focus() {
        find.setFocus();
    }

    private List<Integer> selectedFaces() {
        return session.run().stream()
                .flatMap(run -> Subjects.faces(run.part(), session.selection()).stream())
                .map(Face::getId)
                .distinct()
                .sorted()
                .toList();
    }

    private Map<String, String> settings() {
        return new HashMap<>(session.run().map(Run::changedSettings).orElse(Map.of()));
    }

    private void choose(String into, String outOf) {
        List<Integer> faces = selectedFaces();
        List<String> names = List.of(faces.get(0) + "-" + faces.get(1), faces.get(1) + "-" + faces.get(0));
        Map<String, String> settings = settings();
        for (String setting : List.of(into, outOf)) {
            settings.put(
                    setting,
                    Stream.concat(
                                    Stream.of(settings.getOrDefault(setting, "").split("[,\\s]+", -1))
                                            .filter(pair -> !pair.isEmpty() && !names.contains(pair)),
                                    names.stream().limit(setting.equals(into) ? 1 : 0))
                            .collect(Collectors.joining(", ")));
        }
        loader.repeat(settings);
    }

    private void forget() {
        Map<String, String> settings = settings();
        settings.keySet().removeAll(List.of(REJECTED, FORCED));
        loader.repeat(settings);
    }
}
