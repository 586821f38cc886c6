package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.EdgeNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Sighting;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Curve;
import org.thinwall.kernel.Original;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.Stretch;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Gathers the face pairs into walls, and tells what lies beyond the border of each. */
final class Walls {
    /** What a stretch of a pair's border leads to, and how far the blank goes on there. */
    record Margin(PairedWall wall, FacePair pair, Stretch stretch, boolean junction, double width) {}

    /** An edge of the solid along which one wall goes on into another. */
    record Joint(Wall from, Wall to, Curve edge, double length) {}

    private static final Rule IS_WALL =
            Rule.ours("midsurface.wall.size", "A pair gets a patch unless it is a tiny detail.");
    private static final Rule IS_SAME =
            Rule.ours("midsurface.wall.same", "Neighbouring pairs with the same mid-surface share one patch.");
    private static final Rule IS_JOINT = Rule.ours(
            "midsurface.joint",
            "Where a wall goes on smoothly or with a step, both patches end at the same edge, and are joined there.");
    private static final Rule EXTENDS = Rule.ours(
            "midsurface.extend",
            "At a junction the patch is extended as far as the material goes, to cross the patches that it meets.");

    /** These are shares of the thickness. Patches closer together than the first are one. */
    static final double GAP = 0.04;

    static final double FREE_MARGIN = 0.3;
    private static final double LONGEST = 4;
    private static final double ENDLESS = 2;
    private static final List<Double> PROBES = List.of(0.1, 0.5, 1.0, 1.6, 2.4);
    /** In degrees: walls that meet at more than this cross, and so do those at more than the second that are level. */
    private static final double KINK = 25;

    private static final double TANGENT = 3;

    private final PartGraph graph;
    private final Body body;
    private final Recorder trace;
    private final double meanWall;
    private final Map<FacePair, PairedWall> wallOf = new LinkedHashMap<>();
    private final SpaceIndex<FacePair> pairs = new SpaceIndex<>();
    private final List<Joint> joints = new ArrayList<>();

    Walls(StageContext context) {
        graph = context.require(PartGraph.class);
        body = context.require(Original.class).body();
        trace = context.trace();
        meanWall = context.meanWall();
    }

    List<Wall> gather(List<FacePair> all, Bends bends) {
        List<FacePair> sorted = all.stream()
                .filter(pair -> !bends.replace(pair)
                        && trace.check(IS_WALL, pair)
                                .above(
                                        "area",
                                        pair.area(),
                                        Limit.of(0.5 * meanWall * meanWall, Unit.SQUARE_MILLIMETRES))
                                .passes())
                .sorted(Comparator.comparingDouble(pair -> -pair.area()))
                .toList();
        sorted.forEach(pair -> pairs.add(pair, pair.box()));
        List<Wall> walls = new ArrayList<>();
        for (FacePair leader : sorted) {
            if (!wallOf.containsKey(leader)) {
                PairedWall wall = new PairedWall(walls.size() + 1, leader);
                walls.add(wall);
                wallOf.put(leader, wall);
                for (int i = 0; i < wall.pairs().size(); i++) {
                    pairs.near(wall.pairs().get(i).box().grown(LONGEST * meanWall)).stream()
                            .filter(other -> !wallOf.containsKey(other) && isSame(wall, other))
                            .forEach(other -> {
                                wall.add(other);
                                wallOf.put(other, wall);
                            });
                }
            }
        }
        bends.addTo(walls, joints);
        return walls;
    }

    /** For each ring of each core, its margins in order. */
    List<List<Margin>> margins(Wall any) {
        return !(any instanceof PairedWall wall)
                ? List.of()
                : wall.pairs().stream()
                        .flatMap(pair -> pair.core().stream()
                                .flatMap(core -> pair.borders(core).stream())
                                .map(ring -> ring.stream()
                                        .map(stretch -> margin(wall, pair, stretch))
                                        .toList()))
                        .toList();
    }

    /** Each once. Where both walls have found one, that of the wall which found more holds. */
    List<Joint> joints() {
        Map<List<Wall>, Double> found = joints.stream()
                .collect(Collectors.toMap(joint -> List.of(joint.from(), joint.to()), Joint::length, Double::sum));
        Set<List<Object>> seen = new HashSet<>();
        return joints.stream()
                .filter(joint -> {
                    double bias =
                            joint.from().subject().id() < joint.to().subject().id() ? 1.2 : 1 / 1.2;
                    return bias * found.getOrDefault(List.of(joint.from(), joint.to()), 0.0)
                                    > found.getOrDefault(List.of(joint.to(), joint.from()), 0.0)
                            && seen.add(List.of(joint.from(), joint.to(), joint.edge()));
                })
                .toList();
    }

    /** Whether a point lies in the material. */
    boolean isInside(Vec3 point, Vec3 direction) {
        return graph.rays().isInside(new Ray(point, direction));
    }

