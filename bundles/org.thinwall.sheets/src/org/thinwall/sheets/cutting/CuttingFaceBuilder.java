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

/**
 * Maps the boundary of a sheet onto both its sides (Sun et al., 2.2.5), joins the two images by wall edges (2.3.1), and
 * spans the cutting faces between them (2.3.2).
 */
final class CuttingFaceBuilder {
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

    /** In thicknesses: a cutting face stands out of a side by this where it meets no edge, so that it cuts cleanly. */
    private static final double OVERSHOOT = 0.1;

    /** In thicknesses: a cutting face goes on by this beyond an end that meets no other face exactly. */
    private static final double END_EXTENSION = 0.4;
    /** Enough spans between wall edges to tell a plane from a surface of revolution, and to fit any other face. */
    private static final int SPANS_PER_FACE = 6;

    /** In millimetres: a side edge whose ends are this close is closed. */
    private static final double CLOSED_TOLERANCE = 1e-9;

    /** The greatest thickness along an offset cut is sampled at the ends of this many spans. */
    private static final int DEPTH_SPANS = 4;

    /** In degrees: an offset cut whose wall edge turns by more over its first half might close on itself. */
    private static final double MAX_HALF_TURN = 100;

    /** The types of boundary point in 2.2.5. */
    private static final int POINT_TYPES = 3;

    /**
     * A piece of the sheet's boundary that gets at most one cutting face.
     *
     * @param cut makes that face, given its extension at each end; empty if no cut is needed
     */
    private record Piece(
            Stretch sideEdge, DoubleFunction<Ruling> rulings, Optional<BiFunction<Double, Double, CuttingFace>> cut) {}

    private final FacePair pair;
    private final Slab slab;
    private final Body body;
    private final PartGraph graph;
    private final Recorder trace;

    CuttingFaceBuilder(FacePair pair, Body body, PartGraph graph, Recorder trace) {
        this.pair = pair;
        this.body = body;
        this.graph = graph;
        this.trace = trace;
        slab = pair.slab();
    }

    /** Returns the wall edge at a UV point of a side edge. Its ends lie on the B-rep edges, where there are any. */
    static Ruling wallEdge(Slab slab, Body body, Stretch sideEdge, Coordinate uv) {
        Vec3 point = slab.chart().lift(uv);
        Vec3 start = sideEdge.first() > 0 ? body.edge(sideEdge.first()).nearest(point) : point;
        if (sideEdge.second() <= 0) {
            Vec3 normal = slab.chart().normal(slab.chart().flatten(start, uv));
            return new Ruling(start, slab.back().meet(start.minus(normal.times(slab.thickness())), normal));
        }
        Vec3 end = body.edge(sideEdge.second())
                .nearest(
                        sideEdge.first() > 0
                                ? start.minus(slab.chart().normal(uv).times(slab.thickness()))
                                : slab.through(uv).end());
        return new Ruling(
                sideEdge.first() > 0 ? start : slab.chart().lift(slab.chart().flatten(end, uv)), end);
    }

    /**
     * Whether a plane or a surface of revolution passes through a side edge's B-rep edges, and those lie on the sides.
     */
    boolean canFollow(Stretch sideEdge) {
        List<Ruling> rulings = wallEdges(sideEdge);
        return rulings.stream()
                        .allMatch(ruling -> (sideEdge.first() == 0 || isOn(slab.chart(), ruling.start()))
                                && (sideEdge.second() == 0 || isOn(slab.back(), ruling.end())))
                && !(CuttingFace.through(rulings, axis(sideEdge)) instanceof RuledFace);
    }

