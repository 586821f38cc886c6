package org.thinwall.sheets.cutting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Sighting;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Original;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.Slab;
import org.thinwall.sheets.pairs.Stretch;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Check;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Decides for each side edge of a pair whether and where to cut, and takes what is offset from its area. */
final class Borders {
    static final Threshold OFFSET = Threshold.share(
                    "cutOffset", 0.5, "An offset cutting face lies this share of the thickness from what it avoids.")
            .written("L");
    static final Threshold CLEARANCE = Threshold.share(
            "cutClearance", 0.3, "A cut along side edges stays this share of the thickness from the wall beyond.");

    private static final Rule IS_EXACT = Rule.ours(
            "sheets.cut.exact",
            "A cut follows the side edges only if they are lines or circles, and are neither tiny nor part of "
                    + "a run of short edges. Otherwise the cut is offset.");
    private static final Rule OFFSETS = Rule.of(
            "sheets.cut.offset",
            Paper.SUN.section("2.3.2"),
            "Where a cut is offset, the side edges move into the sheet, and any sliver that this leaves is "
                    + "taken out of the sheet too. Some of the sheet must remain.");

    /** These are shares of the thickness. A shorter cut is detail, and so are several short ones in a row. */
    private static final double TINY = 0.15;

    private static final double SHORT = 0.7;
    private static final int DETAIL = 4;
    /** Rays start this far back from the border, and what lies further on than the other is out of sight. */
    private static final double RUN_UP = 0.15;

    private static final double SIGHT = 3;
    /** An obstacle with more corners than this is taken as its hull, if that is not much larger. */
    private static final int INTRICATE = 40;

    private final PartGraph graph;
    private final Body body;
    private final Recorder trace;
    private final Limit offset;
    private final Limit clearance;

    Borders(StageContext context) {
        graph = context.require(PartGraph.class);
        body = context.require(Original.class).body();
        trace = context.trace();
        offset = context.settings().get(OFFSET);
        clearance = context.settings().get(CLEARANCE);
    }

    List<Sheet> sheets(FacePair pair) {
        return sheets(pair, pair.core(), pair.overlap(), false);
    }

    /** What is left of a sheet if no cut follows an edge. */
    List<Sheet> cautious(Sheet sheet) {
        FacePair pair = sheet.pair();
        Coordinate inside = sheet.area().getInteriorPoint().getCoordinate();
        return sheets(
                pair,
                pair.core().stream()
                        .filter(area -> area.intersects(Polygons.point(inside)))
                        .toList(),
                pair.slab().chart().isClosed() ? pair.tiling().repeat(sheet.area()) : sheet.area(),
                true);
    }

    private List<Sheet> sheets(FacePair pair, List<Polygon> cores, Geometry overlap, boolean cautious) {
        Fence fence = new Fence(pair, body, graph, trace);
        Map<List<Integer>, Treatment> kept = new HashMap<>();
        List<Geometry> moved = new ArrayList<>();
        for (List<Stretch> ring :
                cores.stream().flatMap(core -> pair.borders(core).stream()).toList()) {
            List<Coordinate> chain = new ArrayList<>();
            for (int i = 0; i < ring.size(); i++) {
                Stretch stretch = ring.get(i);
                Treatment treatment = treat(pair, stretch);
                if (treatment == Treatment.OFFSET
                        || (treatment == Treatment.CUT && (cautious || !isExact(pair, fence, ring, i)))) {
                    chain.addAll(stretch.places());
                } else {
                    kept.put(stretch.edges(), treatment);
                    flush(chain, moved);
                }
            }
            flush(chain, moved);
        }
        return pair.tiling().once(moved.isEmpty() ? overlap : withOffsets(pair, overlap, moved)).stream()
                .filter(area -> Extents.inscribedWidth(area, pair.thickness() / 20) > TINY * pair.thickness())
                .map(area -> new Sheet(
                        pair,
                        area,
                        fence.around(
                                area,
                                stretch -> stretch.isOpen()
                                        ? Treatment.NONE
                                        : kept.getOrDefault(stretch.edges(), Treatment.OFFSET))))
                .toList();
    }

    private static void flush(List<Coordinate> chain, List<Geometry> lines) {
        if (!chain.isEmpty()) {
            lines.add(Polygons.line(chain));
        }
        chain.clear();
    }

