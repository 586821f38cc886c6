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

/** Classifies what lies beyond each side edge of each face pair, and so how far its patch is extended there. */
final class PatchExtensions {
    /** What a side edge leads to: a rim or a hole, a wall that goes on from it, a step, or walls that cross it. */
    enum Border {
        FREE,
        JOINT,
        LEDGE,
        JUNCTION
    }

    /**
     * The extension of a patch beyond one side edge of a pair.
     *
     * @param width how far the untrimmed patch goes on there
     * @param passage how far it is through the junction to where the same wall resumes; 0 if the wall ends in it
     */
    record Extension(PairedWall wall, FacePair pair, Stretch sideEdge, Border border, double width, double passage) {
        boolean isJunctionOrLedge() {
            return border == Border.JUNCTION || atLedge();
        }

        boolean atLedge() {
            return border == Border.LEDGE;
        }
    }

    /** An edge of the solid along which one wall goes on into another. */
    record Joint(Wall from, Wall to, Curve edge, double length) {}

    /** The extensions along one loop of a core, in order. */
    record ExtendedLoop(List<Extension> extensions) {}

    /** A wall and one that it goes on into. */
    private record Link(Wall from, Wall to) {}

    /** A joint without its length, by which duplicates are found. */
    private record JointKey(Link link, Curve edge) {}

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

    /** In thicknesses: a patch goes on by this beyond the face that will trim it, so that they cross cleanly. */
    static final double OVERSHOOT = 0.3;

    /** In thicknesses: a patch is extended right through a junction up to this deep. */
    private static final double MAX_PLAIN_JUNCTION = 4;

    /** In thicknesses: the length that equal ribs share if they cross at about 7 degrees. */
    private static final double MAX_ACUTE_JUNCTION = 16;

    /** In thicknesses: the extension into material that is too deep to cross. */
    private static final double DEEP_EXTENSION = 2;
    /** In thicknesses beyond a side edge: where the next pair is looked for. */
    private static final List<Double> PROBE_DISTANCES = List.of(0.1, 0.5, 1.0, 1.6, 2.4);

    /** In degrees: walls that meet at a greater angle cross in a junction. */
    private static final double MAX_JOINT_ANGLE = 25;

    /** In degrees: the same limit at a sharp edge where the patches are level, and so can be intersected. */
    private static final double MAX_LEVEL_JOINT_ANGLE = 3;

    /** In thicknesses: a ray starts this far inside the core, so that it starts in the material. */
    private static final double RAY_SETBACK = 0.1;

    /** Each end of a passage is extended by this fraction of it, so that the two overlap in its middle. */
    private static final double PASSAGE_FRACTION = 0.6;

    /**
     * Favours the wall with the lower id where both have found about the same joint, so that rounding decides nothing.
     */
    private static final double JOINT_BIAS = 1.2;

    private final PartGraph graph;
    private final Body body;
    private final Recorder trace;
    private final double meanThickness;
    private final WallGrouping walls;
    private final Map<Wall, List<ExtendedLoop>> extensions = new LinkedHashMap<>();
    private final List<Joint> joints;
    private final Map<FaceNode, List<Ledge.Step>> steps = new LinkedHashMap<>();

    PatchExtensions(StageContext context, WallGrouping walls) {
        graph = context.require(PartGraph.class);
        body = context.require(Original.class).body();
        trace = context.trace();
        meanThickness = context.meanWall();
        this.walls = walls;
        joints = new ArrayList<>(walls.bendJoints());
        for (Wall wall : walls.all()) {
            if (wall instanceof PairedWall paired) {
                extensions.put(wall, extendLoops(paired));
            }
        }
        extensions.replaceAll((wall, rings) -> rings.stream()
                .map(ring -> new ExtendedLoop(
                        ring.extensions().stream().map(this::shortenedAtLedge).toList()))
                .toList());
    }

    /** Returns the extensions along each loop of each core of a wall; none for a bend or a ledge. */
    List<ExtendedLoop> loopsOf(Wall wall) {
        return extensions.getOrDefault(wall, List.of());
    }

    /** Returns the ledges that were found, numbered on from the other walls. */
    List<Wall> ledges() {
        List<Wall> ledges = new ArrayList<>();
        for (Map.Entry<FaceNode, List<Ledge.Step>> entry : steps.entrySet()) {
            int id = walls.all().size() + ledges.size() + 1;
            ledges.add(new Ledge(id, body.face(entry.getKey().id()), entry.getValue()));
        }
        return ledges;
    }

