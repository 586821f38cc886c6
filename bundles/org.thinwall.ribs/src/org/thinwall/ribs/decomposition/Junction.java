package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Traceable;

/** A junction, the paper's transition region: the material that ribs share where their segments meet. */
public final class Junction implements Traceable {
    public static final String KIND = "junction";

    /** In rib thicknesses: how far the sides of two arms are followed to the corner where they meet. */
    private static final double CORNER_REACH = 3;

    /** A rib thickness divided by this is how far behind the end of its highest arm a junction's test point lies. */
    private static final double INSIDE_DIVISOR = 5;

    /** Two arms give the line that they share if the sine between them exceeds this, about 12°. */
    private static final double MIN_ARM_SINE = 0.2;

    /** In degrees: how far that line may be from the end of the highest arm. */
    private static final double MAX_AXIS_ANGLE = 20;

    private final int id;
    private final List<JunctionArm> arms;
    private final List<PlatePiece> shortPieces;
    private final List<RibContact> contacts;
    private final JunctionArm highest;
    /** The plane through the lowest corner, with a normal that runs up the ribs. */
    private final Plane floor;

    private final Geometry footprint;
    private final double height;

    Junction(int id, List<JunctionArm> arms, List<PlatePiece> shortPieces, List<RibContact> contacts) {
        this.id = id;
        this.arms = arms;
        this.shortPieces = shortPieces;
        this.contacts = contacts;
        highest = Collections.max(
                arms, Comparator.comparingDouble(arm -> arm.end().length()));
        List<Vec3> corners = new ArrayList<>();
        arms.forEach(arm -> corners.addAll(arm.corners()));
        Vec3 up = up();
        floor = new Plane(Collections.min(corners, Comparator.comparingDouble(up::dot)), up);
        height = corners.stream().mapToDouble(floor::height).max().orElseThrow()
                + highest.plate().crownHeight();
        shortPieces.forEach(shortPiece -> shortPiece.loops().forEach(loop -> corners.addAll(loop.points())));
        footprint = Polygons.hull(Stream.concat(corners.stream().map(floor::flatten), outerCorners())
                .toList());
    }

    @Override
    public Subject subject() {
        return new Subject(KIND, id);
    }

    public List<Segment> segments() {
        return arms.stream().map(JunctionArm::segment).distinct().toList();
    }

    /** The fillets between its ribs. */
    public List<FaceNode> fillets() {
        return contacts.stream()
                .filter(RibContact::isFilleted)
                .map(contact -> contact.root().arc().neighbour())
                .distinct()
                .toList();
    }

    public JunctionForm form() {
        return JunctionForm.of(arms, floor.normal(), !fillets().isEmpty());
    }

    /** The centroid of the prism on its footprint. */
    public Vec3 centroid() {
        return floor.lift(footprint.getCentroid().getCoordinate())
                .plus(floor.normal().times(height / 2));
    }

    public double volume() {
        return footprint.getArea() * height;
    }

    public double height() {
        return height;
    }

    /** The faces at which its arms end. */
    public List<Figure> outline() {
        return arms.stream().map(arm -> Figure.loop(arm.corners())).toList();
    }

    /** A point within it. */
    Vec3 inside() {
        return highest.centre().minus(highest.direction().times(highest.plate().thickness() / INSIDE_DIVISOR));
    }

    List<JunctionArm> arms() {
        return arms;
    }

    List<PlatePiece> shortPieces() {
        return shortPieces;
    }

    /** The corners of its footprint, each as a line up the ribs. */
    List<Ray> footprint() {
        return Stream.of(footprint.getCoordinates())
                .map(corner -> new Ray(floor.lift(corner), floor.normal()))
                .toList();
    }

    /** The direction of the line that two ribs share, away from the root of the highest arm. */
    private Vec3 up() {
        Vec3 across = highest.plate().pattern().across(highest.end().start().x);
        List<Vec3> corners = highest.corners();
        Vec3 along = corners.get(1).minus(corners.get(0)).across(across).unit();
        boolean standsAtEnd = highest.roots().stream()
                .anyMatch(root -> root.start().equals(highest.end().end()));
        Vec3 rough = standsAtEnd ? along.negated() : along;
        return arms.stream()
                .map(arm -> across.cross(arm.plate().pattern().across(arm.end().start().x)))
                .filter(axis -> axis.length() > MIN_ARM_SINE && axis.angleToLine(rough) < MAX_AXIS_ANGLE)
                .findFirst()
                .map(axis -> axis.unit().times(Math.signum(axis.dot(rough))))
                .orElse(rough);
    }

    /** Where the sides of two arms meet, as at the outside of an L. */
    private Stream<Coordinate> outerCorners() {
        if (arms.size() != 2) {
            return Stream.empty();
        }
        List<LineSegment> sides = new ArrayList<>();
        for (JunctionArm arm : arms) {
            Vec3 back = arm.direction().times(-CORNER_REACH * arm.plate().thickness());
            Stream.of(arm.corners().get(0), arm.corners().get(3))
                    .forEach(corner ->
                            sides.add(new LineSegment(floor.flatten(corner), floor.flatten(corner.plus(back)))));
        }
        return sides.stream()
                .flatMap(side -> sides.stream()
                        .filter(other -> !other.equals(side))
                        .flatMap(other -> Stream.ofNullable(side.intersection(other))));
    }
}
