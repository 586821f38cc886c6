package org.thinwall.midsurface.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.SurfaceKind;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/**
 * Tells whether a solid is what the equations of Kulkarni et al. assume. It looks at the solid alone, so a damaged
 * surface cannot excuse its own counts.
 */
final class CountAssumptions {
    /** One way in which the solid departs from an assumption, and the first point where it does. */
    record Departure(String remark, Vec3 place) {}

    private static final Rule HAS_PLAIN_WALLS = Rule.ours(
            "midsurface.count.walls",
            "The predicted numbers of faces, edges and vertices are exact only if each face of the solid is "
                    + "the side of a wall or a capping face, and no wall closes on itself as a tube does.");
    private static final Rule HAS_PLAIN_ENTITIES = Rule.ours(
            "midsurface.count.entities",
            "The predicted numbers are exact only if the solid's faces and edges can be counted in just one "
                    + "way: no faces merge with nearly equal curvature, and no curved capping face crosses a bend.");
    private static final Rule HAS_CLEAN_CELLS = Rule.ours(
            "midsurface.count.clean",
            "The cells of the solid are clean if each gives one whole face of the mid-surface, and they touch "
                    + "each other only along whole sides.");
    private static final Rule IS_SHEET_METAL = Rule.ours(
            "midsurface.count.sheet",
            "A part counts as sheet metal if each junction of three or more walls runs from rim to rim.");

    private final Recorder trace;
    private final Optional<Departure> fromCleanCells;
    private final Optional<Departure> fromSheetMetal;

    CountAssumptions(StageContext context, List<FacePair> pairs, CellDecomposition cells, NormalisedBrep solid) {
        trace = context.trace();
        Set<Face> sides = sides(pairs);
        List<FaceNode> faces = context.require(PartGraph.class).faces();
        Optional<Departure> common = fromPlainWalls(faces, sides, pairs, cells)
                .or(() -> fromPlainEntities(faces, sides, cells, solid))
                .or(() -> firstDeparture(
                        HAS_CLEAN_CELLS,
                        "interfaces along part of a side",
                        "walls meet along only part of their sides",
                        cells.interfaces().stream()
                                .map(CellDecomposition.InterfaceCell::sides)
                                .filter(touches -> !isWhole(touches))
                                .map(touches -> touches.get(0).middle())));
        fromCleanCells = common.or(() -> firstDeparture(
                HAS_CLEAN_CELLS,
                "wall sides split into several faces",
                "the side of a wall is split into several faces, each of which makes a cell",
                solid.faces().stream()
                        .filter(pieces -> pieces.size() > 1 && sides.contains(pieces.get(0)))
                        .map(pieces -> pieces.get(0).getCentroid())));
        fromSheetMetal = common.or(() -> firstDeparture(
                IS_SHEET_METAL,
                "junctions that do not run from rim to rim",
                "a rib ends on another wall, which no sheet metal does",
                cells.interfaces().stream()
                        .map(CellDecomposition.InterfaceCell::sides)
                        .filter(touches -> touches.size() > 2
                                && !touches.stream().allMatch(CellDecomposition.TouchingSide::rimToRim))
                        .map(touches -> touches.get(0).middle())));
    }

    /** The faces of the solid that are sides of walls. */
    static Set<Face> sides(List<FacePair> pairs) {
        return pairs.stream()
                .flatMap(pair -> pair.slab().faces().stream())
                .map(FaceNode::face)
                .collect(Collectors.toSet());
    }

    /** Returns why the solid's cells do not predict the surface exactly; empty if they do. */
    Optional<Departure> fromCleanCells() {
        return fromCleanCells;
    }

    /** Returns why the surface does not predict the solid exactly; empty if it does. */
    Optional<Departure> fromSheetMetal() {
        return fromSheetMetal;
    }

    private Optional<Departure> fromPlainWalls(
            List<FaceNode> faces, Set<Face> sides, List<FacePair> pairs, CellDecomposition cells) {
        return firstDeparture(
                        HAS_PLAIN_WALLS,
                        "walls that close on themselves",
                        "a wall closes on itself, and the equations have no term for its seam",
                        pairs.stream().filter(CountAssumptions::isClosed).map(CountAssumptions::interiorPoint))
                .or(() -> firstDeparture(
                        HAS_PLAIN_WALLS,
                        "faces that are neither sides nor capping faces",
                        "a face is neither the side of a wall nor its rim, such as a fillet, a chamfer or a step",
                        faces.stream()
                                .filter(face -> !sides.contains(face.face())
                                        && !cells.caps().contains(face))
                                .map(face -> face.face().getCentroid())));
    }

    private Optional<Departure> fromPlainEntities(
            List<FaceNode> faces, Set<Face> sides, CellDecomposition cells, NormalisedBrep solid) {
        return firstDeparture(
                        HAS_PLAIN_ENTITIES,
                        "faces that may count as one or as two",
                        "two faces run into each other with nearly the same curvature, and may count as one or two",
                        solid.faces().stream()
                                .filter(pieces -> faces.get(pieces.get(0).getId() - 1)
                                                .group()
                                                .size()
                                        < pieces.size())
                                .map(pieces -> pieces.get(0).getCentroid()))
                .or(() -> firstDeparture(
                        HAS_PLAIN_ENTITIES,
                        "curved capping faces across bends",
                        "a curved cut passes through a bend, in a free-form edge that any program may split",
                        faces.stream()
                                .filter(face -> cells.caps().contains(face) && isCurved(face))
                                .filter(cap -> cap.neighbours().stream()
                                        .anyMatch(face -> sides.contains(face.face()) && isCurved(face)))
                                .map(cap -> cap.face().getCentroid())));
    }

    private static boolean isCurved(FaceNode face) {
        return face.face().getSurface() != SurfaceKind.PLANE;
    }

    /** Records how often an assumption is broken, and returns the first point where it is. */
    private Optional<Departure> firstDeparture(Rule rule, String counted, String remark, Stream<Vec3> found) {
        List<Vec3> points = found.toList();
        return trace.check(rule, Subject.PART)
                        .drawing(points.stream()
                                .map(place -> Figure.line(List.of(place, place)))
                                .toList())
                        .atMost(counted, points.size(), Limit.count(0))
                        .passes()
                ? Optional.empty()
                : Optional.of(new Departure(remark, points.get(0)));
    }

    private static boolean isClosed(FacePair pair) {
        return pair.slab().chart().isClosed() || pair.slab().back().isClosed();
    }

    private static Vec3 interiorPoint(FacePair pair) {
        return pair.slab()
                .through(pair.core().get(0).getInteriorPoint().getCoordinate())
                .middle();
    }

    /** Whether several cells touch an interface, and all from one of its ends to the other. */
    private static boolean isWhole(List<CellDecomposition.TouchingSide> touches) {
        CellDecomposition.TouchingSide first = touches.get(0);
        return touches.size() > 1
                && touches.stream()
                        .allMatch(touch ->
                                Math.abs(touch.chord().length() - first.chord().length())
                                        < CellDecomposition.MAX_INTERFACE_WIDTH * first.thickness());
    }
}