    /**
     * Returns each joint once. Where both walls have found it, that of the wall which found the greater length holds.
     */
    List<Joint> joints() {
        Map<Link, Double> lengths = joints.stream()
                .collect(Collectors.toMap(joint -> new Link(joint.from(), joint.to()), Joint::length, Double::sum));
        Set<JointKey> seen = new HashSet<>();
        List<Joint> unique = new ArrayList<>();
        for (Joint joint : joints) {
            Link link = new Link(joint.from(), joint.to());
            double bias = joint.from().subject().id() < joint.to().subject().id() ? JOINT_BIAS : 1 / JOINT_BIAS;
            boolean prevails = bias * lengths.getOrDefault(link, 0.0)
                    > lengths.getOrDefault(new Link(joint.to(), joint.from()), 0.0);
            if (prevails && seen.add(new JointKey(link, joint.edge()))) {
                unique.add(joint);
            }
        }
        return unique;
    }

    private List<ExtendedLoop> extendLoops(PairedWall wall) {
        List<ExtendedLoop> rings = new ArrayList<>();
        for (FacePair pair : wall.pairs()) {
            for (Polygon core : pair.core()) {
                for (List<Stretch> ring : pair.borders(core)) {
                    rings.add(new ExtendedLoop(ring.stream()
                            .map(sideEdge -> extend(wall, pair, sideEdge))
                            .toList()));
                }
            }
        }
        return rings;
    }

    /** Classifies one side edge, and measures the extension beyond it. */
    private Extension extend(PairedWall wall, FacePair pair, Stretch sideEdge) {
        double thickness = pair.thickness();
        if (sideEdge.isOpen() || isSeam(pair, sideEdge)) {
            return new Extension(wall, pair, sideEdge, Border.FREE, 0, 0);
        }
        if (pair.wallAt(sideEdge).isPresent()) {
            return new Extension(wall, pair, sideEdge, Border.FREE, OVERSHOOT * thickness, 0);
        }
        Ray onward = outwardRay(wall, pair, sideEdge);
        Optional<Sighting> exit = graph.rays()
                .inside(
                        "on into the junction",
                        pair,
                        List.of(new Ray(onward.at(-RAY_SETBACK * thickness), onward.direction())))
                .get(0);
        double reach = exit.map(Sighting::distance).orElse(0.0);
        for (double probe : PROBE_DISTANCES.stream()
                .filter(probe -> probe * thickness < reach)
                .toList()) {
            Optional<FacePair> next = walls.pairsAt(onward.at(probe * thickness))
                    .filter(other -> !other.equals(pair))
                    .findFirst();
            if (next.isPresent()) {
                if (isJoint(pair, sideEdge, next.get(), onward)) {
                    return new Extension(wall, pair, sideEdge, Border.JOINT, (probe + OVERSHOOT) * thickness, 0);
                }
                break;
            }
        }
        double scale = Math.max(thickness, meanThickness);
        double passage = passageLength(wall, onward, Math.min(reach, MAX_ACUTE_JUNCTION * scale));
        boolean ends = reach < MAX_PLAIN_JUNCTION * scale
                || (reach < MAX_ACUTE_JUNCTION * scale
                        && passage == 0
                        && crossesOneWall(wall, onward, exit.orElseThrow()));

        double width =
                ends ? reach + OVERSHOOT * thickness : Math.max(DEEP_EXTENSION * scale, PASSAGE_FRACTION * passage);
        return new Extension(wall, pair, sideEdge, Border.JUNCTION, width, passage);
    }

    /** Returns the ray from the middle of the wall, at the middle of a side edge, out of the core. */
    private static Ray outwardRay(PairedWall wall, FacePair pair, Stretch sideEdge) {
        return new Ray(wall.nearest(pair.slab().through(sideEdge.at(0.5)).middle()), pair.outward(sideEdge, 0.5));
    }

