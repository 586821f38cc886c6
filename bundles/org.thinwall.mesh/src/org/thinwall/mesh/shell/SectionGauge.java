package org.thinwall.mesh.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.paving.PavedSurface;
import org.thinwall.mesh.paving.WallGauge;
import org.thinwall.mesh.paving.WallSample;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;

/** Measures the material that each element stands for, by rays along its normal. */
final class SectionGauge {
    /** A wall is plain if no ray finds it thicker or thinner than its centre foretells by more than this share. */
    private static final double PLAIN_WALL_TOLERANCE = 0.06;

    /** An element that is not plain is measured at so many points along each side. */
    private static final int SAMPLES_PER_SIDE = 4;

    /** In walls: the material beyond this distance from an element is not counted, and the step in which that is. */
    private static final double COLUMN_REACH = 3;

    private static final double COLUMN_STEP = 0.2;

    /** No element is thinner than this share of the wall that it lies in. */
    private static final double MIN_THICKNESS_RATIO = 0.5;

    /** A triangle of an element. */
    private record Piece(Facet facet, int element) {}

    private final PavedSurface paved;
    private final WallGauge gauge;
    private final WallGauge exact;
    private final BoxTree<Piece> pieces;

    /** The nodes at which patches meet. */
    private final Set<Integer> joints = new HashSet<>();

    SectionGauge(PavedSurface paved, WallGauge gauge) {
        this.paved = paved;
        this.gauge = gauge;
        exact = gauge.exactly();
        List<Piece> all = new ArrayList<>();
        for (int element = 0; element < paved.elements().size(); element++) {
            List<Vec3> corners = paved.corners(paved.elements().get(element));
            for (int i = 2; i < corners.size(); i++) {
                all.add(new Piece(new Facet(corners.get(0), corners.get(i - 1), corners.get(i)), element));
            }
        }
        Map<Integer, Integer> patches = new HashMap<>();
        for (PavedSurface.Shell element : paved.elements()) {
            element.nodes().stream()
                    .filter(node -> patches.computeIfAbsent(node, unused -> element.patch()) != element.patch())
                    .forEach(joints::add);
        }
        pieces = new BoxTree<>(all, piece -> piece.facet.box());
    }

    ShellSection measure(PavedSurface.Shell element) {
        Vec3 normal = paved.area(element).unit();
        Optional<WallSample> centre = exact.wallAt(paved.centre(element), normal, element.wall());
        if (centre.isPresent() && isPlain(element, centre.get())) {
            return new ShellSection(centre.get().thickness(), centre, true);
        }
        List<Vec3> points = paved.spread(element, SAMPLES_PER_SIDE);
        double[] walls = points.stream()
                .flatMap(point -> gauge.wallAt(point, normal, element.wall()).stream())
                .mapToDouble(WallSample::thickness)
                .sorted()
                .toArray();
        double wall = walls.length == 0 ? element.wall() : walls[walls.length / 2];
        double meanSquare = points.stream()
                .mapToDouble(point -> column(point, normal, wall) + column(point, normal.negated(), wall))
                .map(column -> column * column)
                .average()
                .orElseThrow();
        // The mean would keep the mass, and the mean cube the bending stiffness. The mean square lies between them.
        return new ShellSection(Math.max(MIN_THICKNESS_RATIO * wall, Math.sqrt(meanSquare)), centre, false);
    }

    /** For each element, the share of it that lies within another wall, as the root of a rib does. */
    double[] buriedShares(List<ShellSection> sections, int[] candidates) {
        double[] shares = new double[sections.size()];
        for (int index : candidates) {
            PavedSurface.Shell element = paved.elements().get(index);
            Vec3 offset = paved.area(element).unit().times(sections.get(index).thickness() / 4);
            shares[index] = paved.spread(element, SAMPLES_PER_SIDE).stream()
                    .mapToDouble(point -> isBuried(point.plus(offset), index, sections)
                                    && isBuried(point.minus(offset), index, sections)
                            ? 1
                            : 0)
                    .average()
                    .orElseThrow();
        }
        return shares;
    }

    private boolean isBuried(Vec3 point, int own, List<ShellSection> sections) {
        return pieces.anyNear(
                BoxTree.around(point),
                sections.get(own).thickness(),
                piece -> piece.element != own
                        && Math.abs(point.beyond(piece.facet.corner(0), piece.facet.normal()))
                                < sections.get(piece.element).thickness() / 2
                        && piece.facet.weight(0, point) >= 0
                        && piece.facet.weight(1, point) >= 0
                        && piece.facet.weight(2, point) >= 0);
    }

    /** At a joint, rays from up to half of an element run on into the other wall, and find none. */
    private boolean isPlain(PavedSurface.Shell element, WallSample centre) {
        List<Vec3> points = paved.spread(element, 2);
        int blind = 0;
        for (Vec3 point : points) {
            Optional<WallSample> wall = gauge.wallAt(point, centre.normal(), centre.thickness());
            if (wall.isEmpty()) {
                blind++;
            } else if (Math.abs(wall.get().thickness() / centre.thicknessAt(point) - 1) >= PLAIN_WALL_TOLERANCE) {
                return false;
            }
        }
        return blind == 0
                || (2 * blind <= points.size() && element.nodes().stream().anyMatch(joints::contains));
    }

    /** How much material lies on one side of a point, up to where another element is nearer. */
    private double column(Vec3 point, Vec3 direction, double wall) {
        if (!gauge.isInside(point, direction)) {
            return 0;
        }
        double depth = gauge.depth(point, direction, COLUMN_REACH * wall).orElse(COLUMN_REACH * wall);
        for (double height = (0.5 + COLUMN_STEP) * wall; height < depth; height += COLUMN_STEP * wall) {
            Vec3 probe = point.plus(direction.times(height));
            if (pieces.nearest(probe, (1 - COLUMN_STEP) * height, piece -> piece.facet.distanceTo(probe))
                    .isPresent()) {
                return height - COLUMN_STEP * wall;
            }
        }
        return depth;
    }
}
