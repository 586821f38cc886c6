package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.PartGraph;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Curve;
import org.thinwall.sheets.pairs.EdgeFinder;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.Outline;
import org.thinwall.sheets.pairs.Sketch;

/** The outline of a wall's blank: its cores with their margins, ending at its joints. */
final class Pattern {
    /** In millimetres. */
    private static final double GRID = 1e-6;
    /** A share of the thickness. */
    private static final double BITE = 0.12;

    private final Wall wall;
    private final PartGraph graph;
    private final Poles poles;
    private final double thickness;
    private final Geometry core;
    /** The edges of the joints, as the chart sees them. */
    private final List<List<Coordinate>> seams = new ArrayList<>();

    Pattern(Wall wall, PartGraph graph, List<Curve> joints) {
        this.wall = wall;
        this.graph = graph;
        poles = new Poles(wall);
        thickness = wall.thickness();
        core = wall.core();
        Chart chart = wall.chart();
        for (Curve joint : joints) {
            Coordinate middle = chart.flatten(joint.at(0.5));
            List<Coordinate> line = Sketch.discretise(
                    (share, near) -> chart.flatten(joint.at(share), near),
                    chart.flatten(joint.at(0.25), middle),
                    4,
                    thickness / 8);
            wall.tiling()
                    .steps()
                    .forEach(step -> addSeam(line.stream().map(step::translate).toList()));
        }
    }

    Geometry core() {
        return core;
    }

    /** The areas in which the wall passes through a junction, from one of its cores to the next. */
    Geometry passages(List<List<Extensions.Margin>> margins) {
        return wall.tiling()
                .repeat(Polygons.union(margins.stream()
                        .flatMap(List::stream)
                        .filter(margin -> margin.passage() > 0)
                        .map(margin -> outside(margin, border(List.of(margin)), margin.passage()))
                        .toList()));
    }

    Poles poles() {
        return poles;
    }

    /** For each separate area its rings, each as runs. A run along a joint is smooth, and any other straight. */
    List<List<List<List<Coordinate>>>> areas(List<List<Extensions.Margin>> margins) {
        List<Geometry> parts = new ArrayList<>();
        margins.forEach(ring -> addMargins(ring, parts));
        if (margins.isEmpty()) {
            parts.add(Polygons.grown(Polygons.together(wall.tiling().once(core)), Extensions.FREE_MARGIN * thickness));
        }
        Geometry wide = Polygons.union(
                List.of(core, Polygons.union(poles.caps(core)), wall.tiling().repeat(Polygons.union(parts))));
        Geometry plain = Polygons.coarse(
                Polygons.union(Polygons.pieces(wide).stream().map(this::filled).toList()), thickness / 25);
        EdgeFinder joints = new EdgeFinder(IntStream.range(0, seams.size())
                .mapToObj(i -> Stream.concat(
                                seams.get(i).stream(),
                                IntStream.range(0, seams.get(i).size() - 1)
                                        .mapToObj(back ->
                                                seams.get(i).get(seams.get(i).size() - 1 - back))
                                        .skip(1))
                        .map(place -> new Outline.Node(place, i + 1))
                        .toList()));
        return wall.tiling().once(poles.clip(seams.isEmpty() ? plain : endingAtJoints(plain))).stream()
                .flatMap(this::halved)
                .filter(area -> area.intersects(core))
                .map(area -> Polygons.rings(area).stream()
                        .map(ring -> runs(ring, joints))
                        .filter(ring -> ring.size() > 1)
                        .toList())
                .filter(rings -> !rings.isEmpty())
                .toList();
    }

    /** Its ends are moved onto those of the seams before it, where they nearly meet. */
    private void addSeam(List<Coordinate> line) {
        List<Coordinate> seam = new ArrayList<>(line);
        for (int end : new int[] {0, seam.size() - 1}) {
            Stream.concat(ends(), Stream.of(seam.get(0)))
                    .filter(other -> other.distance(seam.get(end)) < 0.05 * thickness)
                    .findFirst()
                    .ifPresent(other -> seam.set(end, other));
        }
        if (Polygons.line(seam).getLength() > 0) {
            seams.add(seam);
        }
    }

    private Stream<Coordinate> ends() {
        return seams.stream().flatMap(seam -> Stream.of(seam.get(0), seam.get(seam.size() - 1)));
    }

