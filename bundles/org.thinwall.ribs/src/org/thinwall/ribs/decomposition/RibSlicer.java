package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.Vec3;
import org.thinwall.ribs.plate.CoedgeCurves;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Makes the slicing faces of each region (Lai et al., 4.3.4). */
public final class RibSlicer {
    private static final Rule SLICES = Rule.of(
            "ribs.slice.faces",
            Paper.LAI.section("4.3.4"),
            "Each loop of boundary edges spans a planar slicing face. Over a curved base face, the slicing "
                    + "face is offset a little into the rib.");

    /** A root is part of a junction's floor if its plane faces up the ribs within 60°. */
    private static final double MIN_FLOOR_COSINE = 0.5;

    /** In degrees: planes that differ by less are parallel. */
    private static final double PARALLEL_TOLERANCE = 1e-3;

    /** How many overshoots a junction's floor reaches beyond its footprint, so that it crosses the arms' slices. */
    private static final double FLOOR_OVERSHOOTS = 3;

    /** In rib thicknesses: how far from the mid-surface a point of a segment may lie. Draft makes it more than half. */
    private static final double CONTAINS_REACH = 0.7;

    private final CoedgeCurves curves;
    private final Predicate<Subject> cautious;

    /**
     * Prepares to slice.
     *
     * @param cautious picks the regions whose slices are all offset from their base faces
     */
    public RibSlicer(CoedgeCurves curves, Predicate<Subject> cautious) {
        this.curves = curves;
        this.cautious = cautious;
    }

    public List<Cutout> cutouts(RibDecomposition regions) {
        return Stream.concat(
                        regions.segments().stream().map(this::cutout),
                        regions.junctions().stream().map(this::cutout))
                .toList();
    }

    static void record(RibContext context, RibDecomposition regions) {
        for (Cutout cutout : new RibSlicer(context.curves(), region -> false).cutouts(regions)) {
            context.trace()
                    .note(SLICES, cutout.subject())
                    .drawing(cutout.figures())
                    .measured("slicing faces", cutout.faces().size(), Unit.COUNT)
                    .record();
        }
    }

    private Cutout cutout(Segment segment) {
        PlatePiece piece = segment.piece();
        return new Cutout(
                segment.subject(),
                piece.plate().pattern().lift(piece.area().getInteriorPoint().getCoordinate()),
                segment.dimensions().volume(),
                slices(piece.plate(), segment.loops(), cautious.test(segment.subject()), stretch -> true),
                point -> contains(piece, point));
    }

    /**
     * The slicing faces of a junction: its floor, and the roots of its short pieces. Its arms' own slices close its
     * sides.
     */
    private Cutout cutout(Junction junction) {
        boolean careful = cautious.test(junction.subject());
        List<Slice> slices = new ArrayList<>();
        for (PlatePiece shortPiece : junction.shortPieces()) {
            slices.addAll(slices(
                    shortPiece.plate(),
                    new OutlineClassifier(shortPiece, curves).loops(),
                    careful,
                    OutlineStretch::isRoot));
        }
        List<Plane> roots = new ArrayList<>();
        for (JunctionArm arm : junction.arms()) {
            for (OutlineStretch root : arm.roots()) {
                roots.add(new SlicingFaceBuilder(
                                arm.plate(), root, cautious.test(arm.segment().subject()), curves)
                        .planeAt(root.start().equals(arm.end().end())));
            }
        }
        Vec3 up = junction.footprint().get(0).direction();
        for (Vec3 sense : List.of(up, up.negated())) {
            List<Plane> facing = roots.stream()
                    .filter(root -> root.normal().dot(sense) > MIN_FLOOR_COSINE)
                    .toList();
            if (!facing.isEmpty()) {
                slices.addAll(floorSlices(junction, floorPlane(junction, facing, sense, careful)));
            }
        }
        return new Cutout(junction.subject(), junction.inside(), junction.volume(), slices);
    }

    private List<Slice> slices(
            RibPlate plate, List<OutlineLoop> loops, boolean careful, Predicate<OutlineStretch> wanted) {
        List<Slice> slices = new ArrayList<>();
        for (OutlineLoop loop : loops) {
            List<Optional<SlicingFaceBuilder>> builders = loop.stretches().stream()
                    .map(stretch -> Optional.of(stretch)
                            .filter(cut -> !cut.free())
                            .map(cut -> new SlicingFaceBuilder(plate, cut, careful, curves)))
                    .toList();
            for (int i = 0; i < builders.size(); i++) {
                Optional<SlicingFaceBuilder> before = builders.get((i + builders.size() - 1) % builders.size());
                Optional<SlicingFaceBuilder> after = builders.get((i + 1) % builders.size());
                builders.get(i)
                        .filter(builder -> wanted.test(builder.stretch()))
                        .ifPresent(builder -> slices.addAll(builder.slices(before, after)));
            }
        }
        return slices;
    }

    /** The plane in which all arms are sliced from their base or, if there is none, one above them all. */
    private static Plane floorPlane(Junction junction, List<Plane> roots, Vec3 up, boolean careful) {
        Plane first = roots.get(0);
        if (!careful
                && roots.stream()
                        .allMatch(root -> root.normal().angleTo(first.normal()) < PARALLEL_TOLERANCE
                                && Math.abs(first.height(root.origin())) < Slice.SAME_PLANE)) {
            return first;
        }
        Vec3 normal = Vec3.mean(roots.stream().map(Plane::normal).toList()).unit();
        Vec3 top = Collections.max(roots.stream().map(Plane::origin).toList(), Comparator.comparingDouble(normal::dot));
        return new Plane(top.plus(up.times(SlicingFaceBuilder.BASE_OFFSET * thickness(junction))), normal);
    }

    private static List<Slice> floorSlices(Junction junction, Plane floorPlane) {
        Geometry footprint = Polygons.hull(junction.footprint().stream()
                .map(corner -> floorPlane.flatten(floorPlane.meet(corner.origin(), corner.direction())))
                .toList());
        return Polygons.pieces(Polygons.grown(
                        footprint, FLOOR_OVERSHOOTS * SlicingFaceBuilder.OVERSHOOT * thickness(junction)))
                .stream()
                .map(area -> Slice.of(floorPlane, area))
                .toList();
    }

    private static double thickness(Junction junction) {
        return junction.arms().stream()
                .mapToDouble(arm -> arm.plate().thickness())
                .max()
                .orElseThrow();
    }

    private static boolean contains(PlatePiece piece, Vec3 point) {
        Coordinate uv = piece.plate().pattern().flatten(point);
        return Polygons.contains(piece.area(), uv)
                && piece.plate().pattern().lift(uv).distanceTo(point)
                        < CONTAINS_REACH * piece.plate().thickness();
    }
}
