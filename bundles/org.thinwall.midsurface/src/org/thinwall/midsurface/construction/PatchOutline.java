package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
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
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.Sketch;

/** The outline of a wall's untrimmed patch in its UV plane: its cores with their extensions, cut off at its joints. */
final class PatchOutline {
    /** In millimetres: corners are rounded to this where the outline is divided at the joints. */
    static final double SNAP_GRID = 1e-6;
    /** In thicknesses: the extension along a rim goes on by this at each end, into the next wall. */
    private static final double END_OVERLAP = 0.12;

    /** The edge of a joint starts as this many chords before they are refined. */
    private static final int JOINT_SPANS = 4;

    /** Patches are sewn along a joint, so it is discretised as for a wall this many times thinner. */
    private static final double JOINT_REFINEMENT = 8;

    /** In thicknesses: the ends of joints that are closer than this are one point. */
    private static final double JOINT_SNAP_DISTANCE = 0.05;

    /** The outline will be trimmed off, so it is simplified to the thickness divided by this. */
    private static final double OUTLINE_RESOLUTION = 25;

    /** The border of a core is simplified only to the thickness divided by this. */
    private static final double BORDER_RESOLUTION = 200;

    /** In thicknesses: a narrower hole in the outline is filled, and left for the solid to trim. */
    private static final double MIN_HOLE_WIDTH = 6;

    /** In thicknesses: a joint is continued this far beyond a loose end, to cross the extension there. */
    private static final double LOOSE_END_REACH = 5;

    /** In thicknesses: the outline is also divided this far to each side of that end. */
    private static final double LOOSE_END_WIDTH = 1.5;

    /** In thicknesses: a cell that reaches this far into a core belongs to the patch. */
    private static final double CORE_INSET = 0.25;

    /** A cell also belongs to the patch if this fraction of its area is core. */
    private static final double MIN_CORE_FRACTION = 0.15;

    /** In millimetres: an overlay may go wrong where the edge of a cell all but coincides with that of the core. */
    private static final double OVERLAY_CLEARANCE = 100 * SNAP_GRID;

    /** An area that spans this fraction of a period would almost close on itself. */
    private static final double CLOSED_FRACTION = 0.9;

    /** A band is split just off the middle of its period, where a symmetric part has an edge. */
    private static final double SPLIT_FRACTION = 0.4771;

    private final Wall wall;
    private final PartGraph graph;
    private final Poles poles;
    private final double thickness;
    private final Geometry core;
    /** The edges of the joints, projected into the UV plane. */
    private final List<List<Coordinate>> jointLines = new ArrayList<>();

    PatchOutline(Wall wall, PartGraph graph, List<Curve> joints) {
        this.wall = wall;
        this.graph = graph;
        poles = new Poles(wall);
        thickness = wall.thickness();
        core = wall.core();
        Chart chart = wall.chart();
        for (Curve joint : joints) {
            Coordinate middle = chart.flatten(joint.at(0.5));
            List<Coordinate> line = Sketch.discretise(
                    (fraction, near) -> chart.flatten(joint.at(fraction), near),
                    chart.flatten(joint.at(0.25), middle),
                    JOINT_SPANS,
                    thickness / JOINT_REFINEMENT);
            wall.tiling()
                    .steps()
                    .forEach(step ->
                            addJointLine(line.stream().map(step::translate).toList()));
        }
    }

    Geometry core() {
        return core;
    }

    /** Returns the areas in which the wall passes through a junction, from one of its cores to the next. */
    Geometry passages(List<PatchExtensions.ExtendedLoop> loops) {
        return wall.tiling()
                .repeat(Polygons.union(loops.stream()
                        .flatMap(ring -> ring.extensions().stream())
                        .filter(extension -> extension.passage() > 0)
                        .map(extension -> outside(extension, border(List.of(extension)), extension.passage()))
                        .toList()));
    }

    Poles poles() {
        return poles;
    }

    /** Returns the loops of each separate area of the untrimmed patch. */
    List<PatchLoops> patches(List<PatchExtensions.ExtendedLoop> loops) {
        List<Geometry> parts = new ArrayList<>();
        loops.forEach(ring -> addExtensions(ring.extensions(), parts));
        if (loops.isEmpty()) {
            parts.add(
                    Polygons.grown(Polygons.together(wall.tiling().once(core)), PatchExtensions.OVERSHOOT * thickness));
        }
        Geometry wide = Polygons.union(
                List.of(core, Polygons.union(poles.caps(core)), wall.tiling().repeat(Polygons.union(parts))));
        Geometry simplified = Polygons.coarse(
                Polygons.union(Polygons.pieces(wide).stream()
                        .map(this::withoutSmallHoles)
                        .toList()),
                thickness / OUTLINE_RESOLUTION);
        LoopBuilder builder = new LoopBuilder(jointLines, thickness);
        return wall.tiling().once(poles.clip(jointLines.isEmpty() ? simplified : endingAtJoints(simplified))).stream()
                .flatMap(this::halved)
                .filter(area -> area.intersects(core))
                .map(builder::loopsOf)
                .filter(patch -> !patch.loops().isEmpty())
                .toList();
    }

