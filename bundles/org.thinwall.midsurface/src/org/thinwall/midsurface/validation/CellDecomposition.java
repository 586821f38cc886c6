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
 * The solid, interface and hole cells of a solid (Kulkarni et al., 2.2), and the mid-surface that they predict (3.1). A
 * solid cell is one area of a face pair. It counts its own free edges and the vertices between them, which gives
 * equation 5 for four-sided cells and also holds for others.
 */
final class CellDecomposition {
    /**
     * A side along which a solid cell touches others.
     *
     * @param rimToRim whether free edges of the cell go on from both its ends
     */
    record TouchingSide(List<Vec3> line, double thickness, boolean rimToRim) {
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
     * An end of an interface cell, which becomes a radial vertex.
     *
     * @param middle the midpoint of the interface
     * @param size the width of the interface, which is next to none where a wall goes on smoothly
     */
    private record End(Vec3 point, Vec3 middle, double size) {
        Vec3 way() {
            return middle.minus(point);
        }
    }

    /** The material in which solid cells meet, by their sides that touch it. It becomes a radial edge. */
    record InterfaceCell(List<TouchingSide> sides) {}

    /** A hole cell: a through hole, with a line through its middle. */
    record Hole(Ruling axis, Figure outline) {}

    /**
     * In degrees: sides at a smaller angle may touch one interface, and interfaces at a greater one may share a vertex.
     */
    private static final double MAX_PARALLEL_ANGLE = 30;
    /** In thicknesses: the sides at one interface lie within this of each other. */
    static final double MAX_INTERFACE_WIDTH = 2.2;

    /** In thicknesses: sides that are closer together touch each other, with no material between them. */
    private static final double FLUSH_DISTANCE = 0.1;

    /** In degrees: side edges that turn by less are one side of a cell. */
    private static final double MAX_STRAIGHT_ANGLE = 1;

    /** The middle of a hole is found to the thickness divided by this. */
    private static final double HOLE_RESOLUTION = 20;

    /** A side of a curved cell is followed in this many segments. */
    private static final int CURVED_SEGMENTS = 16;

    /** In millimetres: JTS refuses to divide a line into segments of no length. */
    private static final double MIN_SEGMENT_LENGTH = 1e-9;

    private final List<Figure> solids = new ArrayList<>();
    private final List<Hole> holes = new ArrayList<>();
    private final List<TouchingSide> touches = new ArrayList<>();
    private final List<InterfaceCell> interfaces;
    private final Set<FaceNode> caps = new HashSet<>();
    private Counts counts = Counts.NONE;

    CellDecomposition(List<FacePair> pairs) {
        for (FacePair pair : pairs) {
            for (Polygon core : pair.core()) {
                List<List<Stretch>> rings = pair.borders(core);
                solids.add(Figure.line(midLine(pair, rings.get(0))));
                counts = counts.plus(new Counts(1, 0, 0));
                rings.forEach(ring -> count(pair, ring));
                rings.subList(1, rings.size()).forEach(ring -> addIfHole(pair, ring));
            }
        }
        interfaces = clusters(
                        touches,
                        TouchingSide::middle,
                        TouchingSide::thickness,
                        (one, other) -> one.chord().angleToLine(other.chord()) < MAX_PARALLEL_ANGLE)
                .stream()
                .map(InterfaceCell::new)
                .toList();
        List<List<End>> corners = clusters(
                interfaces.stream().flatMap(CellDecomposition::ends).toList(),
                End::point,
                End::size,
                (one, other) -> one.way().angleTo(other.way()) > MAX_PARALLEL_ANGLE
                        && !one.middle().equals(other.middle()));
        counts = counts.plus(new Counts(0, interfaces.size(), corners.size()));
    }

    Counts predicted() {
        return counts;
    }

    List<Hole> holes() {
        return holes;
    }

    List<InterfaceCell> interfaces() {
        return interfaces;
    }

    /** Returns the capping faces: those of the solid that link both sides of a cell. */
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

    private static Stream<End> ends(InterfaceCell cell) {
        List<TouchingSide> sides = cell.sides();
        TouchingSide first = sides.get(0);
        boolean flush = sides.stream()
                .allMatch(side -> side.middle().distanceTo(first.middle()) < FLUSH_DISTANCE * first.thickness());
        return first.ends().map(end -> new End(end, first.middle(), (flush ? FLUSH_DISTANCE : 1) * first.thickness()));
    }

