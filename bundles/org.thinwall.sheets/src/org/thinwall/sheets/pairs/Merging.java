package org.thinwall.sheets.pairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Polygons;

/** Merges two outlines where they nearly coincide, so that no sliver lies between them (Sun et al., 2.2.3). */
public final class Merging {
    /** A proposed merge of one point: onto a point of the other outline, or else onto one of its lines. */
    public record Move(boolean toPoint, Coordinate from, Coordinate to) {
        public double distance() {
            return from.distance(to);
        }
    }

    /** Both outlines after merging. */
    public record Merged(Outline first, Outline second) {
        /** Whether no outline crosses itself. */
        public boolean isValid() {
            return first.geometry().isValid() && second.geometry().isValid();
        }
    }

    /** In millimetres: points this close already coincide, and are merged without asking the caller. */
    static final double COINCIDENCE_TOLERANCE = 1e-4;
    /** Only lines within about 25° of one direction merge, so that a narrow slot is not closed. */
    private static final double MIN_DIRECTION_COSINE = 0.9;

    /** One area of an outline while it is merged: its outer ring, and then its holes. */
    private record LinkedArea(List<List<Corner>> rings) {}

    /** A point of side 2, and a point of side 1 that it may merge with. */
    private record PointMatch(Corner moving, Corner fixed) {
        double distance() {
            return moving.uv.distance(fixed.uv);
        }
    }

    private final double reach;
    private final Predicate<Move> judge;

    private Merging(double reach, Predicate<Move> judge) {
        this.reach = reach;
        this.judge = judge;
    }

    /**
     * Merges side 2 into side 1, which keeps its shape and only gains points.
     *
     * @param reach the length of the longest move that is proposed
     * @param judge accepts or refuses each move
     */
    public static Merged of(Outline first, Outline second, double reach, Predicate<Move> judge) {
        Merging merging = new Merging(Math.max(reach, COINCIDENCE_TOLERANCE), judge);
        List<LinkedArea> one = corners(first);
        List<LinkedArea> two = corners(second);
        merging.pointToPoint(all(two), all(one));
        merging.pointToLine(all(two), all(one), true);
        merging.pointToLine(all(one), all(two), false);
        return new Merged(outline(one), outline(two));
    }

    /** Merges close vertices, the closest first, and each at most once. */
    private void pointToPoint(List<Corner> moving, List<Corner> fixed) {
        STRtree index = index(fixed);
        List<PointMatch> matches = moving.stream()
                .flatMap(corner -> near(index, corner)
                        .filter(other -> corner.uv.distance(other.uv)
                                        <= (corner.isVertex() && other.isVertex() ? reach : COINCIDENCE_TOLERANCE)
                                && corner.runsLike(other))
                        .map(other -> new PointMatch(corner, other)))
                .sorted(Comparator.comparingDouble(PointMatch::distance))
                .toList();
        for (PointMatch match : matches) {
            Corner corner = match.moving();
            Corner other = match.fixed();
            if (!corner.merged && !other.merged && accepts(new Move(true, corner.uv, other.uv))) {
                corner.uv = other.uv;
                corner.merged = true;
                other.merged = true;
            }
        }
    }

    /** Merges points into lines. If the points may not move, as those of side 1, the line is bent to the point. */
    private void pointToLine(List<Corner> points, List<Corner> lines, boolean pointMoves) {
        STRtree index = index(lines);
        for (Corner corner : points) {
            Optional<Corner> nearest = corner.merged ? Optional.empty() : nearestLine(index, corner);
            if (nearest.isPresent()) {
                mergeIntoLine(corner, nearest.get(), pointMoves);
            }
        }
    }

    /** Returns the corner at which the nearest line starts that runs along a point's own outline. */
    private Optional<Corner> nearestLine(STRtree index, Corner corner) {
        return near(index, corner)
                .filter(line -> corner.runsAlong(line.tangent) && line.line().distance(corner.uv) <= reach)
                .min(Comparator.comparingDouble(line -> line.line().distance(corner.uv)));
    }

    private void mergeIntoLine(Corner corner, Corner line, boolean pointMoves) {
        Coordinate foot = line.line().closestPoint(corner.uv);
        boolean within = !foot.equals2D(line.uv) && !foot.equals2D(line.next.uv);
        if (pointMoves
                ? accepts(new Move(false, corner.uv, foot))
                : within && accepts(new Move(false, foot, corner.uv))) {
            corner.uv = pointMoves ? foot : corner.uv;
            corner.merged = true;
            line.insertedPoints.add(corner.uv);
        }
    }

    private boolean accepts(Move move) {
        return move.distance() <= COINCIDENCE_TOLERANCE || judge.test(move);
    }

    private Stream<Corner> near(STRtree index, Corner corner) {
        Envelope around = new Envelope(corner.uv);
        around.expandBy(reach);
        List<?> found = index.query(around);
        return found.stream().map(Corner.class::cast);
    }

    private static STRtree index(List<Corner> corners) {
        STRtree index = new STRtree();
        corners.forEach(corner -> index.insert(new Envelope(corner.uv, corner.next.uv), corner));
        return index;
    }

    private static List<LinkedArea> corners(Outline outline) {
        return outline.areas().stream()
                .map(rings -> new LinkedArea(rings.stream().map(Merging::linked).toList()))
                .toList();
    }

    private static List<Corner> linked(List<Outline.Node> ring) {
        List<Corner> corners = ring.stream().map(Corner::new).toList();
        for (int i = 0; i < corners.size(); i++) {
            Corner corner = corners.get(i);
            corner.next = corners.get((i + 1) % corners.size());
            corner.next.previous = corner;
            corner.tangent = Polygons.direction(corner.line());
        }
        return corners;
    }

    private static List<Corner> all(List<LinkedArea> areas) {
        return areas.stream()
                .flatMap(area -> area.rings().stream())
                .flatMap(List::stream)
                .toList();
    }

    private static Outline outline(List<LinkedArea> areas) {
        return new Outline(areas.stream()
                .map(area -> area.rings().stream()
                        .map(ring -> ring.stream().flatMap(Corner::nodes).toList())
                        .toList())
                .toList());
    }

    /** A point of an outline, with the line that starts there. */
    private static final class Corner {
        private final int edge;
        private final List<Coordinate> insertedPoints = new ArrayList<>();
        private Coordinate uv;
        private Vector2D tangent = new Vector2D();
        private Corner previous = this;
        private Corner next = this;
        private boolean merged;

        Corner(Outline.Node node) {
            uv = node.place();
            edge = node.edge();
        }

        LineSegment line() {
            return new LineSegment(uv, next.uv);
        }

        boolean isVertex() {
            return edge != previous.edge;
        }

        boolean runsAlong(Vector2D direction) {
            return Math.max(tangent.dot(direction), previous.tangent.dot(direction)) > MIN_DIRECTION_COSINE;
        }

        boolean runsLike(Corner other) {
            return Math.max(tangent.dot(other.tangent), previous.tangent.dot(other.previous.tangent))
                    > MIN_DIRECTION_COSINE;
        }

        Stream<Outline.Node> nodes() {
            return Stream.concat(
                            Stream.of(uv),
                            insertedPoints.stream().sorted(Comparator.comparingDouble(line()::projectionFactor)))
                    .distinct()
                    .filter(point -> !point.equals2D(next.uv))
                    .map(point -> new Outline.Node(point, edge));
        }
    }
}