    /** Adds the line of a joint. Its ends snap to those of earlier joints, where they nearly meet. */
    private void addJointLine(List<Coordinate> line) {
        List<Coordinate> jointLine = new ArrayList<>(line);
        for (int end : new int[] {0, jointLine.size() - 1}) {
            Stream.concat(ends(), Stream.of(jointLine.get(0)))
                    .filter(other -> other.distance(jointLine.get(end)) < JOINT_SNAP_DISTANCE * thickness)
                    .findFirst()
                    .ifPresent(other -> jointLine.set(end, other));
        }
        if (Polygons.line(jointLine).getLength() > 0) {
            jointLines.add(jointLine);
        }
    }

    private Stream<Coordinate> ends() {
        return jointLines.stream()
                .flatMap(jointLine -> Stream.of(jointLine.get(0), jointLine.get(jointLine.size() - 1)));
    }

    /**
     * Adds the extensions along one loop. A chain of junctions that has a ledge goes round its corners as narrow as
     * that ledge, and the junctions are then added in full.
     */
    private void addExtensions(List<PatchExtensions.Extension> ring, List<Geometry> parts) {
        for (List<PatchExtensions.Extension> chain : chains(
                ring,
                (one, other) -> one.isJunctionOrLedge() == other.isJunctionOrLedge()
                        && (one.width() == 0) == (other.width() == 0))) {
            List<PatchExtensions.Extension> ledges =
                    chain.stream().filter(PatchExtensions.Extension::atLedge).toList();
            addChain(chain, widest(ledges.isEmpty() ? chain : ledges), chain.size() == ring.size(), parts);
        }
        if (ring.stream().anyMatch(PatchExtensions.Extension::atLedge)) {
            for (List<PatchExtensions.Extension> chain : chains(ring, (one, other) -> one.border() == other.border())) {
                if (chain.get(0).border() == PatchExtensions.Border.JUNCTION) {
                    addChain(chain, widest(chain), false, parts);
                }
            }
        }
    }

