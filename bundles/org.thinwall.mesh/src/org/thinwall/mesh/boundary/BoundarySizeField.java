package org.thinwall.mesh.boundary;

import java.util.List;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.GradedField;
import org.thinwall.model.brep.Face;
import org.thinwall.trace.Limit;

/** The size field, and the tolerances that follow from the local thickness. */
final class BoundarySizeField {
    /** By how much the element size grows for each unit of distance. */
    private static final double SIZE_GROWTH = 0.6;
    /** A face counts as thinner than the rest under this share of the nominal wall. */
    private static final double THIN_WALL_RATIO = 0.75;
    /** Tolerances shrink no further than this share of the nominal wall, as they would at a knife edge. */
    private static final double MIN_WALL_RATIO = 0.2;
    /** A thin face of fewer squares of its thickness than this is a detail, such as the side of a letter. */
    private static final double MIN_WALL_AREA = 12;
    /** The thickness is noted at points this many thicknesses apart, and grows slowly enough to hold between them. */
    private static final double SAMPLE_SPACING = 5;

    private static final double THICKNESS_GROWTH = 0.12;
    /** The degrees through which one element may turn. */
    private static final double MAX_TURN = 75;
    /** The largest element on a thinner wall, in its thicknesses. */
    private static final double MAX_SIZE_ON_THIN_WALL = 8;

    private final MeshTargets targets;
    private final GradedField thickness;
    private final GradedField size;

    BoundarySizeField(List<FaceMesh> faces, WallFacePairs walls, MeshTargets targets) {
        this.targets = targets;
        size = new GradedField(targets.size(), SIZE_GROWTH);
        thickness = new GradedField(Math.min(walls.nominal(), targets.size()), THICKNESS_GROWTH);
        for (FaceMesh tessellated : faces) {
            Face face = tessellated.face();
            double wall = Math.max(
                    MIN_WALL_RATIO * walls.nominal(), walls.behind(face).orElse(walls.nominal()));
            if (wall < THIN_WALL_RATIO * walls.nominal() && face.getArea() > MIN_WALL_AREA * wall * wall) {
                TriangleMesh mesh = tessellated.triangles();
                for (int i = 0; i < mesh.size(); i++) {
                    thin(mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2), wall);
                }
            }
        }
    }

    /** The size in open walls. */
    double largest() {
        return targets.size();
    }

    double at(Vec3 point) {
        return targets.finer().at(point, size.at(point));
    }

    void limit(Vec3 point, double value) {
        size.limit(point, value);
    }

    /** The length to which tolerances are scaled at a point. */
    double scale(Vec3 point) {
        return targets.finer().at(point, thickness.at(point));
    }

    /** How far a chord may stray from the surface. */
    double sag(double scale) {
        return targets.sag() * scale;
    }

    /** Detail under this length is suppressed. */
    double least(double scale) {
        return targets.least().value() * scale;
    }

    /** The same for the trace, which knows the setting. */
    Limit leastLimit(double scale) {
        return targets.least().ofLength(scale);
    }

    /** The number of elements that a curve of a length needs, if it turns by so many degrees. */
    double steps(double length, double turn, double localSize, double scale) {
        double sag = length * Math.toRadians(turn) / 8;
        return Math.max(length / localSize, Math.max(turn / MAX_TURN, Math.sqrt(sag / sag(scale))));
    }

    /** Halves the longest edge of a triangle, until it is small enough for one sample. */
    private void thin(Vec3 a, Vec3 b, Vec3 c, double wall) {
        double length = a.distanceTo(b);
        if (length < b.distanceTo(c) || length < c.distanceTo(a)) {
            thin(b, c, a, wall);
        } else if (length > SAMPLE_SPACING * wall) {
            thin(a, a.midway(b), c, wall);
            thin(a.midway(b), b, c, wall);
        } else {
            thickness.limit(a.midway(b), wall);
            size.limit(a.midway(b), MAX_SIZE_ON_THIN_WALL * wall);
        }
    }
}