    /** Once all ledges are known, ends an extension just behind its ledge, so that it meets nothing further on. */
    private Extension shortenedAtLedge(Extension extension) {
        if (!extension.isJunctionOrLedge()) {
            return extension;
        }
        FacePair pair = extension.pair();
        Ray onward = outwardRay(extension.wall(), pair, extension.sideEdge());
        boolean atLedge = extension.passage() == 0
                && arcs(pair, extension.sideEdge())
                        .anyMatch(arc -> steps.containsKey(arc.neighbour()) && liesAcross(arc, onward));
        double width = atLedge ? Math.min(extension.width(), 2 * OVERSHOOT * pair.thickness()) : extension.width();
        PairedWall wall = extension.wall();
        trace.note(EXTENDS, pair)
                .drawing(List.of(
                        wall.figure(wall.fromPairUv(pair, extension.sideEdge().places())),
                        Figure.line(List.of(onward.origin(), onward.at(width)))))
                .measured("length of the extension", width, Unit.MILLIMETRES)
                .measured("distance to where the wall resumes (0 if it ends)", extension.passage(), Unit.MILLIMETRES)
                .record();
        return new Extension(
                extension.wall(),
                pair,
                extension.sideEdge(),
                atLedge ? Border.LEDGE : Border.JUNCTION,
                width,
                extension.passage());
    }

    /** Whether the face beyond an edge lies across the way that a wall is extended. */
    private static boolean liesAcross(Arc arc, Ray onward) {
        return arc.twin().middle().normal().angleToLine(onward.direction()) < MAX_JOINT_ANGLE;
    }

    /** Whether a side edge lies on a seam. A torus is closed in both directions, and only one of them is unrolled. */
    private static boolean isSeam(FacePair pair, Stretch sideEdge) {
        return arcs(pair, sideEdge).anyMatch(Arc::isSeam);
    }

    private static Stream<Arc> arcs(FacePair pair, Stretch sideEdge) {
        return pair.slab().faces().stream()
                .flatMap(face -> face.arcs().stream())
                .filter(arc -> sideEdge.edges().contains(arc.edge().id()));
    }

    /**
     * Returns the distance to where the same wall resumes along a ray; 0 if it does not, or a parallel one comes first.
     */
    private double passageLength(PairedWall wall, Ray ray, double reach) {
        double step = wall.thickness() / 2;
        for (double distance = step; distance < reach; distance += step) {
            Vec3 point = wall.nearest(ray.at(distance));
            List<PairedWall> there = walls.pairsAt(point).map(walls::of).toList();
            if (there.contains(wall)) {
                return distance;
            }
            if (there.stream()
                    .anyMatch(other -> other.normalAt(point).angleToLine(wall.normalAt(point)) < MAX_JOINT_ANGLE)) {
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
                .filter(other -> isTube || other.normalAt(end).angleToLine(wall.normalAt(end)) < 2 * MAX_JOINT_ANGLE)
                .toList();
        double step = wall.thickness() / 2;
        return !crossed.isEmpty()
                && DoubleStream.iterate(step, distance -> distance < exit.distance(), distance -> distance + step)
                        .mapToObj(onward::at)
                        .flatMap(walls::pairsAt)
                        .allMatch(pair -> crossed.contains(walls.of(pair)));
    }

    private boolean isJoint(FacePair pair, Stretch sideEdge, FacePair ahead, Ray onward) {
        Wall wall = walls.of(pair);
        Wall next = walls.of(ahead);
        List<Arc> arcs = arcs(pair, sideEdge).toList();
        if (next.equals(wall) || arcs.isEmpty()) {
            return false;
        }
        Vec3 middle = onward.origin();
        double angle = wall.normalAt(middle).angleToLine(next.normalAt(middle));
        double step = middle.distanceTo(next.nearest(middle));
        if (angle < MAX_JOINT_ANGLE
                && step > WallGrouping.SEWING_TOLERANCE * pair.thickness()
                && stepsAtLedge(pair, arcs, ahead, onward)) {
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
                        Limit.of(
                                level && !arcs.stream().allMatch(Arc::isSmooth)
                                        ? MAX_LEVEL_JOINT_ANGLE
                                        : MAX_JOINT_ANGLE,
                                Unit.DEGREES))
                .then(() -> joints.add(new Joint(wall, next, body.edge(edge.id()), sideEdge.length())));
    }

    /**
     * Whether a wall steps into the next at a face across it. Both walls see the step, and the thinner one makes the
     * ledge. If the face is the side of a third wall, the patch of that wall joins them.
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
