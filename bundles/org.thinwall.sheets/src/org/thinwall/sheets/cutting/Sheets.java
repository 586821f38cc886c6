package org.thinwall.sheets.cutting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.Ribs;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.Cutout;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** The thin sheets and the long-slender regions (strips) of a part, with their cutting faces. */
public final class Sheets {
    /** The kind of the subjects that stand for thin sheets. */
    public static final String SHEET = "sheet";

    /** The kind of the subjects that stand for long-slender regions. */
    public static final String STRIP = "strip";

    public static final List<Setting<?>> SETTINGS =
            List.of(CutPlanner.OFFSET, CutPlanner.CLEARANCE, StripFinder.MAX_SECTION_REACH);

    private static final Rule IS_NO_RIB = Rule.ours(
            "sheets.rib",
            "A face pair is cut out as a sheet unless both its faces are sides of ribs, which are cut into "
                    + "rib segments instead.");
    private static final Rule IS_SLENDER = Rule.ours(
            "sheets.slender",
            "A region whose face pair is too narrow for a thin sheet is long-slender if it is much longer "
                    + "than it is wide.");
    /** A rectangle reaches this slenderness when it is nearly four times as long as it is wide. */
    private static final Limit MIN_SLENDERNESS = Limit.of(2, Unit.RATIO);

    private final Recorder trace;
    private final CutPlanner planner;
    private final Map<Subject, Sheet> sheets = new LinkedHashMap<>();
    private final Map<Subject, List<Sheet>> offsetSheets = new HashMap<>();
    private final List<Cutout> strips;
    private int sheetCount;
    private int stripCount;

    public Sheets(StageContext context, List<FacePair> pairs) {
        trace = context.trace();
        planner = new CutPlanner(context);
        Ribs ribs = context.require(Ribs.class);
        trace.step("Cutting faces", () -> addSheets(pairs, ribs));
        strips = trace.stepFor(
                "Long-slender regions",
                () -> new StripFinder(context, sheets.values(), ribs.cutouts(region -> false))
                        .find(() -> new Subject(STRIP, ++stripCount)));
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(
                Sheets.class, CutPlanner.class, Treatment.class, CuttingFaceBuilder.class, StripFinder.class);
    }

    /**
     * Returns the regions to cut out.
     *
     * @param offsetAll picks the regions to be cut the safer way: such a sheet has all its cutting faces offset, and
     *     such a strip is left out
     */
    public List<Cutout> cutouts(Predicate<Subject> offsetAll) {
        List<Cutout> all = new ArrayList<>();
        for (Map.Entry<Subject, Sheet> entry : sheets.entrySet()) {
            Subject subject = entry.getKey();
            List<Sheet> pieces = offsetAll.test(subject)
                    ? offsetSheets.computeIfAbsent(subject, unused -> planner.withAllCutsOffset(entry.getValue()))
                    : List.of(entry.getValue());
            for (Sheet piece : pieces) {
                all.add(piece.cutout(subject));
            }
        }
        for (Cutout strip : strips) {
            if (!offsetAll.test(strip.subject())) {
                all.add(strip);
            }
        }
        return all;
    }

    /** The ids of the two faces that a region lies between; none for a strip between sheets. */
    public List<Integer> facesOf(Subject region) {
        return Stream.ofNullable(sheets.get(region))
                .flatMap(sheet -> sheet.pair().slab().faces().stream())
                .map(FaceNode::id)
                .toList();
    }

    private void addSheets(List<FacePair> pairs, Ribs ribs) {
        for (FacePair pair : pairs) {
            if (trace.check(IS_NO_RIB, pair)
                    .isNot(
                            "both faces are sides of ribs",
                            ribs.sides().containsAll(pair.slab().faces()))
                    .passes()) {
                trace.step(
                        "Pair " + pair.subject().id(),
                        () -> planner.sheets(pair).forEach(this::add));
            }
        }
    }

    /** Adds a region as a long-slender strip if its pair is narrow and it is long, and else as a thin sheet. */
    private void add(Sheet sheet) {
        double halfPerimeter = sheet.area().getLength() / 2;
        boolean slender = !sheet.pair().isThin()
                && trace.check(IS_SLENDER, sheet.pair())
                        .above(
                                "slenderness, half perimeter² / (3 × area)",
                                halfPerimeter * halfPerimeter / sheet.area().getArea() / 3,
                                MIN_SLENDERNESS)
                        .passes();
        sheets.put(slender ? new Subject(STRIP, ++stripCount) : new Subject(SHEET, ++sheetCount), sheet);
    }
}
