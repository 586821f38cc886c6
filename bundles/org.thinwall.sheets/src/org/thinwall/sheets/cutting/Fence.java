package org.thinwall.sheets.cutting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Bow;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RuledFace;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.TurnedFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.PartGraph;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.Slab;
import org.thinwall.sheets.pairs.Stretch;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Note;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Maps the border of a sheet back onto both sides, and spans the cutting faces (Sun et al., 2.2.5 and 2.3.1). */
final class Fence {
    private static final Rule MAPS = Rule.of(
            "sheets.map",
            Paper.SUN.section("2.2.5"),
            "Each point of the matching topology is mapped onto both faces of the pair, and a wall edge "
                    + "joins its two images. It lies on edges of both faces (type 1), of one (type 2) or of neither "
                    + "(type 3), and is projected onto a face on whose edges it does not lie.");
    private static final Rule SPANS = Rule.of(
            "sheets.faces",
            Paper.SUN.section("2.3.2"),
            "A cutting face is built between each two opposite side edges, unless a wall face of the part "
                    + "already bounds the sheet there.");

    /** These are shares of the thickness: how far a face stands out of a side, and goes on beyond a loose end. */
    private static final double OVERSHOOT = 0.1;

    private static final double EXTENSION = 0.4;
    private static final int SPANS_PER_FACE = 6;

    /**
     * A piece of the border.
     *
     * @param cut makes its face, going on for a distance at each end; empty for a wall
     */
    private record Piece(
            Stretch stretch, DoubleFunction<Ruling> rulings, Optional<BiFunction<Double, Double, CuttingFace>> cut) {}

    private final FacePair pair;
    private final Slab slab;
    private final Body body;
    private final PartGraph graph;
    private final Recorder trace;

    Fence(FacePair pair, Body body, PartGraph graph, Recorder trace) {
        this.pair = pair;
        this.body = body;
        this.graph = graph;
        this.trace = trace;
        slab = pair.slab();
    }

    /** The wall edge at a place on a stretch. */
    static Ruling ruling(Slab slab, Body body, Stretch stretch, Coordinate place) {
        Vec3 point = slab.chart().lift(place);
        Vec3 start = stretch.first() > 0 ? body.edge(stretch.first()).nearest(point) : point;
        if (stretch.second() <= 0) {
            Vec3 normal = slab.chart().normal(slab.chart().flatten(start, place));
            return new Ruling(start, slab.back().meet(start.minus(normal.times(slab.thickness())), normal));
        }
        Vec3 end = body.edge(stretch.second())
                .nearest(
                        stretch.first() > 0
                                ? start.minus(slab.chart().normal(place).times(slab.thickness()))
                                : slab.through(place).end());
        return new Ruling(
                stretch.first() > 0 ? start : slab.chart().lift(slab.chart().flatten(end, place)), end);
    }

    /** Whether a plane or a turned face passes through its edges, and those lie truly on the sides. */
    boolean canFollow(Stretch stretch) {
        List<Ruling> rulings = rulings(stretch);
        return rulings.stream()
                        .allMatch(ruling -> (stretch.first() == 0 || isOn(slab.chart(), ruling.start()))
                                && (stretch.second() == 0 || isOn(slab.back(), ruling.end())))
                && !(CuttingFace.through(rulings, axis(stretch)) instanceof RuledFace);
    }

    List<Cut> around(Polygon area, Function<Stretch, Treatment> treatments) {
        List<Cut> cuts = new ArrayList<>();
        for (List<Stretch> ring : pair.borders(area)) {
            List<Piece> pieces = ring.stream()
                    .flatMap(stretch -> pieces(stretch, treatments.apply(stretch)))
                    .toList();
            record(pieces);
            for (int i = 0; i < pieces.size(); i++) {
                Piece piece = pieces.get(i);
                Piece before = pieces.get(Math.floorMod(i - 1, pieces.size()));
                Piece after = pieces.get((i + 1) % pieces.size());
                piece.cut()
                        .ifPresent(cut -> cuts.add(new Cut(
                                piece.rulings(),
                                cut.apply(extension(piece, 0, before), extension(piece, 1, after)),
                                slab.thickness(),
                                isWall(before),
                                isWall(after))));
            }
        }
        trace.note(SPANS, pair)
                .drawing(Cutout.figuresOf(cuts.stream().map(Cut::face).toList()))
                .measured("cutting faces", cuts.size(), Unit.COUNT)
                .record();
        return cuts;
    }

    private void record(List<Piece> pieces) {
        Note note = trace.note(MAPS, pair);
        for (int edges = 2; edges >= 0; edges--) {
            int wanted = edges;
            note.measured(
                    "points of type " + (3 - edges),
                    (double) pieces.stream()
                            .filter(piece -> piece.stretch().edges().stream()
                                            .filter(edge -> edge > 0)
                                            .count()
                                    == wanted)
                            .count(),
                    Unit.COUNT);
        }
        pieces.stream()
                .map(piece -> piece.rulings().apply(0))
                .forEach(ruling -> note.drawing(Figure.line(List.of(ruling.start(), ruling.end()))));
        note.drawing(Slab.plan(
                        Figure.Kind.PLAN_LINE,
                        pieces.stream()
                                .map(Piece::stretch)
                                .distinct()
                                .flatMap(stretch -> stretch.places().stream())
                                .toList()))
                .record();
    }

    private static boolean isWall(Piece piece) {
        return piece.cut().isEmpty() && !piece.stretch().isOpen();
    }

