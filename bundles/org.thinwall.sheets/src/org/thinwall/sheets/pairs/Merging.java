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

/** Makes two outlines coincide where they nearly do, so that no sliver lies between them (Sun et al., 2.2.3). */
public final class Merging {
    /** A point, and where merging would take it. */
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

    /** In millimetres: what is this close coincides already, and is merged unasked. */
    static final double SAME = 1e-4;
    /** Only lines that run the same way are merged: the cosine of their angle is above this. */
    private static final double ALONG = 0.9;

    private final double reach;
    private final Predicate<Move> judge;

    private Merging(double reach, Predicate<Move> judge) {
        this.reach = reach;
        this.judge = judge;
    }

    /** Puts each move of at most some reach to a judge. Side 1 keeps its shape, and only gains points. */
    public static Merged of(Outline first, Outline second, double reach, Predicate<Move> judge) {
        Merging merging = new Merging(Math.max(reach, SAME), judge);
        List<List<List<Corner>>> one = corners(first);
        List<List<List<Corner>>> two = corners(second);
        merging.pointToPoint(all(two), all(one));
        merging.pointToLine(all(two), all(one), true);
        merging.pointToLine(all(one), all(two), false);
        return new Merged(outline(one), outline(two));
    }

    private void pointToPoint(List<Corner> moving, List<Corner> fixed) {
        STRtree index = index(fixed);
        List<List<Corner>> couples = moving.stream()
                .flatMap(corner -> near(index, corner)
                        .filter(other -> corner.place.distance(other.place)
                                        <= (corner.isVertex() && other.isVertex() ? reach : SAME)
                                && corner.runsLike(other))
                        .map(other -> List.of(corner, other)))
                .sorted(Comparator.comparingDouble(couple -> couple.get(0).place.distance(couple.get(1).place)))
                .toList();
        for (List<Corner> couple : couples) {
            Corner corner = couple.get(0);
            Corner other = couple.get(1);
            if (!corner.merged && !other.merged && accepts(new Move(true, corner.place, other.place))) {
                corner.place = other.place;
                corner.merged = true;
                other.merged = true;
            }
        }
    }

    /** Either a point goes to the line, or the line is bent to the point. */
    private void pointToLine(List<Corner> points, List<Corner> lines, boolean pointMoves) {
        STRtree index = index(lines);
        for (Corner corner : points) {
            Optional<Corner> nearest = corner.merged
                    ? Optional.empty()
                    : near(index, corner)
                            .filter(line ->
                                    corner.runsAlong(line.way) && line.line().distance(corner.place) <= reach)
                            .min(Comparator.comparingDouble(line -> line.line().distance(corner.place)));
            nearest.ifPresent(line -> {
                Coordinate foot = line.line().closestPoint(corner.place);
                boolean within = !foot.equals2D(line.place) && !foot.equals2D(line.next.place);
                if (pointMoves
                        ? accepts(new Move(false, corner.place, foot))
                        : within && accepts(new Move(false, foot, corner.place))) {
                    corner.place = pointMoves ? foot : corner.place;
                    corner.merged = true;
                    line.gained.add(corner.place);
                }
            });
        }
    }

    private boolean accepts(Move move) {
        return move.distance() <= SAME || judge.test(move);
    }

    private Stream<Corner> near(STRtree index, Corner corner) {
        Envelope around = new Envelope(corner.place);
        around.expandBy(reach);
        List<?> found = index.query(around);
        return found.stream().map(Corner.class::cast);
    }

    private static STRtree index(List<Corner> corners) {
        STRtree index = new STRtree();
        corners.forEach(corner -> index.insert(new Envelope(corner.place, corner.next.place), corner));
        return index;
    }

    private static List<List<List<Corner>>> corners(Outline outline) {
        return outline.areas().stream()
                .map(rings -> rings.stream().map(Merging::linked).toList())
                .toList();
    }

    private static List<Corner> linked(List<Outline.Node> ring) {
        List<Corner> corners = ring.stream().map(Corner::new).toList();
        for (int i = 0; i < corners.size(); i++) {
            Corner corner = corners.get(i);
            corner.next = corners.get((i + 1) % corners.size());
            corner.next.previous = corner;
            corner.way = Polygons.direction(corner.line());
        }
        return corners;
    }

    private static List<Corner> all(List<List<List<Corner>>> areas) {
        return areas.stream().flatMap(List::stream).flatMap(List::stream).toList();
    }

    private static Outline outline(List<List<List<Corner>>> areas) {
        return new Outline(areas.stream()
                .map(rings -> rings.stream()
                        .map(ring -> ring.stream().flatMap(Corner::nodes).toList())
                        .toList())
                .toList());
    }

    /** A point of an outline, with the line that starts there. */
    private static final class Corner {
        private final int edge;
        private final List<Coordinate> gained = new ArrayList<>();
        private Coordinate place;
        private Vector2D way = new Vector2D();
        private Corner previous = this;
        private Corner next = this;
        private boolean merged;

        Corner(Outline.Node node) {
            place = node.place();
            edge = node.edge();
        }

        LineSegment line() {
            return new LineSegment(place, next.place);
        }

        boolean isVertex() {
            return edge != previous.edge;
        }

        boolean runsAlong(Vector2D direction) {
            return Math.max(way.dot(direction), previous.way.dot(direction)) > ALONG;
        }

        boolean runsLike(Corner other) {
            return Math.max(way.dot(other.way), previous.way.dot(other.previous.way)) > ALONG;
        }

        Stream<Outline.Node> nodes() {
            return Stream.concat(
                            Stream.of(place),
                            gained.stream().sorted(Comparator.comparingDouble(line()::projectionFactor)))
                    .distinct()
                    .filter(point -> !point.equals2D(next.place))
                    .map(point -> new Outline.Node(point, edge));
        }
    }
}
