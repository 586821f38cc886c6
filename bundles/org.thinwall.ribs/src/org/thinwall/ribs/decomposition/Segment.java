package org.thinwall.ribs.decomposition;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Polygons;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.plate.CoedgeCurve;
import org.thinwall.ribs.plate.CoedgeCurves;
import org.thinwall.ribs.plate.CoedgePoint;
import org.thinwall.ribs.plate.EndFaceEdge;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Traceable;

/** A rib segment: the rib between two junctions or ends, with matching end faces. */
public final class Segment implements Traceable {
    public static final String KIND = "segment";

    /** In rib thicknesses: an edge pair further from the piece, beyond its crown, is over another piece. */
    private static final double TOP_REACH = 2;

    private final int id;
    private final PlatePiece piece;
    private final List<OutlineLoop> loops;
    private final List<ParallelEdgePair> pairs;
    private final Set<FaceNode> baseFaces = new LinkedHashSet<>();
    private final Set<FaceNode> filletFaces = new LinkedHashSet<>();
    private final Set<FaceNode> faces = new LinkedHashSet<>();
    private final SegmentDimensions size;

    /**
     * Finds the faces and dimensions of a piece.
     *
     * @param owned whether a shell face counts among the segment's own faces
     */
    Segment(int id, PlatePiece piece, CoedgeCurves curves, Predicate<FaceNode> owned) {
        this.id = id;
        this.piece = piece;
        loops = new OutlineClassifier(piece, curves).loops();
        Box box = Box.around(stretches()
                .flatMap(stretch -> piece.plate().pattern().densified(stretch.line()).stream())
                .map(piece.plate().pattern()::lift)
                .toList());
        pairs = piece.plate().pairs().stream()
                .filter(pair -> pair.first()
                        .get(0)
                        .curve()
                        .box()
                        .isNear(
                                box,
                                piece.plate().crownHeight()
                                        + TOP_REACH * piece.plate().thickness()))
                .distinct()
                .flatMap(pair -> clipped(pair).stream())
                .toList();
        piece.sections().forEach(section -> filletFaces.addAll(section.blends()));
        findBases(curves);
        faces.addAll(piece.endFaces());
        shellFaces().stream().filter(owned).forEach(faces::add);
        faces.addAll(filletFaces);
        size = SegmentDimensions.of(piece, stretches().toList(), curves);
    }

    @Override
    public Subject subject() {
        return new Subject(KIND, id);
    }

    /** The segment's end faces, its fillets, and the shell faces that are mainly its own. */
    public Set<FaceNode> faces() {
        return Collections.unmodifiableSet(faces);
    }

    public Set<FaceNode> endFaces() {
        return piece.endFaces();
    }

    public List<FaceNode> shellFaces() {
        return pairs.stream().map(ParallelEdgePair::shellFace).distinct().toList();
    }

    public Set<FaceNode> baseFaces() {
        return Collections.unmodifiableSet(baseFaces);
    }

    public Set<FaceNode> filletFaces() {
        return Collections.unmodifiableSet(filletFaces);
    }

    /** The segment's edge pairs, cut to its own length. */
    public List<ParallelEdgePair> pairs() {
        return pairs;
    }

    public SegmentDimensions dimensions() {
        return size;
    }

    public boolean isCurved() {
        return !piece.plate().pattern().isFlat();
    }

    /** The segment's outline on each end face. */
    public List<Figure> outline() {
        return loops.stream()
                .map(loop -> loop.stretches().stream()
                        .flatMap(stretch -> stretch.line().stream())
                        .toList())
                .flatMap(line -> onSides(line).stream())
                .toList();
    }

    PlatePiece piece() {
        return piece;
    }

    List<OutlineLoop> loops() {
        return loops;
    }

    Stream<OutlineStretch> stretches() {
        return loops.stream().flatMap(loop -> loop.stretches().stream());
    }

    List<Figure> boundaryEdges() {
        return stretches()
                .filter(stretch -> !stretch.free())
                .flatMap(stretch -> onSides(stretch.line()).stream())
                .toList();
    }

    private List<Figure> onSides(List<Coordinate> line) {
        List<Coordinate> dense = piece.plate().pattern().densified(line);
        return Stream.of(0.5, -0.5)
                .map(side -> Figure.line(dense.stream()
                        .map(uv -> piece.plate().beside(uv, side * piece.plate().thicknessAt(uv)))
                        .toList()))
                .toList();
    }

    private void findBases(CoedgeCurves curves) {
        RibPlate plate = piece.plate();
        List<LineString> rootLines = stretches()
                .filter(OutlineStretch::isRoot)
                .map(stretch -> Polygons.line(stretch.line()))
                .toList();
        for (EndFaceEdge root : piece.near(plate.roots())) {
            Geometry middle =
                    Polygons.point(plate.pattern().flatten(root.curve().middle().point()));
            if (piece.zones().stream().noneMatch(zone -> zone.band().isWithinDistance(middle, plate.nearDistance()))
                    && rootLines.stream().anyMatch(line -> line.isWithinDistance(middle, plate.thickness()))) {
                FaceNode base = curves.onBaseFace(root.curve().middle()).face();
                baseFaces.add(base);
                if (!base.equals(root.arc().neighbour())) {
                    filletFaces.add(root.arc().neighbour());
                }
            }
        }
    }

    /** The part of a edge pair that lies over the piece. */
    private Optional<ParallelEdgePair> clipped(ParallelEdgePair pair) {
        RibPlate plate = piece.plate();
        if (piece.zones().isEmpty()) {
            return Optional.of(pair).filter(whole -> whole.first().stream().anyMatch(this::isOver));
        }
        CoedgeCurve curve = pair.first().get(0).curve();
        double from = pair.first().get(0).parameter();
        double to = pair.first().get(pair.first().size() - 1).parameter();
        DoubleSummaryStatistics parameters = stretches()
                .filter(OutlineStretch::free)
                .flatMap(stretch -> stretch.line().stream())
                .map(plate.pattern()::lift)
                .map(corner -> curve.at(Math.max(from, Math.min(to, curve.line().nearest(corner)))))
                .filter(this::isOver)
                .mapToDouble(CoedgePoint::parameter)
                .summaryStatistics();
        return Optional.of(pair)
                .filter(unused -> parameters.getMax() - parameters.getMin() > plate.nearDistance())
                .map(whole -> whole.between(parameters.getMin(), parameters.getMax()));
    }

    private boolean isOver(CoedgePoint onEdge) {
        return piece.isNear(
                onEdge.point(), piece.plate().crownHeight() + piece.plate().thickness() / 2);
    }
}
