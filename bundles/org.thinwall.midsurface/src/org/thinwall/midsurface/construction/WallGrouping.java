package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.kernel.Chart;
import org.thinwall.model.brep.SurfaceKind;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Gathers the face pairs into walls, each of which gets one patch. */
final class WallGrouping {
    private static final Rule IS_WALL = Rule.ours(
            "midsurface.wall.size",
            "A face pair gets a patch unless its area is tiny: at most half the square of the mean wall.");
    private static final Rule IS_SAME =
            Rule.ours("midsurface.wall.same", "Nearby face pairs share one patch if their mid-surfaces coincide.");
    private static final Rule IS_PAD = Rule.ours(
            "midsurface.wall.pad",
            "A small, thicker pair that shares a face with a wall is a pad, such as a foot or the floor of a "
                    + "blind boss. The patch of the wall runs straight on under it.");

    /** In thicknesses: patches that are closer together count as one surface. */
    static final double SEWING_TOLERANCE = 0.04;

    /** In mean walls: pairs that lie further apart share no patch. */
    private static final double MAX_PAIR_DISTANCE = 8;

    /** In degrees: mid-surfaces at a smaller angle are parallel, which allows for draft. */
    static final double MAX_PARALLEL_ANGLE = 6;

    /** In squares of its own thickness: a larger pair is a wall of its own, and no pad. */
    private static final double MAX_PAD_AREA = 9;

    private static final Set<SurfaceKind> ELEMENTARY =
            Set.of(SurfaceKind.PLANE, SurfaceKind.CYLINDER, SurfaceKind.CONE, SurfaceKind.SPHERE, SurfaceKind.TORUS);

    /** In squares of the mean wall: a smaller pair is detail, and gets no patch. */
    private static final double MIN_PAIR_AREA = 0.5;

    /** A pair is compared with a wall at this many of its corners, and at one inner point. */
    private static final int CORNER_SAMPLES = 4;

    /** In thicknesses: a curved pair must be much closer, since a short bend stays near the plane of its flange. */
    private static final double TANGENT_TOLERANCE = SEWING_TOLERANCE / 8;

    private final Recorder trace;
    private final double meanThickness;
    private final List<Wall> all = new ArrayList<>();
    private final Map<FacePair, PairedWall> wallOf = new HashMap<>();
    private final Map<FaceNode, List<FacePair>> pairsOf = new HashMap<>();
    private final SpaceIndex<FacePair> pairs = new SpaceIndex<>();
    private final List<PatchExtensions.Joint> bendJoints = new ArrayList<>();

    WallGrouping(StageContext context, List<FacePair> found) {
        trace = context.trace();
        meanThickness = context.meanWall();
        BendFinder bends = new BendFinder(context, found);
        List<FacePair> sorted = found.stream()
                .filter(pair -> !bends.replaces(pair) && isLargeEnough(pair))
                .sorted(Comparator.comparingDouble(pair -> -pair.area()))
                .toList();
        for (FacePair pair : sorted) {
            pairs.add(pair, pair.box());
            pair.slab()
                    .faces()
                    .forEach(face -> pairsOf.computeIfAbsent(face, unused -> new ArrayList<>())
                            .add(pair));
        }
        for (FacePair largest : sorted) {
            if (!wallOf.containsKey(largest)) {
                all.add(growFrom(largest));
            }
        }
        bends.addTo(all, bendJoints);
    }

    List<Wall> all() {
        return Collections.unmodifiableList(all);
    }

    /** The edges at which the bends run into other walls. */
    List<PatchExtensions.Joint> bendJoints() {
        return Collections.unmodifiableList(bendJoints);
    }

    PairedWall of(FacePair pair) {
        return Objects.requireNonNull(wallOf.get(pair));
    }

    /** The walls that a face is a side of. */
    Stream<PairedWall> withSide(FaceNode face) {
        return pairsOf.getOrDefault(face, List.of()).stream().map(this::of);
    }

    /** The pairs between whose faces a point lies. */
    Stream<FacePair> pairsAt(Vec3 point) {
        return pairs.near(point, 0).stream().filter(pair -> pair.slab().holds(pair.overlap(), point));
    }

    private boolean isLargeEnough(FacePair pair) {
        return trace.check(IS_WALL, pair)
                .above(
                        "area of the pair",
                        pair.area(),
                        Limit.of(MIN_PAIR_AREA * meanThickness * meanThickness, Unit.SQUARE_MILLIMETRES))
                .passes();
    }

    private PairedWall growFrom(FacePair largest) {
        PairedWall wall = new PairedWall(all.size() + 1, largest);
        wallOf.put(largest, wall);
        for (int i = 0; i < wall.pairs().size(); i++) {
            for (FacePair other : pairs.near(wall.pairs().get(i).box().grown(MAX_PAIR_DISTANCE * meanThickness))) {
                if (!wallOf.containsKey(other) && (hasSameMidsurface(wall, other) || isPad(wall, other))) {
                    wall.add(other);
                    wallOf.put(other, wall);
                }
            }
        }
        return wall;
    }

    private boolean isPad(PairedWall wall, FacePair pair) {
        double square = pair.thickness() * pair.thickness();
        return !pair.isThin()
                && sharesSide(wall, pair)
                && trace.check(IS_PAD, pair)
                        .via(wall.pairs().get(0))
                        .above(
                                "thickness of the pair",
                                pair.thickness(),
                                Limit.length(wall.pairs().get(0).thickness()))
                        .atMost(
                                "area of the pair",
                                pair.area(),
                                Limit.of(MAX_PAD_AREA * square, Unit.SQUARE_MILLIMETRES))
                        .passes();
    }

    /** Whether a wall's surface is elementary. Any other ends with its face, and goes on along the tangent only. */
    private static boolean isEndless(PairedWall wall) {
        return ELEMENTARY.contains(wall.pairs().get(0).slab().first().face().getSurface());
    }

    private static boolean sharesSide(Wall wall, FacePair pair) {
        return !Collections.disjoint(wall.faces(), pair.slab().faces());
    }

    private boolean hasSameMidsurface(PairedWall wall, FacePair pair) {
        Polygon core = pair.core().get(0);
        Coordinate[] corners = core.getExteriorRing().getCoordinates();
        List<Ruling> samples = Stream.concat(
                        Stream.of(core.getInteriorPoint().getCoordinate()),
                        IntStream.range(0, CORNER_SAMPLES).mapToObj(i -> corners[i * corners.length / CORNER_SAMPLES]))
                .map(pair.slab()::through)
                .toList();
        if (samples.stream()
                .anyMatch(sample ->
                        sample.direction().angleToLine(wall.normalAt(sample.middle())) > MAX_PARALLEL_ANGLE)) {
            return false;
        }
        Chart chart = wall.chart();
        // Other curved pairs may only touch the mid-surface, as a bend does that of its flange.
        boolean alike = (chart.isPlane() && pair.slab().chart().isPlane())
                || (!chart.isPlane() && pair.slab().chart().equals(chart));
        return trace.check(IS_SAME, pair)
                .via(wall.pairs().get(0))
                .is("the wall's surface extends to the pair", isEndless(wall) || sharesSide(wall, pair))
                .below(
                        "greatest distance between the mid-surfaces",
                        samples.stream()
                                .mapToDouble(
                                        sample -> wall.nearest(sample.middle()).distanceTo(sample.middle()))
                                .max()
                                .orElseThrow(),
                        Limit.length((alike ? SEWING_TOLERANCE : TANGENT_TOLERANCE) * pair.thickness()))
                .passes();
    }
}