    /**
     * A chain of junctions that has a ledge goes round its corners as narrow as that. The rest is then added in full.
     */
    private void addMargins(List<Extensions.Margin> ring, List<Geometry> parts) {
        for (List<Extensions.Margin> chain : chains(ring, margin -> List.of(margin.junction(), margin.width() == 0))) {
            List<Extensions.Margin> ledges =
                    chain.stream().filter(Extensions.Margin::atLedge).toList();
            addChain(chain, widest(ledges.isEmpty() ? chain : ledges), chain.size() == ring.size(), parts);
        }
        if (ring.stream().anyMatch(Extensions.Margin::atLedge)) {
            chains(ring, Extensions.Margin::border).stream()
                    .filter(chain -> chain.get(0).border() == Extensions.Border.JUNCTION)
                    .forEach(chain -> addChain(chain, widest(chain), false, parts));
        }
    }

    /** Divides a ring wherever the kind of its margins changes. */
    private static List<List<Extensions.Margin>> chains(
            List<Extensions.Margin> ring, Function<Extensions.Margin, Object> kind) {
        BiPredicate<Extensions.Margin, Extensions.Margin> alike =
                (one, other) -> kind.apply(one).equals(kind.apply(other));
        List<Extensions.Margin> turned = new ArrayList<>(ring);
        OptionalInt start = IntStream.range(0, ring.size())
                .filter(i -> !alike.test(ring.get(i), ring.get(Math.floorMod(i - 1, ring.size()))))
                .findFirst();
        Collections.rotate(turned, -start.orElse(0));
        List<List<Extensions.Margin>> chains = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= turned.size(); i++) {
            if (i == turned.size() || !alike.test(turned.get(from), turned.get(i))) {
                chains.add(turned.subList(from, i));
                from = i;
            }
        }
        return chains;
    }

    private static double widest(List<Extensions.Margin> margins) {
        return margins.stream().mapToDouble(Extensions.Margin::width).max().orElseThrow();
    }

    /** The line of some margins that follow each other, in the wall's chart. */
    private static List<Coordinate> border(List<Extensions.Margin> chain) {
        FacePair pair = chain.get(0).pair();
        List<Coordinate> places = chain.stream()
                .flatMap(margin -> margin.stretch().places().stream())
                .toList();
        return chain.get(0).wall().adopt(pair, Polygons.simplified(places, pair.thickness() / 200));
    }

    /** A junction's margin is as wide as its border, unless there is air beside it, where it can reach out. */
    private void addChain(List<Extensions.Margin> chain, double width, boolean closed, List<Geometry> parts) {
        FacePair pair = chain.get(0).pair();
        List<Coordinate> line = new ArrayList<>(border(chain));
        if (width == 0 || Polygons.line(line).getLength() == 0) {
            return;
        }
        if (closed) {
            line.set(line.size() - 1, line.get(0));
        } else if (chain.get(0).junction()) {
            line.set(0, widened(chain.get(0), 0, line.get(0), line.get(1)));
            line.set(
                    line.size() - 1,
                    widened(chain.get(chain.size() - 1), 1, line.get(line.size() - 1), line.get(line.size() - 2)));
        } else {
            // The margin must reach into the next wall, or the solid would not part it from the core.
            line.set(0, beyond(line.get(1), line.get(0), BITE * pair.thickness()));
            line.set(
                    line.size() - 1,
                    beyond(line.get(line.size() - 2), line.get(line.size() - 1), BITE * pair.thickness()));
        }
        Geometry band = Polygons.band(line, Math.min(width, Extensions.FREE_MARGIN * pair.thickness()));
        parts.add(band);
        if (width > Extensions.FREE_MARGIN * pair.thickness()) {
            parts.add(outside(chain.get(0), line, width));
        }
    }

    /** A strip outside the core, along a line that starts at a margin. */
    private Geometry outside(Extensions.Margin first, List<Coordinate> line, double width) {
        Vec3 normal = first.pair().slab().chart().normal(first.stretch().at(0));
        boolean mirrored = wall.chart().normal(line.get(0)).dot(normal) < 0;
        return Polygons.beside(line, mirrored ? width : -width);
    }

    private Coordinate widened(Extensions.Margin margin, double share, Coordinate end, Coordinate before) {
        double step = Extensions.FREE_MARGIN * margin.pair().thickness();
        Coordinate further = beyond(before, end, step);
        Vec3 probe = wall.lift(further)
                .plus(margin.pair().outward(margin.stretch(), share).times(step));
        boolean atJoint =
                seams.stream().anyMatch(seam -> Polygons.line(seam).isWithinDistance(Polygons.point(end), step));
        return atJoint || !graph.rays().isInside(new Ray(probe, wall.normalAt(probe))) ? further : end;
    }

    private static Coordinate beyond(Coordinate before, Coordinate end, double distance) {
        return Polygons.direction(new LineSegment(before, end))
                .multiply(distance)
                .translate(end);
    }

    /** The solid cuts the true holes. */
    private Geometry filled(Polygon area) {
        List<List<Coordinate>> rings = Polygons.rings(area);
        return Polygons.withinRings(Stream.concat(
                        rings.stream().limit(1),
                        rings.stream().skip(1).filter(hole -> Extents.width(Polygons.hull(hole)) > 6 * thickness))
                .toList());
    }

    /** Divides an area along the joints, and leaves out the parts that hold no core. */
    private Geometry endingAtJoints(Geometry area) {
        List<LineSegment> lines = new ArrayList<>();
        Polygons.pieces(area).forEach(piece -> lines.addAll(Polygons.edges(piece)));
        Map<Coordinate, Long> meeting = ends().collect(Collectors.groupingBy(end -> end, Collectors.counting()));
        for (List<Coordinate> seam : seams) {
            IntStream.range(1, seam.size()).forEach(i -> lines.add(new LineSegment(seam.get(i - 1), seam.get(i))));
            for (LineSegment last : List.of(
                    new LineSegment(seam.get(1), seam.get(0)),
                    new LineSegment(seam.get(seam.size() - 2), seam.get(seam.size() - 1)))) {
                if (meeting.getOrDefault(last.p1, 0L) == 1) {
                    Vector2D onward = Polygons.direction(last).multiply(thickness);
                    lines.add(new LineSegment(last.p1, onward.multiply(5).translate(last.p1)));
                    IntStream.of(1, -1)
                            .forEach(side -> lines.add(new LineSegment(
                                    last.p1,
                                    onward.rotateByQuarterCircle(side)
                                            .multiply(1.5)
                                            .translate(last.p1))));
                }
            }
        }
        PreparedGeometry heart = PreparedGeometryFactory.prepare(Polygons.grown(core, -0.25 * thickness));
        // An overlay may go wrong where the edge of a cell all but coincides with that of the core.
        Geometry inner = Polygons.grown(core, -100 * GRID);
        PreparedGeometry whole = PreparedGeometryFactory.prepare(core);
        return Polygons.union(Polygons.enclosed(lines, GRID).stream()
                .filter(cell -> whole.intersects(cell.getInteriorPoint())
                        || (area.intersects(cell.getInteriorPoint())
                                && (heart.intersects(cell) || holdsCore(cell, inner))))
                .toList());
    }

    private static boolean holdsCore(Polygon cell, Geometry core) {
        return Polygons.common(cell, core).stream()
                        .mapToDouble(Polygon::getArea)
                        .sum()
                > 0.15 * cell.getArea();
    }

    /** A face cannot close on itself, so a band comes in halves. */
    private Stream<Polygon> halved(Polygon area) {
        Envelope box = area.getEnvelopeInternal();
        Vector2D period = wall.chart().period();
        if (period.length() == 0 || (period.getX() > 0 ? box.getWidth() : box.getHeight()) < 0.9 * period.length()) {
            return Stream.of(area);
        }
        Geometry half = Polygons.shifted(Polygons.box(wall.tiling().window(box)), period.multiply(0.4771));
        return Stream.concat(
                Polygons.common(area, half).stream(), Polygons.pieces(Polygons.minus(area, half)).stream());
    }

    private List<List<Coordinate>> runs(List<Coordinate> ring, EdgeFinder joints) {
        List<Coordinate> corners = new ArrayList<>();
        ring.stream()
                .filter(corner -> corners.isEmpty()
                        || (corner.distance(corners.get(corners.size() - 1)) > 1e-3 * thickness
                                && corner.distance(corners.get(0)) > 1e-3 * thickness))
                .forEach(corners::add);
        IntUnaryOperator jointAt = i -> joints.applyAsInt(
                new LineSegment(corners.get(i % corners.size()), corners.get((i + 1) % corners.size())));
        int start = IntStream.range(1, corners.size() + 1)
                .filter(i -> jointAt.applyAsInt(i) != jointAt.applyAsInt(i - 1))
                .findFirst()
                .orElse(0);
        List<List<Coordinate>> runs = new ArrayList<>();
        int from = start;
        for (int i = start + 1; i <= start + corners.size(); i++) {
            if (i == start + corners.size() || jointAt.applyAsInt(i) != jointAt.applyAsInt(from)) {
                List<Coordinate> run = Polygons.simplified(
                        IntStream.rangeClosed(from, i)
                                .mapToObj(at -> corners.get(at % corners.size()))
                                .toList(),
                        10 * GRID);
                if (jointAt.applyAsInt(from) == 0) {
                    IntStream.range(1, run.size()).forEach(at -> runs.add(run.subList(at - 1, at + 1)));
                } else if (!run.get(0).equals2D(run.get(run.size() - 1))) {
                    runs.add(run);
                } else if (run.size() > 2) {
                    runs.addAll(List.of(run.subList(0, run.size() / 2 + 1), run.subList(run.size() / 2, run.size())));
                }
                from = i;
            }
        }
        return runs;
    }
}
