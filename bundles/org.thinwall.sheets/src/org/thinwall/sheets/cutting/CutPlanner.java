package org.thinwall.sheets.cutting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

/**
 * Decides for each side edge of a face pair whether and where to cut, and offsets the sheet's boundary (Sun et al.,
 * 2.3.2).
 */
final class CutPlanner {
    static final Threshold OFFSET = Threshold.share(
                    "cutOffset", 0.5, "An offset cutting face lies this share of the thickness off the side edges.")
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

    /** In thicknesses: a shorter side edge gets no cut of its own, and a narrower sheet is dropped. */
    private static final double MIN_FEATURE_SIZE = 0.15;

    /** In thicknesses: a side edge under this is short, since it would force elements smaller than the wall. */
    private static final double SHORT_EDGE_LENGTH = 0.7;
    /** This many short side edges in a row are fine detail, such as lettering, and the cut is offset around them. */
    private static final int DETAIL_RUN_EDGES = 4;
    /** In thicknesses: rays start this far inside the sheet, so that they start in the material. */
    private static final double RAY_SETBACK = 0.15;

    /** In thicknesses: a face further beyond the side edges has no bearing on the cut. */
    private static final double MAX_RAY_REACH = 3;
    /** An obstacle with more corners is replaced by its convex hull, since each corner costs a cutting face. */
    private static final int MAX_OBSTACLE_CORNERS = 40;

    /** The hull replaces an obstacle only up to this ratio of their areas, or too much sheet would be lost. */
    private static final double MAX_HULL_AREA_RATIO = 1.4;

    /** In thicknesses: a narrower piece of sheet beside an offset is a sliver. */
    private static final double MIN_NECK_WIDTH = 0.3;

    /** In neck widths: a little more than the half by which the sheet was shrunk, so that rounding leaves no fringe. */
    private static final double NECK_REGROWTH = 0.6;

    /** A sliver under the squared neck width divided by this is only a clipped corner, and stays. */
    private static final double SLIVER_AREA_DIVISOR = 20;

    /** A sliver within the neck width divided by this of an offset was made by that offset. */
    private static final double SLIVER_GAP_DIVISOR = 10;

    /** The width of a sheet is measured to its thickness divided by this. */
    private static final double WIDTH_RESOLUTION = 20;

    /** Fractions of the way from A to B at which rays look beyond a candidate cutting face. */
    private static final List<Double> RAY_DEPTHS = List.of(0.25, 0.5, 0.75);

    private final PartGraph graph;
    private final Body body;
    private final Recorder trace;
    private final Limit offset;
    private final Limit clearance;

    CutPlanner(StageContext context) {
        graph = context.require(PartGraph.class);
        body = context.require(Original.class).body();
        trace = context.trace();
        offset = context.settings().get(OFFSET);
        clearance = context.settings().get(CLEARANCE);
    }

    /** Returns the sheets of a pair, one for each area that the offsets leave of its matching topology. */
    List<Sheet> sheets(FacePair pair) {
        return sheets(pair, pair.core(), pair.overlap(), false);
    }