    private Treatment treat(FacePair pair, Stretch stretch) {
        if (stretch.isOpen()) {
            return Treatment.NONE;
        }
        if (stretch.edges().equals(List.of(0, 0))) {
            return Treatment.OFFSET;
        }
        return Treatment.of(
                section(pair, stretch), rule -> check(rule, pair, stretch), clearance.ofLength(pair.thickness()));
    }

    private Check check(Rule rule, FacePair pair, Stretch stretch) {
        return trace.check(rule, pair)
                .via(stretch.edges().stream()
                        .filter(edge -> edge > 0)
                        .map(Subject::edge)
                        .toList())
                .drawing(List.of(
                        pair.slab().figure(stretch.places()), Slab.plan(Figure.Kind.PLAN_LINE, stretch.places())));
    }

    /** The slice at the middle of a stretch. */
    private CrossSection section(FacePair pair, Stretch stretch) {
        Slab slab = pair.slab();
        Coordinate place = stretch.at(0.5);
        Ruling line = Fence.ruling(slab, body, stretch, place);
        Vec3 outward = pair.outward(stretch, 0.5);
        double runUp = RUN_UP * slab.thickness();
        List<Ray> rays = Stream.of(0.25, 0.5, 0.75)
                .map(share -> new Ray(line.start().towards(line.end(), share).minus(outward.times(runUp)), outward))
                .toList();
        List<Double> reach = graph.rays().inside("beyond the side edges", pair, rays).stream()
                .map(hit -> Math.min(
                        SIGHT * slab.thickness(), hit.map(Sighting::distance).orElse(0.0) - runUp))
                .toList();

        return new CrossSection(
                angle(stretch.first()),
                angle(stretch.second()),
                pair.wallAt(stretch).isPresent(),
                line.length(),
                reach);
    }

    private double angle(int edge) {
        return edge == 0 ? 180 : 180 - graph.edges().get(edge - 1).angle();
    }

    private boolean isExact(FacePair pair, Fence fence, List<Stretch> ring, int index) {
        Stretch stretch = ring.get(index);
        IntPredicate isShort =
                step -> ring.get(Math.floorMod(index + step, ring.size())).length() < SHORT * pair.thickness();
        long row = IntStream.range(0, DETAIL).takeWhile(isShort).count();
        row += row == 0
                ? 0
                : IntStream.range(1, DETAIL)
                        .takeWhile(step -> isShort.test(-step))
                        .count();
        return check(IS_EXACT, pair, stretch)
                .atLeast("length of the side edges", stretch.length(), Limit.length(TINY * pair.thickness()))
                .below("short edges in a row", (double) row, Limit.count(DETAIL))
                .is("the edges are lines or circles", fence.canFollow(stretch))
                .passes();
    }

    private Geometry withOffsets(FacePair pair, Geometry overlap, List<Geometry> lines) {
        Limit distance = offset.ofLength(pair.thickness());
        double neck = 0.3 * pair.thickness();
        Geometry bands = pair.tiling()
                .repeat(Polygons.union(lines.stream()
                        .map(line -> Polygons.grown(line, distance.value() + neck))
                        .toList()));
        Geometry avoided = Polygons.union(Polygons.pieces(Polygons.grown(bands, -neck)).stream()
                .map(Borders::plain)
                .toList());
        Geometry rest = Polygons.minus(overlap, avoided);
        Geometry stout = Polygons.grown(Polygons.grown(rest, -neck / 2), 0.6 * neck);
        List<Geometry> slivers = Polygons.pieces(Polygons.minus(rest, stout)).stream()
                .filter(sliver -> sliver.getArea() > neck * neck / 20 && sliver.isWithinDistance(avoided, neck / 10))
                .map(sliver -> Polygons.grown(sliver, neck / 2))
                .toList();
        Geometry left = Polygons.minus(rest, Polygons.union(slivers));
        trace.check(OFFSETS, pair)
                .drawing(pair.slab().figures(left, Figure.Kind.PLAN_RESULT))
                .measured("offset distance", distance.value(), Unit.MILLIMETRES)
                .above("area of the sheet that remains", left.getArea(), Limit.of(0, Unit.SQUARE_MILLIMETRES))
                .passes();
        return left;
    }

    private static Geometry plain(Polygon obstacle) {
        Geometry hull = obstacle.convexHull();
        return obstacle.getNumPoints() > INTRICATE && hull.getArea() < 1.4 * obstacle.getArea() ? hull : obstacle;
    }
}
