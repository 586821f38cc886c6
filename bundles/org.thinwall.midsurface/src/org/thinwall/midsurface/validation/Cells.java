package org.thinwall.midsurface.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.Stretch;
import org.thinwall.trace.Figure;

/**
 * The solid, interface and hole cells of a solid, and the mid-surface that they predict (Kulkarni et al., 3.1). A solid
 * cell is the core of a face pair, and counts its own free edges and the corners between them.
 */
final class Cells {
    /**
     * A side along which a solid cell touches others.
     *
     * @param rimToRim whether free edges of the cell go on from both its ends
     */
    record Touch(List<Vec3> line, double thickness, boolean rimToRim) {
        Stream<Vec3> ends() {
            return Stream.of(line.get(0), line.get(line.size() - 1));
        }

        Vec3 middle() {
            return new Polyline(line).at(new Polyline(line).length() / 2);
        }

        Vec3 chord() {
            return line.get(line.size() - 1).minus(line.get(0));
        }
    }

    /**
     * An end of an interface.
     *
     * @param middle that of the interface
     * @param size its width, which is next to none where a wall goes on smoothly
     */
    private record End(Vec3 point, Vec3 middle, double size) {
        Vec3 way() {
            return middle.minus(point);
        }
    }

    /** A through hole, by a line through its middle. */
    record Hole(Ruling axis, Figure outline) {}

    /** In degrees: a touching side ends where it turns by more. */
    private static final double CORNER = 30;
    /** The sides at one interface lie within this many thicknesses. */
    static final double NEAR = 2.2;

    /** A share of the thickness: sides closer together than this touch each other, with no cell between them. */
    private static final double FLUSH = 0.1;

    private final List<Figure> solids = new ArrayList<>();
    private final List<Hole> holes = new ArrayList<>();
    private final List<Touch> touches = new ArrayList<>();
    private final List<List<Touch>> interfaces;
    private final Set<FaceNode> caps = new HashSet<>();
    private Counts counts = Counts.NONE;

    Cells(List<FacePair> pairs) {
        for (FacePair pair : pairs) {
            for (Polygon core : pair.core()) {
                List<List<Stretch>> rings = pair.borders(core);
                solids.add(Figure.line(middle(pair, rings.get(0))));
                counts = counts.plus(new Counts(1, 0, 0));
                rings.forEach(ring -> count(pair, ring));
                rings.stream()
                        .skip(1)
                        .filter(ring -> ring.stream()
                                .allMatch(stretch -> pair.wallAt(stretch).isPresent()))
                        .forEach(ring -> holes.add(new Hole(
                                pair.slab()
                                        .through(Extents.innermost(
                                                Polygons.within(places(ring)), pair.thickness() / 20)),
                                Figure.line(middle(pair, ring)))));
            }
        }
        interfaces = clusters(
                touches,
                Touch::middle,
                Touch::thickness,
                (one, other) -> one.chord().angleToLine(other.chord()) < CORNER);
        List<List<End>> corners = clusters(
                interfaces.stream().flatMap(Cells::ends).toList(),
                End::point,
                End::size,
                (one, other) ->
                        one.way().angleTo(other.way()) > CORNER && !one.middle().equals(other.middle()));
        counts = counts.plus(new Counts(0, interfaces.size(), corners.size()));
    }

    Counts predicted() {
        return counts;
    }

    List<Hole> holes() {
        return holes;
    }

    /** For each interface cell, the sides that touch it. */
    List<List<Touch>> interfaces() {
        return interfaces;
    }

    /** The faces of the solid that link both sides of a cell. */
    Set<FaceNode> caps() {
        return caps;
    }

    List<Term> terms() {
        return List.of(
                new Term("sCell", "solid cells", solids.size(), solids),
                new Term(
                        "iCell",
                        "interface cells",
                        interfaces.size(),
                        touches.stream().map(touch -> Figure.line(touch.line())).toList()),
                new Term(
                        "sCell_h",
                        "hole cells",
                        holes.size(),
                        holes.stream().map(Hole::outline).toList()));
    }

