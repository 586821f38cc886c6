package org.thinwall.review;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.analysis.tuning.Tuning;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.SettingsFile;
import org.thinwall.export.JUnitReport;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Outcome;
import org.thinwall.marks.Reviews;
import org.thinwall.marks.Score;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Parts;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Marking;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** Today's algorithms against the marks. Each row and each cell leads to its faces. */
public final class ScorePart {
    /** A count, and the outcomes behind it. */
    private record Line(String title, String value, Score score) {}

    private final Session session;
    private final Loader loader;
    private final Folder folder;
    private final Tasks tasks;
    private final ViewOptions view;
    private final Button start;
    private final Button keep;
    private final Caption summary;
    private final Rows<Line> counts;
    private final Rows<String> matrix;
    private final Rows<Outcome> outcomes;
    private Score score = new Score(List.of());
    private Map<String, String> tuned = Map.of();

    @Inject
    public ScorePart(
            Composite parent,
            Session session,
            Loader loader,
            Folder folder,
            ViewOptions view,
            Tasks tasks,
            Marking marking) {
        this.session = session;
        this.loader = loader;
        this.folder = folder;
        this.tasks = tasks;
        this.view = view;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 5);
        start = Widgets.button(
                row,
                "Score",
                "Run the algorithms against the marks of this part and of the folder",
                () -> Scorer.start(tasks, marking, folder, this::show));
        Widgets.button(
                row,
                "Tune",
                "Find the settings that fit those marks best",
                () -> Scorer.tune(tasks, marking, folder, this::showTuned));
        summary = Widgets.named("score summary", new Caption(row, SWT.NONE));
        summary.show("Click a count or a cell for its faces. The marked types are the rows of the matrix.");
        keep = Widgets.button(row, "Tuned Settings…", "Save the tuned settings to a file", this::saveTuned);
        keep.setEnabled(false);
        Widgets.button(row, "JUnit XML…", "Save the score for a CI server", this::save);
        SashForm sash = Widgets.large(new SashForm(column, SWT.HORIZONTAL));
        counts = new Rows<Line>(Widgets.column(sash), "score")
                .column("Of", 52, Line::title)
                .column("Count", 48, Line::value)
                .onSelect(line -> list(line.score()));
        matrix = new Rows<String>(Widgets.column(sash), "confusion")
                .column("Marked", 52, type -> key(type) + "  " + type);
        for (String found : FaceTypes.names()) {
            matrix.column(
                    key(found),
                    10,
                    marked -> String.valueOf(score.confusing(marked, found).size())
                            .replaceFirst("^0$", "·"));
        }
        matrix.onCell((marked, cell) -> list(
                cell == 0
                        ? score.judged().where(outcome -> outcome.expected().equals(marked))
                        : score.confusing(marked, FaceTypes.names().get(cell - 1))));
        outcomes = new Rows<Outcome>(Widgets.column(sash), "outcomes")
                .column("Part", 22, ScorePart::nameOf)
                .column("Place", 20, outcome -> Marks.place(outcome.mark()))
                .column("Now", 58, Outcome::summary)
                .withImage(outcome -> Optional.of(Widgets.icon(
                        outcome.isWrong()
                                ? "failed"
                                : outcome.verdict() == Outcome.Verdict.ORPHAN ? "ghost" : "passed")))
                .onSelect(this::visit);
        sash.setWeights(29, 39, 32);
    }

    @Focus
    public void focus() {
        start.setFocus();
    }

    /** The key that sets a type. */
    private static String key(String type) {
        return FaceTypes.named(type)
                .map(known -> String.valueOf((known.getValue() + 1) % 10))
                .orElse("–");
    }

    private static String nameOf(Outcome outcome) {
        return PartFolder.nameOf(Path.of(outcome.study()))
                + (outcome.part() == 0 ? "" : ", part " + (outcome.part() + 1));
    }

    private void show(Score result) {
        score = result;
        List<Line> lines = new ArrayList<>();
        for (Outcome.Verdict verdict : List.of(
                Outcome.Verdict.BROKE, Outcome.Verdict.FIXED, Outcome.Verdict.STILL_WRONG, Outcome.Verdict.ORPHAN)) {
            lines.add(new Line(
                    Label.nameOf(verdict).replace('-', ' '),
                    Widgets.count(score.with(verdict).size()),
                    score.with(verdict)));
        }
        score.byRule()
                .forEach((rule, errors) -> lines.add(new Line(
                        rule,
                        errors.size() + " wrong of " + score.decidedBy(rule).size(),
                        errors)));
        score.byPart()
                .values()
                .forEach(part -> lines.add(new Line(nameOf(part.outcomes().get(0)), part.accuracy(), part)));
        score.byType().forEach((type, marks) -> lines.add(new Line(type, marks.accuracy(), marks)));
        summary.show("Score: " + score.accuracy() + ".");
        counts.show(lines);
        matrix.show(score.types());
        outcomes.show(score.wrong().outcomes());
    }

    private void showTuned(Tuning tuning) {
        score = tuning.after();
        tuned = tuning.settings();
        keep.setEnabled(true);
        List<Line> lines = new ArrayList<>();
        for (Parts.SettingChange change : tuning.changes()) {
            lines.add(new Line(change.name(), change.before() + " → " + change.after(), tuning.mended()));
        }
        lines.add(new Line("mends", Widgets.count(tuning.mended().size()), tuning.mended()));
        lines.add(new Line("breaks", Widgets.count(tuning.broken().size()), tuning.broken()));
        lines.add(new Line("before", tuning.before().accuracy(), tuning.before()));
        lines.add(new Line("tuned", score.accuracy(), score));
        tuning.leftOut().ifPresent(all -> {
            lines.add(new Line("each part left out", all.accuracy(), all));
            all.byPart()
                    .values()
                    .forEach(part ->
                            lines.add(new Line(nameOf(part.outcomes().get(0)) + " left out", part.accuracy(), part)));
        });
        summary.show(tuning.summary());
        counts.show(lines);
        matrix.show(score.types());
        outcomes.show(score.wrong().outcomes());
    }

    private void saveTuned() {
        Map<String, String> saved = tuned;
        Choosers.toSave(
                        start.getShell(),
                        "Save Tuned Settings",
                        session.folder().orElse(Path.of("").toAbsolutePath()).resolve("tuned"),
                        ".settings")
                .ifPresent(path -> tasks.write(path, file -> SettingsFile.write(saved, file)));
    }

    /** Lists some outcomes, and selects those that are on the part that is shown. */
    private void list(Score some) {
        outcomes.show(some.outcomes().stream()
                .sorted(Comparator.comparing(outcome -> !outcome.isWrong()))
                .toList());
        session.select(some.outcomes().stream()
                .filter(this::isShown)
                .flatMap(outcome -> face(outcome).stream())
                .distinct()
                .toList());
    }

    private void visit(Outcome outcome) {
        Runnable select = () -> {
            session.select(face(outcome));
            view.flyTo(session.selection());
        };
        Path study = Path.of(outcome.study());
        if (isShown(outcome)) {
            select.run();
        } else if (folder.isOpen(study)) {
            loader.showPart(outcome.part(), select);
        } else {
            loader.open(study, outcome.part(), select);
        }
    }

    private boolean isShown(Outcome outcome) {
        return folder.isOpen(Path.of(outcome.study()))
                && session.run().filter(run -> run.index() == outcome.part()).isPresent();
    }

    /** By its mark in the run that is shown, which may number its faces otherwise than the stored one. */
    private List<Subject> face(Outcome outcome) {
        return Reviews.faceOf(outcome.mark(), session.marks()).map(Subject::face).stream()
                .toList();
    }

    private void save() {
        Score saved = score;
        Choosers.toSave(
                        start.getShell(),
                        "Save Score",
                        session.folder().orElse(Path.of("").toAbsolutePath()).resolve("score"),
                        ".xml")
                .ifPresent(path -> tasks.write(path, file -> JUnitReport.write(saved, Map.of(), file)));
    }
}
