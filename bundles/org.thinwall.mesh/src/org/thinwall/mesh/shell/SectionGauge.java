package org.thinwall.mesh.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.paving.Pavement;
import org.thinwall.mesh.paving.Sounding;
import org.thinwall.mesh.paving.WallGauge;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;

/** Measures the material that each element stands for, by rays along its normal. */
final class SectionGauge {
    /** A wall is plain if no ray finds it thicker or thinner than its centre foretells by more than this share. */
    private static final double EVEN = 0.06;

    /** An element that is not plain is measured at so many points along each side. */
    private static final int FINE = 4;

    /** In walls: the material beyond this distance from an element is not counted, and the step in which that is. */
    private static final double REACH = 3;

    private static final double STEP = 0.2;

    /** No element is thinner than this share of the wall that it lies in. */
    private static final double THINNEST = 0.5;

    /** A triangle of an element. */
    private record Piece(Facet facet, int tile) {}

    private final Pavement pavement;
    private final WallGauge gauge;
    private final WallGauge exact;
    private final BoxTree<Piece> pieces;

    /** The nodes at which patches meet. */
    private final Set<Integer> joints = new HashSet<>();

    SectionGauge(Pavement pavement, WallGauge gauge) {
        this.pavement = pavement;
        this.gauge = gauge;
        exact = gauge.exactly();
        List<Piece> all = new ArrayList<>();
        for (int tile = 0; tile < pavement.tiles().size(); tile++) {
            List<Vec3> corners = pavement.corners(pavement.tiles().get(tile));
            for (int i = 2; i < corners.size(); i++) {
                all.add(new Piece(new Facet(corners.get(0), corners.get(i - 1), corners.get(i)), tile));
            }
        }
        Map<Integer, Integer> patches = new HashMap<>();
        for (Pavement.Tile tile : pavement.tiles()) {
            tile.nodes().stream()
                    .filter(node -> patches.computeIfAbsent(node, unused -> tile.patch()) != tile.patch())
                    .forEach(joints::add);
        }
        pieces = new BoxTree<>(all, piece -> piece.facet.box());
    }

    Section measure(Pavement.Tile tile) {
        Vec3 normal = pavement.area(tile).unit();
        Optional<Sounding> centre = exact.sound(pavement.centre(tile), normal, tile.wall());
        if (centre.isPresent() && isPlain(tile, centre.get())) {
            return new Section(centre.get().thickness(), centre, true);
        }
        List<Vec3> points = pavement.spread(tile, FINE);
        double[] walls = points.stream()
                .flatMap(point -> gauge.sound(point, normal, tile.wall()).stream())
                .mapToDouble(Sounding::thickness)
                .sorted()
                .toArray();
        double wall = walls.length == 0 ? tile.wall() : walls[walls.length / 2];
        double meanSquare = points.stream()
                .mapToDouble(point -> column(point, normal, wall) + column(point, normal.negated(), wall))
                .map(column -> column * column)
                .average()
                .orElseThrow();
        // The mean would keep the mass, and the mean cube the bending stiffness. The mean square lies between them.
        return new Section(Math.max(THINNEST * wall, Math.sqrt(meanSquare)), centre, false);
    }

    /** For each element, the share of it that lies within another wall, as the root of a rib does. */
    double[] buriedShares(List<Section> sections, int[] candidates) {
        double[] shares = new double[sections.size()];
        for (int index : candidates) {
            Pavement.Tile tile = pavement.tiles().get(index);
            Vec3 offset = pavement.area(tile).unit().times(sections.get(index).thickness() / 4);
            shares[index] = pavement.spread(tile, FINE).stream()
                    .mapToDouble(point -> isBuried(point.plus(offset), index, sections)
                                    && isBuried(point.minus(offset), index, sections)
                            ? 1
                            : 0)
                    .average()
                    .orElseThrow();
        }
        return shares;
    }

    private boolean isBuried(Vec3 point, int own, List<Section> sections) {
        return pieces.anyNear(
                BoxTree.around(point),
                sections.get(own).thickness(),
                piece -> piece.tile != own
                        && Math.abs(point.beyond(piece.facet.corner(0), piece.facet.normal()))
                                < sections.get(piece.tile).thickness() / 2
                        && piece.facet.weight(0, point) >= 0
                        && piece.facet.weight(1, point) >= 0
                        && piece.facet.weight(2, point) >= 0);
    }

    /** At a joint, rays from up to half of an element run on into the other wall, and find none. */
    private boolean isPlain(Pavement.Tile tile, Sounding centre) {
        List<Vec3> points = pavement.spread(tile, 2);
        int blind = 0;
        for (Vec3 point : points) {
            Optional<Sounding> wall = gauge.sound(point, centre.normal(), centre.thickness());
            if (wall.isEmpty()) {
                blind++;
            } else if (Math.abs(wall.get().thickness() / centre.thicknessAt(point) - 1) >= EVEN) {
                return false;
            }
        }
        return blind == 0
                || (2 * blind <= points.size() && tile.nodes().stream().anyMatch(joints::contains));
    }

    /** How much material lies on one side of a point, up to where another element is nearer. */
    private double column(Vec3 point, Vec3 direction, double wall) {
        if (!gauge.isInside(point, direction)) {
            return 0;
        }
        double depth = gauge.depth(point, direction, REACH * wall).orElse(REACH * wall);
        for (double height = (0.5 + STEP) * wall; height < depth; height += STEP * wall) {
            Vec3 probe = point.plus(direction.times(height));
            if (pieces.nearest(probe, (1 - STEP) * height, piece -> piece.facet.distanceTo(probe))
                    .isPresent()) {
                return height - STEP * wall;
            }
        }
        return depth;
    }
}