    /** Divides a loop into chains of extensions that are alike. */
    private static List<List<PatchExtensions.Extension>> chains(
            List<PatchExtensions.Extension> ring,
            BiPredicate<PatchExtensions.Extension, PatchExtensions.Extension> alike) {
        List<PatchExtensions.Extension> turned = new ArrayList<>(ring);
        OptionalInt start = IntStream.range(0, ring.size())
                .filter(i -> !alike.test(ring.get(i), ring.get(Math.floorMod(i - 1, ring.size()))))
                .findFirst();
        Collections.rotate(turned, -start.orElse(0));
        List<List<PatchExtensions.Extension>> chains = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= turned.size(); i++) {
            if (i == turned.size() || !alike.test(turned.get(from), turned.get(i))) {
                chains.add(turned.subList(from, i));
                from = i;
            }
        }
        return chains;
    }

    private static double widest(List<PatchExtensions.Extension> extensions) {
        return extensions.stream()
                .mapToDouble(PatchExtensions.Extension::width)
                .max()
                .orElseThrow();
    }

    /** Returns the side edges of a chain of extensions as one polyline in the wall's UV plane. */
    private static List<Coordinate> border(List<PatchExtensions.Extension> chain) {
        FacePair pair = chain.get(0).pair();
        List<Coordinate> uvs = chain.stream()
                .flatMap(extension -> extension.sideEdge().places().stream())
                .toList();
        return chain.get(0).wall().fromPairUv(pair, Polygons.simplified(uvs, pair.thickness() / BORDER_RESOLUTION));
    }

    /** Adds the band along a chain. At a junction it is as long as its side edges, unless it can reach out into air. */
    private void addChain(List<PatchExtensions.Extension> chain, double width, boolean closed, List<Geometry> parts) {
        FacePair pair = chain.get(0).pair();
        List<Coordinate> line = new ArrayList<>(border(chain));
        if (width == 0 || Polygons.line(line).getLength() == 0) {
            return;
        }
        if (closed) {
            line.set(line.size() - 1, line.get(0));
        } else if (chain.get(0).isJunctionOrLedge()) {
            line.set(0, widened(chain.get(0), 0, line.get(0), line.get(1)));
            line.set(
                    line.size() - 1,
                    widened(chain.get(chain.size() - 1), 1, line.get(line.size() - 1), line.get(line.size() - 2)));
        } else {
            // The extension must reach into the next wall, or the solid would not part it from the core.
            line.set(0, beyond(line.get(1), line.get(0), END_OVERLAP * pair.thickness()));
            line.set(
                    line.size() - 1,
                    beyond(line.get(line.size() - 2), line.get(line.size() - 1), END_OVERLAP * pair.thickness()));
        }
        Geometry band = Polygons.band(line, Math.min(width, PatchExtensions.OVERSHOOT * pair.thickness()));
        parts.add(band);
        if (width > PatchExtensions.OVERSHOOT * pair.thickness()) {
            parts.add(outside(chain.get(0), line, width));
        }
    }

    /** Returns a band outside the core, along a line that starts at an extension. */
    private Geometry outside(PatchExtensions.Extension first, List<Coordinate> line, double width) {
        Vec3 normal = first.pair().slab().chart().normal(first.sideEdge().at(0));
        boolean mirrored = wall.chart().normal(line.get(0)).dot(normal) < 0;
        return Polygons.beside(line, mirrored ? width : -width);
    }

    /** Moves one end of a junction's band further out, if a joint or air lies there. */
    private Coordinate widened(
            PatchExtensions.Extension extension, double fraction, Coordinate end, Coordinate before) {
        double step = PatchExtensions.OVERSHOOT * extension.pair().thickness();
        Coordinate further = beyond(before, end, step);
        Vec3 probe = wall.lift(further)
                .plus(extension.pair().outward(extension.sideEdge(), fraction).times(step));
        boolean atJoint = jointLines.stream()
                .anyMatch(jointLine -> Polygons.line(jointLine).isWithinDistance(Polygons.point(end), step));
        return atJoint || !graph.rays().isInside(new Ray(probe, wall.normalAt(probe))) ? further : end;
    }

    private static Coordinate beyond(Coordinate before, Coordinate end, double distance) {
        return Polygons.direction(new LineSegment(before, end))
                .multiply(distance)
                .translate(end);
    }

    /** Fills the small holes of an area. The faces of the solid trim the true holes later. */
    private Geometry withoutSmallHoles(Polygon area) {
        List<List<Coordinate>> rings = Polygons.rings(area);
        return Polygons.withinRings(Stream.concat(
                        rings.stream().limit(1),
                        rings.stream()
                                .skip(1)
                                .filter(hole -> Extents.width(Polygons.hull(hole)) > MIN_HOLE_WIDTH * thickness))
                .toList());
    }

    /** Divides an area along the joints, and leaves out the parts that hold no core. */
    private Geometry endingAtJoints(Geometry area) {
        List<LineSegment> lines = new ArrayList<>();
        Polygons.pieces(area).forEach(piece -> lines.addAll(Polygons.edges(piece)));
        Map<Coordinate, Long> meeting = ends().collect(Collectors.groupingBy(end -> end, Collectors.counting()));
        for (List<Coordinate> jointLine : jointLines) {
            for (int i = 1; i < jointLine.size(); i++) {
                lines.add(new LineSegment(jointLine.get(i - 1), jointLine.get(i)));
            }
            for (LineSegment last : List.of(
                    new LineSegment(jointLine.get(1), jointLine.get(0)),
                    new LineSegment(jointLine.get(jointLine.size() - 2), jointLine.get(jointLine.size() - 1)))) {
                if (meeting.getOrDefault(last.p1, 0L) == 1) {
                    Vector2D onward = Polygons.direction(last).multiply(thickness);
                    lines.add(new LineSegment(
                            last.p1, onward.multiply(LOOSE_END_REACH).translate(last.p1)));
                    for (int side : new int[] {1, -1}) {
                        Vector2D sideways = onward.rotateByQuarterCircle(side).multiply(LOOSE_END_WIDTH);
                        lines.add(new LineSegment(last.p1, sideways.translate(last.p1)));
                    }
                }
            }
        }
        PreparedGeometry interior = PreparedGeometryFactory.prepare(Polygons.grown(core, -CORE_INSET * thickness));
        Geometry inner = Polygons.grown(core, -OVERLAY_CLEARANCE);
        PreparedGeometry whole = PreparedGeometryFactory.prepare(core);
        return Polygons.union(Polygons.enclosed(lines, SNAP_GRID).stream()
                .filter(cell -> whole.intersects(cell.getInteriorPoint())
                        || (area.intersects(cell.getInteriorPoint())
                                && (interior.intersects(cell) || holdsCore(cell, inner))))
                .toList());
    }

    private static boolean holdsCore(Polygon cell, Geometry core) {
        return Polygons.common(cell, core).stream()
                        .mapToDouble(Polygon::getArea)
                        .sum()
                > MIN_CORE_FRACTION * cell.getArea();
    }

    /** Halves a band that goes all round, since a face cannot close on itself. */
    private Stream<Polygon> halved(Polygon area) {
        Envelope box = area.getEnvelopeInternal();
        Vector2D period = wall.chart().period();
        if (period.length() == 0
                || (period.getX() > 0 ? box.getWidth() : box.getHeight()) < CLOSED_FRACTION * period.length()) {
            return Stream.of(area);
        }
        Geometry half = Polygons.shifted(Polygons.box(wall.tiling().window(box)), period.multiply(SPLIT_FRACTION));
        return Stream.concat(
                Polygons.common(area, half).stream(), Polygons.pieces(Polygons.minus(area, half)).stream());
    }
}