    /** Builds the cutting faces around an area, by the treatment of each of its side edges. */
    List<SheetCut> build(Polygon area, Function<Stretch, Treatment> treatments) {
        List<SheetCut> cuts = new ArrayList<>();
        for (List<Stretch> ring : pair.borders(area)) {
            List<Piece> pieces = ring.stream()
                    .flatMap(sideEdge -> pieces(sideEdge, treatments.apply(sideEdge)))
                    .toList();
            recordMapping(pieces);
            for (int i = 0; i < pieces.size(); i++) {
                Piece piece = pieces.get(i);
                Piece before = pieces.get(Math.floorMod(i - 1, pieces.size()));
                Piece after = pieces.get((i + 1) % pieces.size());
                piece.cut()
                        .ifPresent(cut -> cuts.add(new SheetCut(
                                piece.rulings(),
                                cut.apply(extension(piece, 0, before), extension(piece, 1, after)),
                                slab.thickness(),
                                isCapped(before),
                                isCapped(after))));
            }
        }
        trace.note(SPANS, pair)
                .drawing(Cutout.figuresOf(cuts.stream().map(SheetCut::face).toList()))
                .measured("cutting faces", cuts.size(), Unit.COUNT)
                .record();
        return cuts;
    }

    private void recordMapping(List<Piece> pieces) {
        Note note = trace.note(MAPS, pair);
        for (int type = 1; type <= POINT_TYPES; type++) {
            note.measured("points of type " + type, countOfType(pieces, type), Unit.COUNT);
        }
        for (Piece piece : pieces) {
            Ruling ruling = piece.rulings().apply(0);
            note.drawing(Figure.line(List.of(ruling.start(), ruling.end())));
        }
        List<Coordinate> boundary = pieces.stream()
                .map(Piece::sideEdge)
                .distinct()
                .flatMap(sideEdge -> sideEdge.places().stream())
                .toList();
        note.drawing(Slab.plan(Figure.Kind.PLAN_LINE, boundary)).record();
    }

    /** A point of type 1 lies on B-rep edges of both sides, of type 2 on one, and of type 3 on none. */
    private static int countOfType(List<Piece> pieces, int type) {
        return (int) pieces.stream()
                .filter(piece -> piece.sideEdge().edges().stream()
                                .filter(edge -> edge > 0)
                                .count()
                        == POINT_TYPES - type)
                .count();
    }

    private static boolean isCapped(Piece piece) {
        return piece.cut().isEmpty() && !piece.sideEdge().isOpen();
    }

    /**
     * Returns the extension at one end of a piece: none if the next face, or an edge of a capping face, starts there.
     */
    private double extension(Piece piece, double end, Piece next) {
        Ruling own = piece.rulings().apply(end);
        boolean meets = isCapped(next)
                ? isEdgeOfCappingFace(own, next.sideEdge())
                : next.sideEdge().isOpen() || own.isInLineWith(next.rulings().apply(1 - end));
        return meets ? 0 : END_EXTENSION * slab.thickness();
    }

    private boolean isEdgeOfCappingFace(Ruling ruling, Stretch capped) {
        return graph.edges().get(capped.first() - 1).uses().stream()
                .map(Arc::face)
                .filter(face -> !face.equals(slab.first()))
                .flatMap(face -> face.arcs().stream())
                .anyMatch(arc -> arc.length() > ruling.length() / 2
                        && arc.stations().stream()
                                .allMatch(station -> ruling.distanceTo(station.point()) < Ruling.ROUNDING));
    }

    private Stream<Piece> pieces(Stretch sideEdge, Treatment treatment) {
        return switch (treatment) {
            case NONE ->
                Stream.of(new Piece(
                        sideEdge, fraction -> wallEdge(slab, body, sideEdge, sideEdge.at(fraction)), Optional.empty()));
            case CUT -> Stream.of(cutAlongEdges(sideEdge));
            case OFFSET ->
                Bow.fit(sideEdge.places(), slab.thickness()).stream()
                        .flatMap(arcOrLine -> offsetCuts(sideEdge, arcOrLine));
        };
    }

    private Piece cutAlongEdges(Stretch sideEdge) {
        List<Ruling> rulings = wallEdges(sideEdge);
        CuttingFace face = CuttingFace.through(rulings, axis(sideEdge));
        if (face instanceof TurnedFace turned) {
            return new Piece(
                    sideEdge,
                    fraction -> turned.first().turned(turned.axis(), fraction * turned.radians()),
                    Optional.of(turned::extended));
        }
        Ruling first = rulings.get(0);
        Ruling last = rulings.get(rulings.size() - 1);
        double length = first.middle().distanceTo(last.middle());
        DoubleFunction<Ruling> between = fraction -> new Ruling(
                first.start().towards(last.start(), fraction), first.end().towards(last.end(), fraction));
        return new Piece(
                sideEdge,
                between,
                Optional.of((before, after) -> CuttingFace.through(
                        List.of(between.apply(-before / length), between.apply(1 + after / length)),
                        Optional.empty())));
    }