    /** An inner loop is a through hole if capping faces bound it all round. */
    private void addIfHole(FacePair pair, List<Stretch> ring) {
        if (ring.stream().allMatch(sideEdge -> pair.wallAt(sideEdge).isPresent())) {
            Coordinate centre = Extents.innermost(Polygons.within(uvPoints(ring)), pair.thickness() / HOLE_RESOLUTION);
            holes.add(new Hole(pair.slab().through(centre), Figure.line(midLine(pair, ring))));
        }
    }

    /** Counts the free edges and vertices along one loop of a solid cell, and collects its touching sides. */
    private void count(FacePair pair, List<Stretch> border) {
        List<Stretch> ring = new ArrayList<>(border);
        IntPredicate starts = i -> !isOneSide(pair, ring.get(Math.floorMod(i - 1, ring.size())), ring.get(i));
        int[] firsts = IntStream.range(0, ring.size()).filter(starts).toArray();
        if (firsts.length == 0) {
            firsts = new int[] {0};
        }
        for (int side = 0; side < firsts.length; side++) {
            int next = side + 1 < firsts.length ? firsts[side + 1] : firsts[0] + ring.size();
            List<Stretch> sideEdges = IntStream.range(firsts[side], next)
                    .mapToObj(i -> ring.get(i % ring.size()))
                    .toList();
            if (pair.wallAt(sideEdges.get(0)).isPresent()) {
                sideEdges.forEach(sideEdge -> pair.wallAt(sideEdge).ifPresent(caps::add));
                counts = counts.plus(new Counts(
                        0, 1, pair.wallAt(ring.get(next % ring.size())).isPresent() ? 1 : 0));
            } else if (!sideEdges.get(0).isOpen()) {
                boolean rimToRim = IntStream.of(firsts[side] - 1, next)
                        .allMatch(i -> pair.wallAt(ring.get(Math.floorMod(i, ring.size())))
                                .isPresent());
                touches.add(new TouchingSide(midLine(pair, sideEdges), pair.thickness(), rimToRim));
            }
        }
    }

    private static boolean isOneSide(FacePair pair, Stretch before, Stretch after) {
        Optional<List<FaceNode>> cappingFace = pair.wallAt(before).map(FaceNode::group);
        return cappingFace.equals(pair.wallAt(after).map(FaceNode::group))
                && (cappingFace.isPresent()
                        || (before.isOpen() == after.isOpen()
                                && Math.toDegrees(Math.abs(before.outward(0.5).angleTo(after.outward(0.5))))
                                        < MAX_STRAIGHT_ANGLE));
    }

    private static List<Coordinate> uvPoints(List<Stretch> sideEdges) {
        return sideEdges.stream()
                .flatMap(sideEdge -> sideEdge.places().stream())
                .toList();
    }

    private static List<Vec3> midLine(FacePair pair, List<Stretch> sideEdges) {
        Geometry line = Polygons.line(uvPoints(sideEdges));
        return Stream.of((pair.slab().chart().isPlane()
                                ? line
                                : Polygons.dense(line, line.getLength() / CURVED_SEGMENTS + MIN_SEGMENT_LENGTH))
                        .getCoordinates())
                .map(uv -> pair.slab().through(uv).middle())
                .toList();
    }

    /**
     * Clusters items by position. Each joins only its nearest matches, so that the sides of a narrow bend stay apart.
     */
    private static <T> List<List<T>> clusters(
            List<T> all, Function<T, Vec3> position, ToDoubleFunction<T> size, BiPredicate<T, T> fit) {
        SpaceIndex<Integer> index = new SpaceIndex<>();
        List<Vec3> positions = all.stream().map(position).toList();
        List<Integer> numbers = IntStream.range(0, all.size()).boxed().toList();
        numbers.forEach(i -> index.add(i, new Box(positions.get(i), positions.get(i))));
        Merger<Integer> merger = new Merger<>(numbers);
        for (int i : numbers) {
            double thickness = size.applyAsDouble(all.get(i));
            List<Integer> near = index.near(positions.get(i), MAX_INTERFACE_WIDTH * thickness).stream()
                    .filter(other -> other != i && fit.test(all.get(i), all.get(other)))
                    .toList();
            double least = near.stream()
                    .mapToDouble(other -> positions.get(i).distanceTo(positions.get(other)))
                    .min()
                    .orElse(0);
            for (int other : near) {
                if (positions.get(i).distanceTo(positions.get(other)) <= 2 * least + FLUSH_DISTANCE * thickness) {
                    merger.join(i, other);
                }
            }
        }
        return merger.sets().stream()
                .map(set -> set.stream().map(all::get).toList())
                .toList();
    }
}