    private boolean isSame(PairedWall wall, FacePair pair) {
        Polygon core = pair.core().get(0);
        Coordinate[] corners = core.getExteriorRing().getCoordinates();
        List<Ruling> samples = Stream.concat(
                        Stream.of(core.getInteriorPoint().getCoordinate()),
                        IntStream.range(0, 4).mapToObj(i -> corners[i * corners.length / 4]))
                .map(pair.slab()::through)
                .toList();
        if (samples.stream()
                .anyMatch(sample -> sample.direction().angleToLine(wall.normalAt(sample.middle())) > 2 * TANGENT)) {
            return false;
        }
        Chart chart = wall.chart();
        return trace.check(IS_SAME, pair)
                .via(wall.pairs().get(0))
                .is(
                        "its chart reaches there",
                        chart.isPlane()
                                || chart.period().length() > 0
                                || !Collections.disjoint(
                                        wall.faces(), pair.slab().faces()))
                .below(
                        "distance",
                        samples.stream()
                                .mapToDouble(
                                        sample -> wall.nearest(sample.middle()).distanceTo(sample.middle()))
                                .max()
                                .orElseThrow(),
                        Limit.length(
                                (chart.isPlane() && pair.slab().chart().isPlane() ? GAP : GAP / 8) * pair.thickness()))
                .passes();
    }

    private Margin margin(PairedWall wall, FacePair pair, Stretch stretch) {
        double thickness = pair.thickness();
        if (stretch.isOpen() || pair.wallAt(stretch).isPresent()) {
            return new Margin(wall, pair, stretch, false, stretch.isOpen() ? 0 : FREE_MARGIN * thickness);
        }
        Vec3 middle = pair.slab().through(stretch.at(0.5)).middle();
        Vec3 outward = pair.outward(stretch, 0.5);
        double reach = graph.rays()
                .inside(
                        "on into the junction",
                        pair,
                        List.of(new Ray(middle.minus(outward.times(0.1 * thickness)), outward)))
                .get(0)
                .map(Sighting::distance)
                .orElse(0.0);
        for (double probe :
                PROBES.stream().filter(probe -> probe * thickness < reach).toList()) {
            Vec3 ahead = middle.plus(outward.times(probe * thickness));
            Optional<FacePair> next = pairs.near(ahead, 0).stream()
                    .filter(other -> !other.equals(pair) && other.slab().holds(other.overlap(), ahead))
                    .findFirst();
            if (next.isPresent()) {
                if (isJoint(wall, pair, stretch, Objects.requireNonNull(wallOf.get(next.get())), middle)) {
                    return new Margin(wall, pair, stretch, false, (probe + FREE_MARGIN) * thickness);
                }
                break;
            }
        }
        double scale = Math.max(thickness, meanWall);
        double width = reach < LONGEST * scale
                ? reach + FREE_MARGIN * thickness
                : Math.max(
                        ENDLESS * scale, halfway(wall, new Ray(middle, outward), Math.min(reach, 2 * LONGEST * scale)));
        trace.check(EXTENDS, pair)
                .drawing(List.of(
                        wall.figure(wall.adopt(pair, stretch.places())),
                        Figure.line(List.of(middle, middle.plus(outward.times(width))))))
                .measured("extension", width, Unit.MILLIMETRES)
                .passes();
        return new Margin(wall, pair, stretch, true, width);
    }

    /** A little more than half the way through a lump, if the same wall goes on behind it; else 0. */
    private double halfway(PairedWall wall, Ray ray, double reach) {
        return DoubleStream.iterate(
                                wall.thickness(), distance -> distance < reach, distance -> distance + wall.thickness())
                        .filter(distance -> pairs.near(ray.at(distance), 0).stream()
                                .anyMatch(other -> wall.equals(wallOf.get(other))
                                        && other.slab().holds(other.overlap(), ray.at(distance))))
                        .findFirst()
                        .orElse(0)
                * 0.6;
    }

    private boolean isJoint(Wall wall, FacePair pair, Stretch stretch, Wall next, Vec3 middle) {
        Optional<EdgeNode> edge = stretch.edges().stream()
                .filter(id -> id > 0)
                .map(id -> graph.edges().get(id - 1))
                .max(Comparator.comparingDouble(EdgeNode::length));
        if (next.equals(wall) || edge.isEmpty()) {
            return false;
        }
        double angle = wall.normalAt(middle).angleToLine(next.normalAt(middle));
        double step = wall.nearest(middle).distanceTo(next.nearest(middle)) / pair.thickness();
        boolean smooth = stretch.edges().stream()
                .allMatch(id -> id <= 0 || graph.edges().get(id - 1).convexity().isSmooth());
        return trace.check(IS_JOINT, pair)
                .via(edge.get())
                .measured("step", step * pair.thickness(), Unit.MILLIMETRES)
                .below(
                        "angle",
                        angle,
                        Limit.of(smooth || step > Math.tan(Math.toRadians(angle)) ? KINK : TANGENT, Unit.DEGREES))
                .then(() ->
                        joints.add(new Joint(wall, next, body.edge(edge.get().id()), stretch.length())));
    }
}
