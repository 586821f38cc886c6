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

/** The sheets and strips of a part. Together with the ribs they share no material. */
public final class Sheets {
    /** The kinds of the subjects that stand for its regions. */
    public static final String SHEET = "sheet";

    public static final String STRIP = "strip";

    public static final List<Setting<?>> SETTINGS = List.of(Borders.OFFSET, Borders.CLEARANCE, Strips.SECTION);

    private static final Rule IS_NO_RIB = Rule.ours(
            "sheets.rib",
            "A face pair is cut out as a sheet unless both its faces are sides of ribs, which are cut into "
                    + "rib segments instead.");
    private static final Rule IS_SLENDER = Rule.ours(
            "sheets.slender",
            "A region whose face pair is too narrow for a thin sheet is long-slender if it is much longer "
                    + "than it is wide.");
    private static final Limit SLENDER = Limit.of(2, Unit.RATIO);

    private final Recorder trace;
    private final Borders borders;
    private final Map<Subject, Sheet> sheets = new LinkedHashMap<>();
    private final Map<Subject, List<Sheet>> cautiousSheets = new HashMap<>();
    private final List<Cutout> strips;
    private int sheetCount;
    private int stripCount;

    public Sheets(StageContext context, List<FacePair> pairs) {
        trace = context.trace();
        borders = new Borders(context);
        Ribs ribs = context.require(Ribs.class);
        trace.step(
                "Cutting faces",
                () -> pairs.stream()
                        .filter(pair -> trace.check(IS_NO_RIB, pair)
                                .isNot(
                                        "both faces are sides of ribs",
                                        ribs.sides().containsAll(pair.slab().faces()))
                                .passes())
                        .forEach(pair -> trace.step(
                                "Pair " + pair.subject().id(),
                                () -> borders.sheets(pair).forEach(this::add))));
        strips = trace.stepFor(
                "Long-slender regions",
                () -> new Strips(context, sheets.values(), ribs.cutouts(region -> false))
                        .find(() -> new Subject(STRIP, ++stripCount)));
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(Sheets.class, Borders.class, Treatment.class, Fence.class, Strips.class);
    }

    /** Takes a test for the sheets whose cutting faces are all to be offset, which is easier to cut. */
    public List<Cutout> cutouts(Predicate<Subject> cautious) {
        List<Cutout> all = new ArrayList<>();
        sheets.forEach((subject, sheet) -> (cautious.test(subject)
                        ? cautiousSheets.computeIfAbsent(subject, unused -> borders.cautious(sheet))
                        : List.of(sheet))
                .forEach(piece -> all.add(piece.cutout(subject))));
        strips.stream().filter(strip -> !cautious.test(strip.subject())).forEach(all::add);
        return all;
    }

    /** The ids of the two faces that a region lies between; none for a strip between sheets. */
    public List<Integer> facesOf(Subject region) {
        return Stream.ofNullable(sheets.get(region))
                .flatMap(sheet -> sheet.pair().slab().faces().stream())
                .map(FaceNode::id)
                .toList();
    }

    private void add(Sheet sheet) {
        double length = sheet.area().getLength() / 2;
        boolean slender = !sheet.pair().isThin()
                && trace.check(IS_SLENDER, sheet.pair())
                        .above(
                                "slenderness, half perimeter² / (3 × area)",
                                length * length / sheet.area().getArea() / 3,
                                SLENDER)
                        .passes();
        sheets.put(slender ? new Subject(STRIP, ++stripCount) : new Subject(SHEET, ++sheetCount), sheet);
    }
}
