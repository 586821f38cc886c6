package org.thinwall.midsurface.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thinwall.model.brep.Solid;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Predicts the entities of a surface from its solid, and back (Kulkarni et al., 3.1 and 3.2). */
final class CountPredictions {
    /** The check of one prediction, and its rows that differ. */
    private record Outcome(Cause cause, List<Validation.Row> wrong) {}

    private static final Rule PREDICTS_SURFACE = Rule.of(
            "midsurface.count.surface",
            Paper.KULKARNI.section("3.1"),
            "The cells of the solid predict the numbers of faces, edges and vertices of the mid-surface. A "
                    + "mismatch is a fault only if the cells are clean.");
    private static final Rule PREDICTS_SOLID = Rule.of(
            "midsurface.count.solid",
            Paper.KULKARNI.section("3.2"),
            "The classified entities of the mid-surface predict the numbers of faces, edges and vertices of "
                    + "the solid. A mismatch is a fault only in sheet metal.");

    private final Solid solid;
    private final Solid surface;
    private final Recorder trace;
    private final List<Validation.Row> rows = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final List<CountNote> notes = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    CountPredictions(StageContext context, Solid surface, List<FacePair> pairs, CellDecomposition cells) {
        solid = context.solid();
        this.surface = surface;
        trace = context.trace();
        NormalisedBrep actual = new NormalisedBrep(solid);
        EntityClassifier classes = new EntityClassifier(surface);
        CountAssumptions assumptions =
                trace.stepFor("Assumptions", () -> new CountAssumptions(context, pairs, cells, actual));
        trace.step("Solid to surface", () -> solidToSurface(cells, classes, assumptions));
        trace.step("Surface to solid", () -> surfaceToSolid(classes, actual, pairs, assumptions));
        countInnerLoops();
    }

    List<Validation.Row> rows() {
        return rows;
    }

    List<Term> terms() {
        return terms;
    }

    List<CountNote> notes() {
        return notes;
    }

    /** One for each prediction that is exact for this solid, and fails. */
    List<Fault> faults() {
        return faults;
    }

    private void solidToSurface(CellDecomposition cells, EntityClassifier classes, CountAssumptions assumptions) {
        terms.addAll(cells.terms());
        Outcome outcome = compare(PREDICTS_SURFACE, "surface", cells.predicted(), classes.counts());
        noteAndReport(
                CountNote.Topic.SOLID_TO_SURFACE,
                "surface",
                "its cells are clean",
                assumptions.fromCleanCells(),
                outcome);
    }

    private void surfaceToSolid(
            EntityClassifier classes, NormalisedBrep actual, List<FacePair> pairs, CountAssumptions assumptions) {
        terms.addAll(classes.terms());
        Counts normalised = actual.counts()
                .plus(new Counts(0, actual.missingSeams(), 0))
                .plus(classes.merged())
                .plus(actual.capCorners(CountAssumptions.sides(pairs)).times(-1));
        Outcome outcome = compare(PREDICTS_SOLID, "solid", classes.census().solid(), normalised);
        noteAndReport(
                CountNote.Topic.SURFACE_TO_SOLID,
                "solid",
                "it is built like sheet metal",
                assumptions.fromSheetMetal(),
                outcome);
    }

    /** Adds three rows, and checks that they agree. */
    private Outcome compare(Rule rule, String whose, Counts predicted, Counts actual) {
        List<Validation.Row> three = List.of(
                new Validation.Row("faces of the " + whose, predicted.faces(), actual.faces()),
                new Validation.Row("edges of the " + whose, predicted.edges(), actual.edges()),
                new Validation.Row("vertices of the " + whose, predicted.vertices(), actual.vertices()));
        rows.addAll(three);
        Check check = trace.check(rule, Subject.PART);
        three.forEach(row ->
                check.atMost("error in the " + row.name(), Math.abs(row.predicted() - row.actual()), Limit.count(0)));
        return new Outcome(
                check.decide(),
                three.stream().filter(row -> row.predicted() != row.actual()).toList());
    }

    /** Notes whether a prediction is exact for this solid, and reports a fault if it is exact and fails. */
    private void noteAndReport(
            CountNote.Topic topic,
            String whose,
            String whyExact,
            Optional<CountAssumptions.Departure> departure,
            Outcome outcome) {
        String counts = "The faces, edges and vertices of the " + whose;
        notes.add(new CountNote(
                topic,
                departure
                        .map(why -> counts + " need not agree for this part: " + why.remark())
                        .orElse(counts + " must agree for this part: " + whyExact),
                departure.map(CountAssumptions.Departure::place)));
        if (departure.isEmpty() && !outcome.cause().passed()) {
            faults.add(new Fault(
                    outcome.cause(),
                    Fault.Kind.WRONG_COUNT,
                    surface.getFaces().get(0).getCentroid(),
                    outcome.wrong().stream()
                            .map(row -> (int) row.actual() + " " + row.name() + ", and " + (int) row.predicted()
                                    + " predicted")
                            .collect(Collectors.joining("; ")),
                    List.of()));
        }
    }

    private void countInnerLoops() {
        Validation.Row row = new Validation.Row("inner loops of the solid", 2 * innerLoops(surface), innerLoops(solid));
        rows.add(row);
        if (row.predicted() != row.actual()) {
            notes.add(new CountNote(
                    CountNote.Topic.INNER_LOOPS,
                    "The inner loops need not agree: they depend on how faces are split, and a closed rim or the foot "
                            + "of a rib has one too. The loops of the surface decide in their place",
                    Optional.empty()));
        }
    }

    private static int innerLoops(Solid shape) {
        return shape.getFaces().stream()
                .mapToInt(face -> face.getLoops().size() - 1)
                .sum();
    }
}