    private static Stream<End> ends(List<Touch> sides) {
        Touch first = sides.get(0);
        boolean flush =
                sides.stream().allMatch(side -> side.middle().distanceTo(first.middle()) < FLUSH * first.thickness());
        return first.ends().map(end -> new End(end, first.middle(), (flush ? FLUSH : 1) * first.thickness()));
    }

    private void count(FacePair pair, List<Stretch> border) {
        List<Stretch> ring = new ArrayList<>(border);
        IntPredicate starts = i -> !isOneSide(pair, ring.get(Math.floorMod(i - 1, ring.size())), ring.get(i));
        int[] firsts = IntStream.range(0, ring.size()).filter(starts).toArray();
        if (firsts.length == 0) {
            firsts = new int[] {0};
        }
        for (int side = 0; side < firsts.length; side++) {
            int next = side + 1 < firsts.length ? firsts[side + 1] : firsts[0] + ring.size();
            List<Stretch> stretches = IntStream.range(firsts[side], next)
                    .mapToObj(i -> ring.get(i % ring.size()))
                    .toList();
            if (pair.wallAt(stretches.get(0)).isPresent()) {
                stretches.forEach(stretch -> pair.wallAt(stretch).ifPresent(caps::add));
                counts = counts.plus(new Counts(
                        0, 1, pair.wallAt(ring.get(next % ring.size())).isPresent() ? 1 : 0));
            } else if (!stretches.get(0).isOpen()) {
                boolean rimToRim = IntStream.of(firsts[side] - 1, next)
                        .allMatch(i -> pair.wallAt(ring.get(Math.floorMod(i, ring.size())))
                                .isPresent());
                touches.add(new Touch(middle(pair, stretches), pair.thickness(), rimToRim));
            }
        }
    }

    private static boolean isOneSide(FacePair pair, Stretch before, Stretch after) {
        Optional<List<FaceNode>> wall = pair.wallAt(before).map(FaceNode::group);
        return wall.equals(pair.wallAt(after).map(FaceNode::group))
                && (wall.isPresent()
                        || (before.isOpen() == after.isOpen()
                                && Math.toDegrees(Math.abs(before.outward(0.5).angleTo(after.outward(0.5)))) < 1));
    }

    private static List<Coordinate> places(List<Stretch> stretches) {
        return stretches.stream().flatMap(stretch -> stretch.places().stream()).toList();
    }

    private static List<Vec3> middle(FacePair pair, List<Stretch> stretches) {
        Geometry line = Polygons.line(places(stretches));
        return Stream.of((pair.slab().chart().isPlane() ? line : Polygons.dense(line, line.getLength() / 16 + 1e-9))
                        .getCoordinates())
                .map(place -> pair.slab().through(place).middle())
                .toList();
    }

    /** Each joins its nearest fellows, so that the two sides of a narrow bend stay apart. */
    private static <T> List<List<T>> clusters(
            List<T> all, Function<T, Vec3> place, ToDoubleFunction<T> size, BiPredicate<T, T> fit) {
        SpaceIndex<Integer> index = new SpaceIndex<>();
        List<Vec3> places = all.stream().map(place).toList();
        List<Integer> numbers = IntStream.range(0, all.size()).boxed().toList();
        numbers.forEach(i -> index.add(i, new Box(places.get(i), places.get(i))));
        Merger<Integer> merger = new Merger<>(numbers);
        for (int i : numbers) {
            double thickness = size.applyAsDouble(all.get(i));
            List<Integer> near = index.near(places.get(i), NEAR * thickness).stream()
                    .filter(other -> other != i && fit.test(all.get(i), all.get(other)))
                    .toList();
            double least = near.stream()
                    .mapToDouble(other -> places.get(i).distanceTo(places.get(other)))
                    .min()
                    .orElse(0);
            near.stream()
                    .filter(other -> places.get(i).distanceTo(places.get(other)) <= 2 * least + 0.1 * thickness)
                    .forEach(other -> merger.join(i, other));
        }
        return merger.sets().stream()
                .map(set -> set.stream().map(all::get).toList())
                .toList();
    }
}
