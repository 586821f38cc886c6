package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.EdgeNode;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Sighting;
import org.thinwall.kernel.Body;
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

/** Tells what lies beyond each border of each pair, and so how far its patch is extended there. */
final class Extensions {
    /** What a border leads to: a rim or a hole, a wall that goes on from it, a step, or walls that cross it. */
    enum Border {
        FREE,
        JOINT,
        LEDGE,
        JUNCTION
    }

    /**
     * A stretch of a pair's border.
     *
     * @param width how far the untrimmed patch goes on there
     * @param passage how far it is through the junction to where the same wall goes on; 0 if the wall ends in it
     */
    record Margin(PairedWall wall, FacePair pair, Stretch stretch, Border border, double width, double passage) {
        boolean junction() {
            return border == Border.JUNCTION || atLedge();
        }

        boolean atLedge() {
            return border == Border.LEDGE;
        }
    }

    /** An edge of the solid along which one wall goes on into another. */
    record Joint(Wall from, Wall to, Curve edge, double length) {}

    private static final Rule IS_JOINT = Rule.ours(
            "midsurface.joint",
            "Where one wall continues into the next at a small angle, both patches end at the same edge of "
                    + "the solid and are sewn there, instead of being intersected.");
    private static final Rule IS_LEDGE = Rule.ours(
            "midsurface.ledge",
            "Where a wall steps sideways at a flat face with sharp edges, as in a rabbet or a groove, a patch "
                    + "along that face joins the two mid-surfaces. That face is a ledge.");
    private static final Rule EXTENDS = Rule.ours(
            "midsurface.extend",
            "At a junction a patch is extended through the material, so that it intersects the patches of the "
                    + "walls that it meets. At a ledge it is extended only just past the ledge.");

    /** These are shares of the thickness. */
    static final double FREE_MARGIN = 0.3;

    private static final double LONGEST = 4;

    /** The stretch that equal ribs share if they cross at about 7 degrees. */
    private static final double LONGEST_JUNCTION = 16;

    private static final double ENDLESS = 2;
    private static final List<Double> PROBES = List.of(0.1, 0.5, 1.0, 1.6, 2.4);

    /** In degrees: walls that meet at more than this cross, and so do those at more than the second that are level. */
    private static final double KINK = 25;

    private static final double TANGENT = 3;

    private final PartGraph graph;
    private final Body body;
    private final Recorder trace;
    private final double meanWall;
    private final Walls walls;
    private final Map<Wall, List<List<Margin>>> margins = new LinkedHashMap<>();
    private final List<Joint> joints;
    private final Map<FaceNode, List<Ledge.Step>> steps = new LinkedHashMap<>();

    Extensions(StageContext context, Walls walls) {
        graph = context.require(PartGraph.class);
        body = context.require(Original.class).body();
        trace = context.trace();
        meanWall = context.meanWall();
        this.walls = walls;
        joints = new ArrayList<>(walls.bendJoints());
        for (Wall wall : walls.all()) {
            if (wall instanceof PairedWall paired) {
                margins.put(wall, survey(paired));
            }
        }
        margins.replaceAll((wall, rings) -> rings.stream()
                .map(ring -> ring.stream().map(this::settled).toList())
                .toList());
    }

    /** For each ring of each core of a wall, its margins in order. */
    List<List<Margin>> margins(Wall wall) {
        return margins.getOrDefault(wall, List.of());
    }