    /** Samples wall edges, which stand out of a side that has no B-rep edge. A whole circle starts at its vertex. */
    private List<Ruling> wallEdges(Stretch sideEdge) {
        Coordinate vertex = slab.chart()
                .flatten(body.edge(sideEdge.first() > 0 ? sideEdge.first() : sideEdge.second())
                        .at(0));
        double start = sideEdge.at(0).distance(sideEdge.at(1)) < CLOSED_TOLERANCE
                ? sideEdge.line().nearest(new Vec3(vertex.x, vertex.y, 0)) / sideEdge.length()
                : 0;
        List<Ruling> exact = IntStream.rangeClosed(0, SPANS_PER_FACE)
                .mapToDouble(i -> start + (double) i / SPANS_PER_FACE)
                .mapToObj(
                        fraction -> wallEdge(slab, body, sideEdge, sideEdge.at(fraction > 1 ? fraction - 1 : fraction)))
                .toList();
        double length = exact.stream().mapToDouble(Ruling::length).max().orElseThrow() + OVERSHOOT * slab.thickness();
        return exact.stream()
                .map(ruling -> ruling.stretched(
                        sideEdge.first() > 0 ? 0 : length - ruling.length(),
                        sideEdge.second() > 0 ? 0 : length - ruling.length()))
                .toList();
    }

    /** Spans an offset cut under a line or an arc. A ruled face cannot close on itself, so a long one is halved. */
    private Stream<Piece> offsetCuts(Stretch sideEdge, Bow arcOrLine) {
        double depth = IntStream.rangeClosed(0, DEPTH_SPANS)
                .mapToDouble(i ->
                        slab.through(arcOrLine.at((double) i / DEPTH_SPANS)).length())
                .max()
                .orElseThrow();
        double overshoot = OVERSHOOT * slab.thickness();
        DoubleFunction<Ruling> rulings = fraction -> {
            Vec3 point = slab.chart().lift(arcOrLine.at(fraction));
            return new Ruling(
                            point,
                            point.minus(
                                    slab.chart().normal(arcOrLine.at(fraction)).times(depth)))
                    .stretched(overshoot, overshoot);
        };
        if (arcOrLine.length() < Ruling.ROUNDING) {
            return Stream.empty();
        }
        if (!slab.chart().isPlane()
                && arcOrLine.length() > slab.thickness()
                && rulings.apply(0).direction().angleTo(rulings.apply(0.5).direction()) > MAX_HALF_TURN) {
            return Stream.of(
                            new Bow(arcOrLine.start(), arcOrLine.at(0.5), arcOrLine.radians() / 2),
                            new Bow(arcOrLine.at(0.5), arcOrLine.end(), arcOrLine.radians() / 2))
                    .flatMap(half -> offsetCuts(sideEdge, half));
        }
        return Stream.of(new Piece(sideEdge, rulings, Optional.of((before, after) -> {
            double from = -before / Math.max(arcOrLine.length(), Math.abs(arcOrLine.radians()) * before);
            double to = 1 + after / Math.max(arcOrLine.length(), Math.abs(arcOrLine.radians()) * after);
            return CuttingFace.through(
                    IntStream.rangeClosed(0, SPANS_PER_FACE)
                            .mapToObj(i -> rulings.apply(from + (to - from) * i / SPANS_PER_FACE))
                            .toList(),
                    Optional.empty());
        })));
    }

    private Optional<Ray> axis(Stretch sideEdge) {
        return sideEdge.edges().stream()
                .filter(edge -> edge > 0)
                .flatMap(edge -> body.edge(edge).axis().stream())
                .findFirst();
    }

    private static boolean isOn(Chart side, Vec3 point) {
        return Math.abs(side.height(point, side.flatten(point))) < Ruling.ROUNDING;
    }
}
