package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Vec3;

/** A vertex of the surface that is being meshed. One without triangles has been removed. */
final class SkinVertex {
    /** A feature line that turns by more than this many degrees has a corner. */
    static final double CORNER_ANGLE = 30;

    final int id;
    final List<SkinTriangle> star = new ArrayList<>(8);
    /** The neighbours to which a feature line runs: a sharp edge, or the border of a fillet. */
    final List<SkinVertex> featureNeighbours = new ArrayList<>(0);
    /** The nodes that lie opposite, through a wall. A node at the root of a rib has two. */
    final List<SkinVertex> partners = new ArrayList<>(0);
    /** The neighbours whose edges must not be flipped. */
    final List<SkinVertex> locked = new ArrayList<>(0);

    /** The length to which tolerances are scaled here: about the thickness of the wall. */
    final double scale;

    Vec3 point;
    /** Where it belongs on the B-rep. It is moved there as soon as its triangles allow. */
    Vec3 home;
    /** Whether it lies on a face that must not be suppressed. */
    boolean kept;
    /** Whether the B-rep's edges meet here at an angle. */
    boolean kink;
    /** Whether it stands for several vertices of a suppressed detail. */
    boolean merged;
    /** Whether it has been chosen as a node of the mesh. The others only hold the shape until all are chosen. */
    boolean node;

    SkinVertex(int id, Vec3 point, double scale) {
        this.id = id;
        this.point = point;
        this.home = point;
        this.scale = scale;
    }

    boolean isAlive() {
        return !star.isEmpty();
    }

    boolean isOnFeature() {
        return !featureNeighbours.isEmpty();
    }

    boolean hasFeatureTo(SkinVertex other) {
        return featureNeighbours.contains(other);
    }

    /** Whether feature lines end, meet or turn here, so that it cannot slide. */
    boolean isCorner() {
        if (featureNeighbours.size() != 2) {
            return isOnFeature();
        }
        return merged
                ? point.minus(featureNeighbours.get(0).point)
                                .angleTo(featureNeighbours.get(1).point.minus(point))
                        > CORNER_ANGLE
                : kink;
    }

    /** The next vertex along a feature line, for one who comes from a neighbour. */
    SkinVertex onwardFrom(SkinVertex previous) {
        return featureNeighbours.get(featureNeighbours.get(0).equals(previous) ? 1 : 0);
    }

    List<SkinVertex> neighbours() {
        List<SkinVertex> neighbours = new ArrayList<>(star.size());
        for (SkinTriangle triangle : star) {
            neighbours.add(triangle.after(this));
        }
        return neighbours;
    }

    /** The triangle on the left of the edge to another vertex. */
    Optional<SkinTriangle> leftOf(SkinVertex other) {
        for (int i = 0; i < star.size(); i++) {
            if (star.get(i).after(this).equals(other)) {
                return Optional.of(star.get(i));
            }
        }
        return Optional.empty();
    }

    boolean isJoinedTo(SkinVertex other) {
        return leftOf(other).isPresent();
    }

    double distanceTo(SkinVertex other) {
        return point.distanceTo(other.point);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SkinVertex vertex && vertex.id == id;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