    /** They are numbered on from the walls. */
    List<Wall> ledges() {
        List<Wall> ledges = new ArrayList<>();
        steps.forEach((face, own) ->
                ledges.add(new Ledge(walls.all().size() + ledges.size() + 1, body.face(face.id()), own)));
        return ledges;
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

    private List<List<Margin>> survey(PairedWall wall) {
        List<List<Margin>> rings = new ArrayList<>();
        for (FacePair pair : wall.pairs()) {
            for (Polygon core : pair.core()) {
                for (List<Stretch> ring : pair.borders(core)) {
                    rings.add(ring.stream()
                            .map(stretch -> margin(wall, pair, stretch))
                            .toList());
                }
            }
        }
        return rings;
    }

    private Margin margin(PairedWall wall, FacePair pair, Stretch stretch) {
        double thickness = pair.thickness();
        if (stretch.isOpen() || isSeam(pair, stretch)) {
            return new Margin(wall, pair, stretch, Border.FREE, 0, 0);
        }
        if (pair.wallAt(stretch).isPresent()) {
            return new Margin(wall, pair, stretch, Border.FREE, FREE_MARGIN * thickness, 0);
        }
        Ray onward = onward(wall, pair, stretch);
        Optional<Sighting> exit = graph.rays()
                .inside("on into the junction", pair, List.of(new Ray(onward.at(-0.1 * thickness), onward.direction())))
                .get(0);
        double reach = exit.map(Sighting::distance).orElse(0.0);
        for (double probe :
                PROBES.stream().filter(probe -> probe * thickness < reach).toList()) {
            Optional<FacePair> next = walls.pairsAt(onward.at(probe * thickness))
                    .filter(other -> !other.equals(pair))
                    .findFirst();
            if (next.isPresent()) {
                if (isJoint(pair, stretch, next.get(), onward)) {
                    return new Margin(wall, pair, stretch, Border.JOINT, (probe + FREE_MARGIN) * thickness, 0);
                }
                break;
            }
        }
        double scale = Math.max(thickness, meanWall);
        double passage = passage(wall, onward, Math.min(reach, LONGEST_JUNCTION * scale));
        boolean ends = reach < LONGEST * scale
                || (reach < LONGEST_JUNCTION * scale
                        && passage == 0
                        && crossesOneWall(wall, onward, exit.orElseThrow()));
        // The extensions from both ends of a passage overlap in its middle.
        double width = ends ? reach + FREE_MARGIN * thickness : Math.max(ENDLESS * scale, 0.6 * passage);
        return new Margin(wall, pair, stretch, Border.JUNCTION, width, passage);
    }

    /** From the middle of the wall at the middle of a stretch, out of the core. */
    private static Ray onward(PairedWall wall, FacePair pair, Stretch stretch) {
        return new Ray(wall.nearest(pair.slab().through(stretch.at(0.5)).middle()), pair.outward(stretch, 0.5));
    }

    /** Once all ledges are known: the walls on both sides of one end just behind it, and meet nothing further on. */
    private Margin settled(Margin margin) {
        if (!margin.junction()) {
            return margin;
        }
        FacePair pair = margin.pair();
        Ray onward = onward(margin.wall(), pair, margin.stretch());
        boolean atLedge = margin.passage() == 0
                && arcs(pair, margin.stretch())
                        .anyMatch(arc -> steps.containsKey(arc.neighbour()) && liesAcross(arc, onward));
        double width = atLedge ? Math.min(margin.width(), 2 * FREE_MARGIN * pair.thickness()) : margin.width();
        trace.note(EXTENDS, pair)
                .drawing(List.of(
                        margin.wall()
                                .figure(margin.wall()
                                        .adopt(pair, margin.stretch().places())),
                        Figure.line(List.of(onward.origin(), onward.at(width)))))
                .measured("length of the extension", width, Unit.MILLIMETRES)
                .measured("distance to where the wall resumes (0 if it ends)", margin.passage(), Unit.MILLIMETRES)
                .record();
        return new Margin(
                margin.wall(),
                pair,
                margin.stretch(),
                atLedge ? Border.LEDGE : Border.JUNCTION,
                width,
                margin.passage());
    }

    /** Whether the face beyond an edge lies across the way that a wall is extended. */
    private static boolean liesAcross(Arc arc, Ray onward) {
        return arc.twin().middle().normal().angleToLine(onward.direction()) < KINK;
    }

    /** A ring closes on itself in both directions, of which its chart repeats one. The other ends at a seam. */
    private static boolean isSeam(FacePair pair, Stretch stretch) {
        return arcs(pair, stretch).anyMatch(Arc::isSeam);
    }

    private static Stream<Arc> arcs(FacePair pair, Stretch stretch) {
        return pair.slab().faces().stream()
                .flatMap(face -> face.arcs().stream())
                .filter(arc -> stretch.edges().contains(arc.edge().id()));
    }

    /** The way through a junction or a lump to where the same wall goes on; 0 if none does, or another does first. */
    private double passage(PairedWall wall, Ray ray, double reach) {
        double step = wall.thickness() / 2;
        for (double distance = step; distance < reach; distance += step) {
            Vec3 point = wall.nearest(ray.at(distance));
            List<PairedWall> there = walls.pairsAt(point).map(walls::of).toList();
            if (there.contains(wall)) {
                return distance;
            }
            if (there.stream().anyMatch(other -> other.normalAt(point).angleToLine(wall.normalAt(point)) < KINK)) {
                break;
            }
        }
        return 0;
    }

    /**
     * Whether a ray crosses a long junction to one other wall: where ribs meet at an acute angle, or in the foot of a
     * boss with a blind hole. A ray along the root of a rib does not count, since its wall is joined on both sides.
     */
    private boolean crossesOneWall(PairedWall wall, Ray onward, Sighting exit) {
        Vec3 end = onward.at(exit.distance());
        boolean isTube = wall.chart().isClosed();
        List<PairedWall> crossed = walls.withSide(exit.face())
                .filter(other -> !other.equals(wall))
                .filter(other -> isTube || other.normalAt(end).angleToLine(wall.normalAt(end)) < 2 * KINK)
                .toList();
        double step = wall.thickness() / 2;
        return !crossed.isEmpty()
                && DoubleStream.iterate(step, distance -> distance < exit.distance(), distance -> distance + step)
                        .mapToObj(onward::at)
                        .flatMap(walls::pairsAt)
                        .allMatch(pair -> crossed.contains(walls.of(pair)));
    }

    private boolean isJoint(FacePair pair, Stretch stretch, FacePair ahead, Ray onward) {
        Wall wall = walls.of(pair);
        Wall next = walls.of(ahead);
        List<Arc> arcs = arcs(pair, stretch).toList();
        if (next.equals(wall) || arcs.isEmpty()) {
            return false;
        }
        Vec3 middle = onward.origin();
        double angle = wall.normalAt(middle).angleToLine(next.normalAt(middle));
        double step = middle.distanceTo(next.nearest(middle));
        if (angle < KINK && step > Walls.GAP * pair.thickness() && stepsAtLedge(pair, arcs, ahead, onward)) {
            return false;
        }
        EdgeNode edge =
                Collections.max(arcs, Comparator.comparingDouble(Arc::length)).edge();
        boolean level = step <= Math.tan(Math.toRadians(angle)) * pair.thickness();
        return trace.check(IS_JOINT, pair)
                .via(edge)
                .measured("offset between the patches", step, Unit.MILLIMETRES)
                .below(
                        "angle between the walls",
                        angle,
                        Limit.of(level && !arcs.stream().allMatch(Arc::isSmooth) ? TANGENT : KINK, Unit.DEGREES))
                .then(() -> joints.add(new Joint(wall, next, body.edge(edge.id()), stretch.length())));
    }

    /**
     * Both walls see the step, and the thinner one makes the ledge. If the face is the side of a wall, the patch of
     * that wall joins them.
     */
    private boolean stepsAtLedge(FacePair pair, List<Arc> arcs, FacePair ahead, Ray onward) {
        Optional<Arc> across = arcs.stream()
                .filter(arc -> liesAcross(arc, onward))
                .min(Comparator.comparingInt(arc -> arc.neighbour().id()));
        if (across.isEmpty()) {
            return false;
        }
        FaceNode face = across.get().neighbour();
        if (walls.withSide(face).findAny().isPresent()) {
            return true;
        }
        return trace.check(IS_LEDGE, pair)
                .via(face)
                .is("the face is flat", body.face(face.id()).isPlane())
                .isNot("the face has a smooth edge", face.arcs().stream().anyMatch(Arc::isSmooth))
                .then(() -> {
                    if (pair.thickness() <= ahead.thickness()) {
                        Curve edge = body.edge(across.get().edge().id());
                        steps.computeIfAbsent(face, unused -> new ArrayList<>())
                                .add(new Ledge.Step(
                                        face,
                                        edge,
                                        walls.of(pair),
                                        walls.of(ahead),
                                        pair.thickness(),
                                        ahead.thickness()));
                    }
                });
    }
}
