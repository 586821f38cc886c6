package org.thinwall.tests;

import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_PROTRUSION;
import static org.thinwall.model.study.FaceType.INNER_STEP_WALL;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_PROTRUSION;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.THROUGH_HOLE;
import static org.thinwall.model.study.FaceType.TRANSITION;
import static org.thinwall.tests.Moulding.block;
import static org.thinwall.tests.Moulding.rod;

import java.util.List;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.tests.GeneratedFeatures.Site;

/** Puts features that span the wall and the bottom at one end of a {@link GeneratedShell}. */
final class GeneratedEndFeatures {
    private final GeneratedShell shell;
    private final Moulding mould;
    private final double wall;

    GeneratedEndFeatures(GeneratedShell shell) {
        this.shell = shell;
        mould = shell.mould;
        wall = shell.wall;
    }

    void add() {
        double room = (shell.width / 2 - wall - Math.max(shell.corner, shell.margin)) / 2;
        boolean sloping = shell.inset(0) > 2 * wall;
        for (int side = -1; side <= 1; side += 2) {
            Vec3 origin = new Vec3(shell.length, shell.width / 2 + side * (room + wall), 0);
            Site site = new Site(origin, Vec3.Y, Vec3.X.negated(), room);
            switch (mould.oneOf(sloping ? 8 : 5)) {
                case 0 -> slits(site);
                case 1 -> cornerWindow(site);
                case 2 -> bracket(site);
                case 3 -> duct(site);
                case 4 -> nutTrap(site);
                default -> onSlope(site);
            }
        }
    }

    /** Cuts that run down from the rim and on into the bottom. */
    private void slits(Site site) {
        double gap = wall * mould.between(0.4, 1.2);
        for (double u = -site.room(); u + gap < Math.min(site.room(), 6 * wall - site.room()); u += gap + 1.3 * wall) {
            Vec3 far = site.at(u + gap, shell.margin - wall / 2, shell.height + 99);
            mould.cut(block(site.at(u, -9 * wall, -1), far), TRANSITION, THROUGH_HOLE);
        }
    }

    private void cornerWindow(Site site) {
        double top = shell.floor + (shell.underRim - shell.floor) * mould.between(0.1, 0.6);
        double half = site.room() * mould.between(0.5, 1);
        mould.cut(block(site.at(-half, -1, -1), site.at(half, shell.margin - wall / 2, top)), THROUGH_HOLE);
    }

    /** An upright plate on the outer wall, with a pin hole across it. */
    private void bracket(Site site) {
        double half = wall * mould.between(0.5, 1.2);
        double reach = wall * mould.between(3, 7);
        double from = shell.knee;
        double top = shell.underRim - (shell.underRim - from) * mould.between(0.05, 0.3);
        if (top - from > 2 * wall) {
            List<Vec3> side = List.of(
                    site.at(-half, shell.inset(from) + 0.7 * wall, from),
                    site.at(-half, -reach, from + (top - from) * mould.between(0, 0.3)),
                    site.at(-half, -reach, top),
                    site.at(-half, shell.inset(top) + 0.7 * wall, top));
            mould.add(Moulding.prism(side, site.along().times(2 * half)), OUTER_PROTRUSION);
            Box plate = Box.around(List.of(side.get(0), site.at(half, -reach, top)));
            mould.soften(plate, wall / 5);
            mould.claim(Moulding.within(plate.grown(wall / 4)), OUTER_PROTRUSION);
            double z = 0.35 * from + 0.65 * top;
            double radius = Math.min(reach, top - from) / 5;
            Vec3 start = site.at(-half - 0.1, -0.6 * reach, z);
            mould.cut(rod(start, start.plus(site.along().times(2 * half + 0.2)), radius, radius), THROUGH_HOLE);
        }
    }

    /** The lower half of a pipe, whose cut faces carry the rim on. */
    private void duct(Site site) {
        double rim = shell.height;
        double radius = Math.min(site.room(), 0.8 * (rim - shell.knee));
        double end = -radius * mould.between(1, 3);
        if (radius > 2.2 * wall && shell.underRim == rim) {
            Vec3 mouth = site.at(0, end, rim);
            Moulding.Tool pipe = rod(mouth, site.at(0, 0.9 * wall + shell.inset(rim), rim), radius, radius);
            mould.add(pipe, OUTER_WALL, OUTER_BOTTOM, OUTER_PROTRUSION);
            Vec3 within = site.at(0, shell.inset(rim - radius) + 2.1 * wall, rim);
            mould.cut(
                    rod(site.at(0, end - 1, rim), within, radius - wall, radius - wall),
                    INNER_WALL,
                    INNER_STEP_WALL,
                    INNER_BOTTOM);
            mould.cut(block(site.at(-radius - 1, end - 1, rim), site.at(radius + 1, 2 * wall, rim + 99)), TRANSITION);
            mould.claim(pipe.holds().and(point -> point.minus(mouth).dot(site.inwards()) < Moulding.SLACK), TRANSITION);
        }
    }

    /** A solid block against the wall, with a screw hole that ends in a square pocket. */
    private void nutTrap(Site site) {
        double top = shell.floor + (shell.underRim - shell.floor) * mould.between(0.5, 0.95);
        double back = shell.inset(shell.floor) + 0.9 * wall;
        double middle = shell.margin - 2.2 * wall;
        if (top > 4 * wall && shell.knee == shell.floor) {
            double half = Math.min(site.room(), wall * mould.between(2, 5));
            mould.add(
                    block(site.at(-half, back, shell.floor), site.at(half, shell.margin - wall / 4, top)),
                    INNER_PROTRUSION);
            mould.cut(rod(site.at(0, middle, -1), site.at(0, middle, top + 0.1), wall / 2, wall / 2), THROUGH_HOLE);
            Vec3 deep = site.at(wall, middle + 0.9 * wall, top * mould.between(0.3, 0.7));
            mould.cut(block(site.at(-wall, middle - 0.9 * wall, -1), deep), THROUGH_HOLE);
        }
    }

    /** A boss or pad that stands on a sloping side, on the inside or the outside. */
    private void onSlope(Site site) {
        double z = shell.knee * mould.between(0.4, 0.6);
        double radius = Math.min(site.room(), wall * mould.between(1, 2.5));
        Vec3 slope = site.at(0, shell.inset(z + 0.1), z + 0.1).minus(site.at(0, shell.inset(z), z));
        Vec3 normal = slope.cross(site.along()).unit();
        Vec3 inwards = normal.dot(site.inwards()) > 0 ? normal : normal.negated();
        Vec3 root = site.at(0, shell.inset(z), z).plus(inwards.times(wall / 3));
        boolean inner = mould.chance(0.5);
        Vec3 tip = root.plus(inwards.times(wall * mould.between(1.2, 3) * (inner ? 1 : -0.7)));
        radius = Math.min(radius, 0.3 * shell.knee);
        mould.add(rod(root, tip, radius, radius), inner ? INNER_PROTRUSION : OUTER_PROTRUSION);
        if (mould.chance(0.5)) {
            Vec3 beyond = root.plus(inwards.times(inner ? -wall : 1.5 * wall));
            mould.cut(rod(tip.towards(root, -0.01), beyond, radius / 2, radius / 2), THROUGH_HOLE);
        }
    }
}
