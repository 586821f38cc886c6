package org.thinwall.tests;

import static org.thinwall.model.study.FaceType.INNER_BOTTOM;
import static org.thinwall.model.study.FaceType.INNER_PROTRUSION;
import static org.thinwall.model.study.FaceType.INNER_STEP_WALL;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.OUTER_BOTTOM;
import static org.thinwall.model.study.FaceType.OUTER_PROTRUSION;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.THROUGH_HOLE;
import static org.thinwall.tests.Moulding.block;
import static org.thinwall.tests.Moulding.rod;
import static org.thinwall.tests.Moulding.slab;

import org.thinwall.geometry.Vec3;
import org.thinwall.tests.GeneratedFeatures.Site;

/** Puts the details that hold two halves of a case together on one end wall of a {@link GeneratedShell}. */
final class GeneratedRimFeatures {
    private final GeneratedShell shell;
    private final Moulding mould;
    private final double wall;
    /** The height of the plain wall. */
    private final double span;

    GeneratedRimFeatures(GeneratedShell shell) {
        this.shell = shell;
        mould = shell.mould;
        wall = shell.wall;
        span = shell.underRim - shell.knee;
    }

    void add() {
        double room = (shell.width / 2 - wall - Math.max(shell.corner, shell.margin)) / 2;
        for (int side = -1; side <= 1; side += 2) {
            Site site = new Site(new Vec3(0, shell.width / 2 + side * (room + wall), 0), Vec3.Y, Vec3.X, room);
            switch (mould.oneOf(7)) {
                case 0, 1 -> snap(site);
                case 2 -> crushRibs(site);
                case 3 -> lug(site);
                case 4 -> holder(site);
                case 5 -> niche(site);
                default -> shelf(site);
            }
        }
    }

    /** A recess or a bead just under the rim, inside or outside. */
    private void snap(Site site) {
        double top = shell.underRim - Math.min(span / 4, wall * mould.between(0.2, 1));
        double from = top - Math.min(span / 2, wall * mould.between(0.4, 1.3));
        double skin = shell.inset(top);
        double half = site.room() * mould.between(0.4, 0.9);
        double depth = wall * mould.between(0.25, 0.6);
        switch (mould.oneOf(5)) {
            case 0, 1 -> mould.cut(bar(site, half, skin + wall - depth, skin + 1.4 * wall, from, top), INNER_WALL);
            case 2 -> mould.cut(bar(site, half, skin - 0.1, skin + depth, from, top), OUTER_WALL);
            case 3 -> mould.add(bar(site, half, skin + wall / 2, skin + wall + 2 * depth, from, top), INNER_PROTRUSION);
            default -> mould.add(bar(site, half, skin - depth, skin + wall / 2, from, top), OUTER_PROTRUSION);
        }
    }

    /** A row of short ribs on the inner wall, which may reach the rim. */
    private void crushRibs(Site site) {
        double top = mould.chance(0.5) ? shell.underRim : shell.underRim - span * mould.between(0.05, 0.4);
        double reach = shell.inset(shell.knee) + wall * mould.between(1.4, 3.5);
        double half = wall * mould.between(0.2, 0.5);
        double from = shell.knee == shell.floor ? shell.floor / 2 : shell.knee;
        for (int i = -1; i <= 1; i++) {
            Site rib = new Site(site.at(0.7 * i * site.room(), 0, 0), site.along(), site.inwards(), half);
            mould.add(bar(rib, half, shell.inset(from) + 0.8 * wall, reach, from, top), INNER_PROTRUSION);
        }
    }

    /** A screw lug with a round end, whose top is flush with the wall's. */
    private void lug(Site site) {
        double radius = Math.min(site.room(), wall * mould.between(1.5, 3));
        double top = shell.underRim;
        double from = top - span * mould.between(0.2, 1);
        double centre = -radius * mould.between(0.7, 1.4);
        mould.add(bar(site, radius, centre, shell.inset(from) + 0.3 * wall, from, top), OUTER_PROTRUSION);
        mould.add(rod(site.at(0, centre, from), site.at(0, centre, top), radius, radius), OUTER_PROTRUSION);
        mould.cut(
                rod(site.at(0, centre, from - 0.1), site.at(0, centre, top + 0.1), radius / 2, radius / 2),
                THROUGH_HOLE);
    }

    /** A rib that fences in a stretch of the wall, as for a loudspeaker. */
    private void holder(Site site) {
        double from = shell.knee == shell.floor ? shell.floor : shell.knee;
        double top = from + span * mould.between(0.4, 0.9);
        double skin = shell.inset(from);
        double thick = wall * mould.between(0.5, 0.9);
        double reach = skin + wall * mould.between(3, 5);
        double half = site.room();
        mould.add(bar(site, half, reach - thick, reach, from, top), INNER_PROTRUSION);
        for (int side = -1; side <= 1; side += 2) {
            Vec3 corner = site.at(side * half, skin + 0.8 * wall, from);
            mould.add(block(corner, site.at(side * (half - thick), reach, top)), INNER_PROTRUSION);
        }
    }

    /** A corner between the wall and the bottom that is pressed in, with a screw hole in its roof. */
    private void niche(Site site) {
        double roof = shell.floor + (span - shell.floor) * mould.between(0.2, 0.7);
        double back = shell.margin - wall / 2;
        if (shell.knee == shell.floor && span > 3 * wall) {
            mould.add(
                    bar(site, site.room(), shell.inset(0) + wall / 2, back, shell.floor / 2, roof + shell.floor),
                    INNER_BOTTOM,
                    INNER_STEP_WALL,
                    INNER_WALL);
            mould.cut(bar(site, site.room() - wall, -1, back - wall, -1, roof), OUTER_BOTTOM, OUTER_WALL);
            Vec3 seat = site.at(0, back - 2.5 * wall, roof - 0.1);
            mould.cut(rod(seat, seat.plus(Vec3.Z.times(shell.floor + 0.2)), wall / 2, wall / 2), THROUGH_HOLE);
        }
    }

    /** A plate that reaches inwards from the top of the wall, with a screw hole. */
    private void shelf(Site site) {
        double top = shell.underRim - (mould.chance(0.5) ? 0 : span * mould.between(0.1, 0.4));
        double from = top - Math.min(span / 2, wall * mould.between(0.8, 2));
        double skin = shell.inset(from);
        double half = Math.min(site.room(), wall * mould.between(1.5, 4));
        Vec3 corner = site.at(-half, skin + 0.6 * wall, from);
        mould.add(slab(corner, site.at(half, skin + 4.5 * wall, top), wall / 4), INNER_PROTRUSION);
        Vec3 seat = site.at(0, skin + 3 * wall, from - 0.1);
        mould.cut(
                rod(seat, site.at(0, skin + 3 * wall, top + 0.1), wall / 2, wall / 2), THROUGH_HOLE, INNER_PROTRUSION);
    }

    private static Moulding.Tool bar(Site site, double half, double near, double far, double from, double to) {
        return block(site.at(-half, near, from), site.at(half, far, to));
    }
}