    /** None where the next face, or an edge of the wall, starts on the same line. */
    private double extension(Piece piece, double end, Piece next) {
        Ruling own = piece.rulings().apply(end);
        boolean meets = isWall(next)
                ? isWallEdge(own, next.stretch())
                : next.stretch().isOpen() || own.isInLineWith(next.rulings().apply(1 - end));
        return meets ? 0 : EXTENSION * slab.thickness();
    }

    private boolean isWallEdge(Ruling ruling, Stretch wall) {
        return graph.edges().get(wall.first() - 1).uses().stream()
                .map(Arc::face)
                .filter(face -> !face.equals(slab.first()))
                .flatMap(face -> face.arcs().stream())
                .anyMatch(arc -> arc.length() > ruling.length() / 2
                        && arc.stations().stream()
                                .allMatch(station -> ruling.distanceTo(station.point()) < Ruling.ROUNDING));
    }

    private Stream<Piece> pieces(Stretch stretch, Treatment treatment) {
        return switch (treatment) {
            case NONE ->
                Stream.of(
                        new Piece(stretch, share -> ruling(slab, body, stretch, stretch.at(share)), Optional.empty()));
            case CUT -> Stream.of(along(stretch));
            case OFFSET -> Bow.fit(stretch.places(), slab.thickness()).stream().flatMap(bow -> across(stretch, bow));
        };
    }

    private Piece along(Stretch stretch) {
        List<Ruling> rulings = rulings(stretch);
        CuttingFace face = CuttingFace.through(rulings, axis(stretch));
        if (face instanceof TurnedFace turned) {
            return new Piece(
                    stretch,
                    share -> turned.first().turned(turned.axis(), share * turned.radians()),
                    Optional.of(turned::extended));
        }
        Ruling first = rulings.get(0);
        Ruling last = rulings.get(rulings.size() - 1);
        double length = first.middle().distanceTo(last.middle());
        DoubleFunction<Ruling> between = share -> new Ruling(
                first.start().towards(last.start(), share), first.end().towards(last.end(), share));
        return new Piece(
                stretch,
                between,
                Optional.of((before, after) -> CuttingFace.through(
                        List.of(between.apply(-before / length), between.apply(1 + after / length)),
                        Optional.empty())));
    }

    /** They end on the edges, and stand out of a side that has none. A whole circle starts at its vertex. */
    private List<Ruling> rulings(Stretch stretch) {
        Coordinate vertex = slab.chart()
                .flatten(body.edge(stretch.first() > 0 ? stretch.first() : stretch.second())
                        .at(0));
        double start = stretch.at(0).distance(stretch.at(1)) < 1e-9
                ? stretch.line().nearest(new Vec3(vertex.x, vertex.y, 0)) / stretch.length()
                : 0;
        List<Ruling> exact = IntStream.rangeClosed(0, SPANS_PER_FACE)
                .mapToDouble(i -> start + (double) i / SPANS_PER_FACE)
                .mapToObj(share -> ruling(slab, body, stretch, stretch.at(share > 1 ? share - 1 : share)))
                .toList();
        double length = exact.stream().mapToDouble(Ruling::length).max().orElseThrow() + OVERSHOOT * slab.thickness();
        return exact.stream()
                .map(ruling -> ruling.stretched(
                        stretch.first() > 0 ? 0 : length - ruling.length(),
                        stretch.second() > 0 ? 0 : length - ruling.length()))
                .toList();
    }

    /** A face that is not turned cannot close on itself, so a long one comes in halves. */
    private Stream<Piece> across(Stretch stretch, Bow bow) {
        double depth = IntStream.rangeClosed(0, 4)
                .mapToDouble(i -> slab.through(bow.at(i / 4.0)).length())
                .max()
                .orElseThrow();
        double overshoot = OVERSHOOT * slab.thickness();
        DoubleFunction<Ruling> rulings = share -> {
            Vec3 point = slab.chart().lift(bow.at(share));
            return new Ruling(
                            point,
                            point.minus(slab.chart().normal(bow.at(share)).times(depth)))
                    .stretched(overshoot, overshoot);
        };
        if (bow.length() < Ruling.ROUNDING) {
            return Stream.empty();
        }
        if (!slab.chart().isPlane()
                && bow.length() > slab.thickness()
                && rulings.apply(0).direction().angleTo(rulings.apply(0.5).direction()) > 100) {
            return Stream.of(
                            new Bow(bow.start(), bow.at(0.5), bow.radians() / 2),
                            new Bow(bow.at(0.5), bow.end(), bow.radians() / 2))
                    .flatMap(half -> across(stretch, half));
        }
        return Stream.of(new Piece(stretch, rulings, Optional.of((before, after) -> {
            double from = -before / Math.max(bow.length(), Math.abs(bow.radians()) * before);
            double to = 1 + after / Math.max(bow.length(), Math.abs(bow.radians()) * after);
            return CuttingFace.through(
                    IntStream.rangeClosed(0, SPANS_PER_FACE)
                            .mapToObj(i -> rulings.apply(from + (to - from) * i / SPANS_PER_FACE))
                            .toList(),
                    Optional.empty());
        })));
    }

    private Optional<Ray> axis(Stretch stretch) {
        return stretch.edges().stream()
                .filter(edge -> edge > 0)
                .flatMap(edge -> body.edge(edge).axis().stream())
                .findFirst();
    }

    private static boolean isOn(Chart side, Vec3 point) {
        return Math.abs(side.height(point, side.flatten(point))) < Ruling.ROUNDING;
    }
}