    /** Returns what is left of a sheet if all its cuts are offset, so that none follows an edge. */
    List<Sheet> withAllCutsOffset(Sheet sheet) {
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

    private List<Sheet> sheets(FacePair pair, List<Polygon> cores, Geometry overlap, boolean offsetAll) {
        CuttingFaceBuilder builder = new CuttingFaceBuilder(pair, body, graph, trace);
        Map<List<Integer>, Treatment> treatments = new HashMap<>();
        List<Geometry> offsetLines = new ArrayList<>();
        for (List<Stretch> loop :
                cores.stream().flatMap(core -> pair.borders(core).stream()).toList()) {
            List<Coordinate> chain = new ArrayList<>();
            for (int i = 0; i < loop.size(); i++) {
                Stretch sideEdge = loop.get(i);
                Treatment treatment = treat(pair, sideEdge);
                if (treatment == Treatment.OFFSET
                        || (treatment == Treatment.CUT && (offsetAll || !canCutAlong(pair, builder, loop, i)))) {
                    chain.addAll(sideEdge.places());
                } else {
                    treatments.put(sideEdge.edges(), treatment);
                    endChain(chain, offsetLines);
                }
            }
            endChain(chain, offsetLines);
        }
        return pair.tiling().once(offsetLines.isEmpty() ? overlap : withOffsets(pair, overlap, offsetLines)).stream()
                .filter(area -> Extents.inscribedWidth(area, pair.thickness() / WIDTH_RESOLUTION)
                        > MIN_FEATURE_SIZE * pair.thickness())
                .map(area -> new Sheet(
                        pair,
                        area,
                        builder.build(
                                area,
                                sideEdge -> sideEdge.isOpen()
                                        ? Treatment.NONE
                                        : treatments.getOrDefault(sideEdge.edges(), Treatment.OFFSET))))
                .toList();
    }

    private static void endChain(List<Coordinate> chain, List<Geometry> lines) {
        if (!chain.isEmpty()) {
            lines.add(Polygons.line(chain));
        }
        chain.clear();
    }

    /** Picks the case of figure 10 for a side edge. One that lies on no B-rep edge at all is always offset. */
    private Treatment treat(FacePair pair, Stretch sideEdge) {
        if (sideEdge.isOpen()) {
            return Treatment.NONE;
        }
        if (sideEdge.edges().equals(List.of(0, 0))) {
            return Treatment.OFFSET;
        }
        return Treatment.of(
                crossSection(pair, sideEdge),
                rule -> check(rule, pair, sideEdge),
                clearance.ofLength(pair.thickness()));
    }

    private Check check(Rule rule, FacePair pair, Stretch sideEdge) {
        return trace.check(rule, pair)
                .via(sideEdge.edges().stream()
                        .filter(edge -> edge > 0)
                        .map(Subject::edge)
                        .toList())
                .drawing(List.of(
                        pair.slab().figure(sideEdge.places()), Slab.plan(Figure.Kind.PLAN_LINE, sideEdge.places())));
    }

    /** Measures the cross-section through the candidate cutting face at the middle of a side edge. */
    private CrossSection crossSection(FacePair pair, Stretch sideEdge) {
        Slab slab = pair.slab();
        Coordinate uv = sideEdge.at(0.5);
        Ruling line = CuttingFaceBuilder.wallEdge(slab, body, sideEdge, uv);
        Vec3 outward = pair.outward(sideEdge, 0.5);
        double setback = RAY_SETBACK * slab.thickness();
        List<Ray> rays = RAY_DEPTHS.stream()
                .map(fraction ->
                        new Ray(line.start().towards(line.end(), fraction).minus(outward.times(setback)), outward))
                .toList();
        List<Double> reach = graph.rays().inside("beyond the side edges", pair, rays).stream()
                .map(hit -> Math.min(
                        MAX_RAY_REACH * slab.thickness(),
                        hit.map(Sighting::distance).orElse(0.0) - setback))
                .toList();

        return new CrossSection(
                materialAngle(sideEdge.first()),
                materialAngle(sideEdge.second()),
                pair.wallAt(sideEdge).isPresent(),
                line.length(),
                reach);
    }

    /** Returns the dihedral angle in the material at an edge, in degrees; 180 where there is no edge. */
    private double materialAngle(int edge) {
        return edge == 0 ? 180 : 180 - graph.edges().get(edge - 1).angle();
    }

    /** Whether a cut may follow a side edge, which must be a line or a circle and no fine detail. */
    private boolean canCutAlong(FacePair pair, CuttingFaceBuilder builder, List<Stretch> loop, int index) {
        Stretch sideEdge = loop.get(index);
        IntPredicate isShort = step ->
                loop.get(Math.floorMod(index + step, loop.size())).length() < SHORT_EDGE_LENGTH * pair.thickness();
        long shortEdges =
                IntStream.range(0, DETAIL_RUN_EDGES).takeWhile(isShort).count();
        shortEdges += shortEdges == 0
                ? 0
                : IntStream.range(1, DETAIL_RUN_EDGES)
                        .takeWhile(step -> isShort.test(-step))
                        .count();
        return check(IS_EXACT, pair, sideEdge)
                .atLeast(
                        "length of the side edges",
                        sideEdge.length(),
                        Limit.length(MIN_FEATURE_SIZE * pair.thickness()))
                .below("short edges in a row", (double) shortEdges, Limit.count(DETAIL_RUN_EDGES))
                .is("the edges are lines or circles", builder.canFollow(sideEdge))
                .passes();
    }

    /** Subtracts a band around some side edges from the overlap, and then the slivers beside that band. */
    private Geometry withOffsets(FacePair pair, Geometry overlap, List<Geometry> lines) {
        Limit distance = offset.ofLength(pair.thickness());
        double neck = MIN_NECK_WIDTH * pair.thickness();
        Geometry bands = pair.tiling()
                .repeat(Polygons.union(lines.stream()
                        .map(line -> Polygons.grown(line, distance.value() + neck))
                        .toList()));
        Geometry avoided = Polygons.union(Polygons.pieces(Polygons.grown(bands, -neck)).stream()
                .map(CutPlanner::simplifiedObstacle)
                .toList());
        Geometry rest = Polygons.minus(overlap, avoided);
        Geometry wideParts = Polygons.grown(Polygons.grown(rest, -neck / 2), NECK_REGROWTH * neck);
        List<Geometry> slivers = Polygons.pieces(Polygons.minus(rest, wideParts)).stream()
                .filter(sliver -> sliver.getArea() > neck * neck / SLIVER_AREA_DIVISOR
                        && sliver.isWithinDistance(avoided, neck / SLIVER_GAP_DIVISOR))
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

    private static Geometry simplifiedObstacle(Polygon obstacle) {
        Geometry hull = obstacle.convexHull();
        return obstacle.getNumPoints() > MAX_OBSTACLE_CORNERS
                        && hull.getArea() < MAX_HULL_AREA_RATIO * obstacle.getArea()
                ? hull
                : obstacle;
    }
}
