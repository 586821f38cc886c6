package org.thinwall.midsurface.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Boundaries;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.sheets.FacePairs;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** The validation of a mid-surface against its solid: topological (Kulkarni et al., section 3) and geometric. */
public final class Validation {
    /** The kind of the subjects that stand for the faces of the surface. */
    public static final String PATCH = "patch";

    public static final List<Setting<?>> SETTINGS =
            List.of(GeometricValidation.OFF_CENTRE, LeftOutMaterial.MISSING_AREA);

    /** One quantity, as predicted and as found. */
    public record Row(String name, double predicted, double actual) {}

    /** Material that the surface does not stand for: the ids of the solid's faces on it, and roughly its volume. */
    public record Lump(List<Integer> faces, Vec3 place, double volume) {}

    private static final Rule IS_EULER = Rule.of(
            "midsurface.count.euler",
            Paper.KULKARNI.section("2.1"),
            "The mid-surface must be one piece, with a loop for each handle of the solid and as many cavities "
                    + "as the solid. The Euler-Poincaré equations give these numbers.");
    private static final Rule IS_SINGLE =
            Rule.ours("midsurface.valid.single", "No two faces of a supplied mid-surface may coincide.");

    /** The given faces may exceed the surface's area by this fraction, which is the error of the integrals. */
    private static final double MAX_DOUBLED_FRACTION = 2e-3;

    private final Solid solid;
    private final Solid surface;
    private final BettiNumbers betti;
    private final List<Lump> lumps;
    private final Recorder trace;
    private final Gauge gauge;
    private final List<Row> rows = new ArrayList<>();
    private final List<Term> terms;
    private final List<CountNote> notes = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    /** Takes the area of the faces as they were given, which is more than that of the surface if some coincide. */
    public Validation(StageContext context, Solid surface, double givenArea) {
        solid = context.solid();
        this.surface = surface;
        betti = BettiNumbers.ofSurface(surface);
        trace = context.trace();
        List<FacePair> pairs = context.require(FacePairs.class).all();
        gauge = new Gauge(solid, surface, pairs);
        CellDecomposition cells = new CellDecomposition(pairs);
        ThickenedSurface thickened = new ThickenedSurface(surface, gauge, context.meanWall());
        GeometricValidation inspection = new GeometricValidation(context, surface, gauge, thickened);
        CountPredictions predictions = new CountPredictions(context, surface, pairs, cells);
        rows.addAll(predictions.rows());
        terms = predictions.terms();
        notes.addAll(predictions.notes());
        trace.step("Geometry", () -> faults.addAll(inspection.faults(pairs, cells.holes())));
        trace.step("Euler-Poincaré", this::checkEulerPoincare);
        LeftOutMaterial leftOut =
                trace.stepFor("Material left out", () -> new LeftOutMaterial(context, thickened, gauge));
        lumps = leftOut.lumps();
        faults.addAll(leftOut.faults());
        rows.add(new Row("volume, mm³ (area times thickness)", inspection.volume(), solid.getVolume()));
        notes.add(GeometricValidation.VOLUME_NOTE);
        Cause single = trace.check(IS_SINGLE, Subject.PART)
                .below(
                        "area covered twice",
                        givenArea - surface.getArea(),
                        Limit.of(MAX_DOUBLED_FRACTION * surface.getArea(), Unit.SQUARE_MILLIMETRES))
                .decide();
        if (!single.passed()) {
            faults.add(new Fault(
                    single,
                    Fault.Kind.OVERLAP,
                    surface.getFaces().get(0).getCentroid(),
                    Unit.SQUARE_MILLIMETRES.format(givenArea - surface.getArea()) + " are covered twice",
                    List.of()));
        }
        // Counts cannot tell where a fault is, so they are named only if nothing else has found it.
        if (faults.isEmpty()) {
            faults.addAll(predictions.faults());
        }
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(
                CountAssumptions.class,
                CountPredictions.class,
                Validation.class,
                GeometricValidation.class,
                LeftOutMaterial.class);
    }

    public static List<Figure> outline(Face face) {
        return Boundaries.edges(face)
                .map(edge -> Figure.line(Vec3.all(edge.getPoints())))
                .toList();
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Term> terms() {
        return terms;
    }

    /** Which of the rows decide, and why the others may differ. */
    public List<CountNote> notes() {
        return notes;
    }

    /** Returns the faults; none if the surface is valid. */
    public List<Fault> faults() {
        return faults;
    }

    public List<Lump> leftOut() {
        return lumps;
    }

    public Gauge gauge() {
        return gauge;
    }

    public int pieces() {
        return betti.pieces();
    }

    /** Returns the surface's first Betti number, by equation 4 with a term for cavities. */
    public int loops() {
        return betti.loops();
    }

    private void checkEulerPoincare() {
        BettiNumbers wanted = BettiNumbers.ofSolid(solid);
        int handles = wanted.loops();
        rows.add(new Row("pieces of the surface", 1, pieces()));
        rows.add(new Row("loops of the surface (handles of the solid)", handles, loops()));
        rows.add(new Row("cavities of the surface", wanted.cavities(), betti.cavities()));
        Cause euler = trace.check(IS_EULER, Subject.PART)
                .atMost("pieces", pieces(), Limit.count(1))
                .atMost("difference from the solid's handles", Math.abs(loops() - handles), Limit.count(0))
                .atMost(
                        "difference from the solid's cavities",
                        Math.abs(betti.cavities() - wanted.cavities()),
                        Limit.count(0))
                .decide();
        if (euler.passed()) {
            return;
        }
        List<List<Face>> pieces = Boundaries.pieces(surface);
        Face least = Collections.min(
                        pieces,
                        Comparator.comparingDouble(piece ->
                                piece.stream().mapToDouble(Face::getArea).sum()))
                .get(0);
        if (!faults.isEmpty()) {
            return;
        }
        if (pieces.size() > 1) {
            faults.add(new Fault(
                    euler,
                    Fault.Kind.GAP,
                    least.getCentroid(),
                    "the surface is in " + pieces.size() + " pieces",
                    outline(least)));
        } else if (betti.cavities() != wanted.cavities()) {
            faults.add(new Fault(
                    euler,
                    betti.cavities() < wanted.cavities() ? Fault.Kind.GAP : Fault.Kind.OVERLAP,
                    least.getCentroid(),
                    "the surface encloses " + betti.cavities() + " cavities, and the solid " + wanted.cavities(),
                    List.of()));
        } else {
            faults.add(new Fault(
                    euler,
                    loops() < handles ? Fault.Kind.LOST_HOLE : Fault.Kind.GAP,
                    least.getCentroid(),
                    "the surface as a whole has " + loops() + " loops, and the solid " + handles,
                    List.of()));
        }
    }
}
