package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Side;
import org.thinwall.model.brep.Solid;
import org.thinwall.trace.Check;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/**
 * Takes lettering and tiny holes out of the tessellation. Such a detail hangs on inner loops alone, so its faces are
 * left out and each loop is capped, with no change to any other face.
 */
final class InnerDetails {
    private static final Rule IS_TINY_HOLE = Rule.ours(
            "mesh.simplify.hole",
            "A hole or a pin is suppressed if it is narrower than the least hole size at each opening, and "
                    + "on average.");
    private static final Rule IS_LETTER = Rule.ours(
            "mesh.simplify.lettering",
            "A small raised or engraved detail on one face is suppressed if it is shallow, as lettering is. "
                    + "A named face that is flush stays, since it outlines a load or a support.");

    /** A letter or a hole has no more faces than this. */
    private static final int MAX_FACES = 150;
    /** A mark that is wider than this many times the depth of lettering is a pocket, and changes the stiffness. */
    private static final double WIDEST_LETTER = 30;

    /** In millimetres: a mark of less depth is only an outline on its face. */
    private static final double MIN_MARK_DEPTH = 1e-3;

    /** A loop of a face. */
    private record Loop(Chart face, List<Side> sides, boolean isInner) {}

    /** Some faces, and the inner loops of other faces that they hang on. */
    private record Detail(Set<Chart> faces, Set<Loop> mouths) {}

    private final Solid solid;
    private final List<FaceMesh> meshes;
    private final Map<Integer, List<Loop>> loopsOfEdge = new HashMap<>();
    private final List<Loop> innerLoops = new ArrayList<>();
    private final Set<Integer> removed = new TreeSet<>();

    /** Takes the meshes of the faces, which it changes. */
    InnerDetails(Solid solid, Body body, List<FaceMesh> meshes) {
        this.solid = solid;
        this.meshes = meshes;
        for (Chart face : body.faces()) {
            for (int i = 0; i < face.loops().size(); i++) {
                Loop loop = new Loop(face, face.loops().get(i), i > 0);
                loop.sides.forEach(side -> loopsOfEdge
                        .computeIfAbsent(side.edge(), unused -> new ArrayList<>())
                        .add(loop));
                innerLoops.addAll(loop.isInner ? List.of(loop) : List.of());
            }
        }
        // Edge 0 stands for the poles, which join no faces.
        loopsOfEdge.remove(0);
        innerLoops.sort(Comparator.comparingDouble(loop -> -width(loop)));
    }

    /** Returns the ids of the faces that were left out. */
    Set<Integer> suppress(DetailLimits limits, Recorder trace) {
        for (Loop loop : innerLoops) {
            if (!removed.contains(loop.face.id())
                    && width(loop)
                            < Math.max(
                                    limits.hole().value(),
                                    WIDEST_LETTER * limits.lettering().value())) {
                detailOn(loop)
                        .filter(detail -> detail.faces.stream()
                                .noneMatch(face -> removed.contains(face.id())
                                        || limits.keptFaces().contains(face.id())))
                        .ifPresent(detail -> judge(detail, limits, trace));
            }
        }
        return removed;
    }

    /** Spreads over the faces beyond a loop, and stops where it would enter a face through an inner loop. */
    private Optional<Detail> detailOn(Loop start) {
        Detail detail = new Detail(new LinkedHashSet<>(), new LinkedHashSet<>());
        List<Side> open = new ArrayList<>(start.sides);
        for (int i = 0; i < open.size() && detail.faces.size() <= MAX_FACES; i++) {
            for (Loop beyond : loopsOfEdge.getOrDefault(open.get(i).edge(), List.of())) {
                if (beyond.isInner && !detail.faces.contains(beyond.face)) {
                    open.addAll(detail.mouths.add(beyond) ? beyond.sides : List.of());
                } else if (detail.faces.add(beyond.face)) {
                    beyond.face.sides().forEach(open::add);
                }
            }
        }
        return Optional.of(detail)
                .filter(found -> !found.faces.isEmpty()
                        && found.faces.size() <= MAX_FACES
                        && found.mouths.stream().noneMatch(mouth -> found.faces.contains(mouth.face)));
    }

    private void judge(Detail detail, DetailLimits limits, Recorder trace) {
        List<Subject> faces =
                detail.faces.stream().map(face -> Subject.face(face.id())).toList();
        List<Vec3> points = detail.faces.stream()
                .flatMap(face -> Vec3.all(solid.getFaces().get(face.id() - 1).getPoints()).stream())
                .toList();
        double mouth = detail.mouths.stream().mapToDouble(this::width).max().orElse(0);
        double area = detail.faces.stream()
                .mapToDouble(face -> solid.getFaces().get(face.id() - 1).getArea())
                .sum();
        Check check;
        if (mouth < limits.hole().value()) {
            // A bore has about this area. Anything with more widens behind its mouth.
            check = trace.check(IS_TINY_HOLE, faces)
                    .below("widest opening", mouth, limits.hole())
                    .below("mean perimeter", area / width(points), limits.hole().times(Math.PI));
        } else if (detail.mouths.size() == 1) {
            Chart host = detail.mouths.iterator().next().face;
            Limit widest = limits.lettering().times(WIDEST_LETTER);
            double depth = depth(points, host, limits.lettering().value());
            check = trace.check(IS_LETTER, faces)
                    .below("width", width(points), widest)
                    .below("depth or height", depth, limits.lettering());
            if (faces.stream().anyMatch(face -> limits.outlinedFaces().contains(face.id()))) {
                check.above("depth or height of a named face", depth, Limit.length(MIN_MARK_DEPTH));
            }
        } else {
            return;
        }
        detail.mouths.forEach(loop -> check.drawing(Figure.loop(points(loop))));
        check.then(() -> remove(detail));
    }

    /** Stops measuring at a limit. */
    private static double depth(List<Vec3> points, Chart host, double limit) {
        double depth = 0;
        for (int i = 0; i < points.size() && depth < limit; i++) {
            depth = Math.max(depth, Math.abs(host.height(points.get(i), host.flatten(points.get(i)))));
        }
        return depth;
    }

    /** A detail stays if one of its loops cannot be capped. */
    private void remove(Detail detail) {
        List<FaceMesh> caps = detail.mouths.stream()
                .flatMap(mouth -> FaceMesh.within(List.of(mouth.sides), solid, mouth.face).stream())
                .toList();
        if (caps.size() == detail.mouths.size()) {
            caps.forEach(cap -> meshes.set(
                    cap.face().getId() - 1, meshes.get(cap.face().getId() - 1).plus(cap)));
            for (Chart face : detail.faces) {
                meshes.set(face.id() - 1, FaceMesh.empty(solid.getFaces().get(face.id() - 1)));
                removed.add(face.id());
            }
        }
    }

    private List<Vec3> points(Loop loop) {
        return loop.sides.stream()
                .flatMap(side -> FaceMesh.pointsAlong(side, solid).stream())
                .toList();
    }

    private double width(Loop loop) {
        return width(points(loop));
    }

    /** About the greatest distance between two of some points. */
    private static double width(List<Vec3> points) {
        Vec3 centre = Vec3.mean(points);
        Vec3 end = points.stream()
                .max(Comparator.comparingDouble(centre::distanceTo))
                .orElse(centre);
        return points.stream().mapToDouble(end::distanceTo).max().orElse(0);
    }
}
