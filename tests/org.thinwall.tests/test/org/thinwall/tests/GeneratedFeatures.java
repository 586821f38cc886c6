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
import static org.thinwall.tests.Moulding.prism;
import static org.thinwall.tests.Moulding.rod;
import static org.thinwall.tests.Moulding.slab;

import java.util.List;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.FaceType;

/** Puts features on a {@link GeneratedShell}: one in each of six cells of the floor and of six stretches of wall. */
final class GeneratedFeatures {
    /** A place for a feature, with axes along the wall and inwards, and the room to each side of it. */
    record Site(Vec3 origin, Vec3 along, Vec3 inwards, double room) {
        Vec3 at(double u, double v, double z) {
            return origin.plus(along.times(u)).plus(inwards.times(v)).plus(Vec3.Z.times(z));
        }
    }

    private final GeneratedShell shell;
    private final Moulding mould;
    private final double wall;
    private final double floor;

    GeneratedFeatures(GeneratedShell shell) {
        this.shell = shell;
        mould = shell.mould;
        wall = shell.wall;
        floor = shell.floor;
    }

    void add() {
        double cell = (shell.length - 2 * shell.margin) / 3;
        double row = (shell.width - 2 * shell.margin) / 2;
        boolean bezel = !shell.isFlat() && mould.chance(0.12);
        if (bezel) {
            Site middle = new Site(new Vec3(shell.length / 2, shell.width / 2, 0), Vec3.X, Vec3.Y, row);
            window(middle, 1.5 * cell + wall, row + wall);
        } else {
            ribs(cell);
        }
        for (int i = 0; i < 6; i++) {
            double x = shell.margin + (i % 3 + 0.5) * cell;
            boolean far = i >= 3;
            Vec3 centre = new Vec3(x, shell.margin + (far ? 1.5 : 0.5) * row, 0);
            if (!bezel) {
                onFloor(new Site(centre, Vec3.X, Vec3.Y, Math.min(cell, row) / 2 - wall));
            }
            Site side = new Site(
                    new Vec3(x, far ? shell.width : 0, 0), Vec3.X, Vec3.Y.times(far ? -1 : 1), cell / 2 - wall);
            if (shell.underRim - shell.knee > 3 * wall && mould.chance(0.6)) {
                new GeneratedWallFeatures(shell, this).inWall(side);
            } else if (!shell.isFlat()) {
                new GeneratedWallFeatures(shell, this).atRim(side);
            }
        }
        if (!shell.isFlat() && shell.levelRim && mould.chance(0.15)) {
            Moulding.Tool end = block(new Vec3(-99, -99, -99), new Vec3(shell.margin - wall / 2, 999, 999));
            mould.cut(end, TRANSITION);
            shell.openEnd = true;
        }
    }

    private double walls(double least, double most) {
        return wall * mould.between(least, most);
    }

    /** A height for the top of something that stands on the floor. */
    private double top() {
        return floor
                + (shell.height < floor + 3 * wall ? walls(0.5, 4) : (shell.height - floor) * mould.between(0.15, 0.9));
    }

    /** Ribs between the cells: from wall to wall, or free at their ends. */
    private void ribs(double cell) {
        double deepest = Math.max(shell.underRim - floor, shell.isFlat() ? 4 * wall : 0);
        boolean flush = shell.underRim == shell.height && !shell.isFlat() && shell.levelRim && mould.chance(0.2);
        double top = flush ? shell.height : floor + deepest * mould.between(0.2, 0.8);
        double half = walls(0.25, 0.5);
        for (int i = 0; i < 3; i++) {
            if (mould.chance(shell.isFlat() ? 0.8 : 0.45)) {
                Site site = i < 2
                        ? new Site(new Vec3(shell.margin + (i + 1) * cell, 0, 0), Vec3.X, Vec3.Y, shell.width)
                        : new Site(new Vec3(0, shell.width / 2, 0), Vec3.Y, Vec3.X, shell.length);
                boolean free = shell.isFlat() || mould.chance(0.25);
                double foot = free ? shell.margin : shell.inset(floor) + wall / 2 + (shell.knee - floor) / 8;
                double head = free ? foot + walls(0, 2) : shell.inset(top) + wall * 0.8;
                double z = free || shell.knee > floor ? floor : floor / 2;
                List<Vec3> side = List.of(
                        site.at(-half, foot, z), site.at(-half, site.room - foot, z),
                        site.at(-half, site.room - head, top), site.at(-half, head, top));
                mould.add(prism(side, site.along.times(2 * half)), INNER_PROTRUSION);
            }
        }
    }

    private void onFloor(Site site) {
        double a = site.room * mould.between(0.3, 1);
        double b = site.room * mould.between(0.3, 1);
        switch (mould.oneOf(18)) {
            case 0, 1 -> boss(site, walls(1.2, 2.6));
            case 2 -> pad(site, a, b, mould.chance(0.5) ? top() : floor + walls(0.4, 1.5));
            case 3, 13 -> window(site, a, b);
            case 14, 15 -> lettering(site, a, b);
            case 16 -> emboss(site, Math.max(a, 2.2 * wall), Math.max(b, 2.2 * wall));
            case 4 -> vents(site, a, b);
            case 5 -> {
                double depth = floor * mould.between(0.1, 0.6);
                Moulding.Tool recess = outline(site, a, b, -1, depth);
                mould.cut(mould.chance(0.4) ? Moulding.rounded(recess, depth, depth / 3) : recess, OUTER_BOTTOM);
                softenMouth(site, a, b, 0, depth / 3, OUTER_BOTTOM);
                if (mould.chance(0.4)) {
                    mould.cut(outline(site, a / 2, b / 3, -1, floor + 1), THROUGH_HOLE);
                }
            }
            case 6 -> mould.cut(outline(site, a, b, floor * mould.between(0.45, 0.9), floor + 1), INNER_BOTTOM);
            case 7 -> foot(site, a, b);
            case 8 -> well(site, Math.max(a, 2.5 * wall));
            case 9 -> clip(site, a);
            case 10 -> fence(site, Math.max(a, 2 * wall), Math.max(b, 2 * wall));
            case 11 -> pad(site, a, walls(0.25, 0.5), top());
            case 12 -> bore(site, walls(0.5, 1.2), floor + 1, true);
            default -> lattice(site);
        }
    }

    /** Low ribs that cross, and leave small fields of floor between them. */
    private void lattice(Site site) {
        double top = floor + walls(0.4, 1.6);
        double half = Math.min(site.room / 8, walls(0.25, 0.6));
        for (double at : List.of(-site.room / 2, site.room / 2)) {
            mould.add(
                    block(site.at(at - half, -site.room, floor), site.at(at + half, site.room, top)), INNER_PROTRUSION);
            mould.add(
                    block(site.at(-site.room, at - half, floor), site.at(site.room, at + half, top)), INNER_PROTRUSION);
        }
    }

    private Moulding.Tool outline(Site site, double a, double b, double from, double to) {
        return switch (mould.oneOf(3)) {
            case 0 -> block(site.at(-a, -b, from), site.at(a, b, to));
            case 1 -> slab(site.at(-a, -b, from), site.at(a, b, to), Math.min(a, b) * mould.between(0.2, 0.8));
            default -> rod(site.at(0, 0, from), site.at(0, 0, to), Math.min(a, b), Math.min(a, b));
        };
    }

    /** Rounds the foot and the top of what stands within a rectangle, each by chance. */
    private void soften(Site site, double a, double b, double root, double top) {
        double radius = Math.min(Math.min(wall * 0.4, 0.6 * Math.min(a, b)), Math.abs(top - root) / 3);
        for (double z : List.of(root, top)) {
            if (mould.chance(0.35)) {
                mould.soften(
                        Box.around(List.of(site.at(-a, -b, z), site.at(a, b, z)))
                                .grown(0.01),
                        radius);
            }
        }
        Box all = Box.around(List.of(
                site.at(-a - 1.2 * radius, -b - 1.2 * radius, root), site.at(a + 1.2 * radius, b + 1.2 * radius, top)));
        mould.claim(Moulding.within(all), top > root ? INNER_PROTRUSION : OUTER_PROTRUSION);
    }

    /** Rounds, by chance, the edges where something within a rectangle opens in the bottom. */
    private void softenMouth(Site site, double a, double b, double z, double radius, FaceType... types) {
        if (mould.chance(0.35)) {
            Box mouth = Box.around(List.of(site.at(-a, -b, z), site.at(a, b, z)));
            mould.soften(mouth.grown(0.01), radius);
            mould.claim(Moulding.within(mouth.grown(1.1 * radius)), types);
        }
    }

    private void window(Site site, double a, double b) {
        mould.cut(outline(site, a, b, -1, floor + 0.1), THROUGH_HOLE);
        softenMouth(site, a, b, 0, floor / 3, THROUGH_HOLE, OUTER_BOTTOM);
    }

    /** Letters like an E and an O, engraved in one skin of the bottom or raised from it. */
    private void lettering(Site site, double a, double b) {
        double stroke = Math.min(a, b) / 5;
        double depth = floor * mould.between(0.1, 0.35);
        int kind = mould.oneOf(5);
        double from = kind < 3 ? -1 : kind == 3 ? floor - depth : floor;
        double to = kind < 3 ? depth : floor + depth;
        Moulding.Tool ring = outline(new Site(site.at(a / 2, 0, 0), site.along, site.inwards, a), 0.4 * a, b, from, to);
        Moulding.Tool eye = rod(site.at(a / 2, 0, from - 1), site.at(a / 2, 0, to + 1), stroke, stroke);
        List<Moulding.Tool> strokes = List.of(
                block(site.at(-a, -b, from), site.at(stroke - a, b, to)),
                block(site.at(-a, -b, from), site.at(0, stroke - b, to)),
                block(site.at(-a, b - stroke, from), site.at(-stroke, b, to)),
                new Moulding.Tool(ring.script() + "; copy t o; " + eye.script() + "; bcut t o t", ring.holds()));
        for (Moulding.Tool tool : strokes) {
            if (kind == 4) {
                mould.add(tool, INNER_PROTRUSION, INNER_BOTTOM);
            } else {
                mould.cut(tool, kind < 3 ? OUTER_BOTTOM : INNER_BOTTOM);
            }
        }
    }

    /** A stretch of the bottom that is set in or out by about its thickness. */
    private void emboss(Site site, double a, double b) {
        double shift = floor * mould.between(0.5, 1.6) * (mould.chance(0.5) ? 1 : -1);
        double radius = Math.min(a, b) * mould.between(0.6, 0.9);
        double top = shift > 0 ? floor + shift : shift;
        double seat = shift > 0 ? shift : floor + shift;
        Moulding.Tool bulge = slab(site.at(-a, -b, floor / 2), site.at(a, b, top), radius);
        Moulding.Tool dent = slab(
                site.at(wall - a, wall - b, shift > 0 ? -1 : floor + 1),
                site.at(a - wall, b - wall, seat),
                radius - wall);
        double fillet = Math.min(floor, wall) / 4;
        boolean round = mould.chance(0.6);
        mould.add(round ? Moulding.rounded(bulge, top, fillet) : bulge, shift > 0 ? INNER_BOTTOM : OUTER_BOTTOM);
        mould.cut(round ? Moulding.rounded(dent, seat, fillet) : dent, shift > 0 ? OUTER_BOTTOM : INNER_BOTTOM);
    }

    private void pad(Site site, double a, double b, double top) {
        mould.add(b < wall ? block(site.at(-a, -b, floor), site.at(a, b, top)) : outline(site, a, b, floor, top));
        soften(site, a, b, floor, top);
    }

    private void foot(Site site, double a, double b) {
        double depth = walls(0.5, 3);
        double half = mould.chance(0.4) ? walls(0.3, 0.5) : b;
        mould.add(outline(site, a, half, -depth, 0));
        soften(site, a, half, 0, -depth);
    }

    private void boss(Site site, double radius) {
        double top = top();
        mould.add(rod(site.at(0, 0, floor), site.at(0, 0, top), radius, mould.chance(0.5) ? radius : 0.95 * radius));
        soften(site, radius, radius, floor, top);
        if (mould.chance(0.35)) {
            double reach = radius + wall;
            double high = floor + 0.6 * (top - floor);
            List<Vec3> gussets = List.of(
                    site.at(-reach, -wall / 4, floor), site.at(reach, -wall / 4, floor),
                    site.at(0.8 * radius, -wall / 4, high), site.at(-0.8 * radius, -wall / 4, high));
            mould.add(prism(gussets, site.inwards.times(wall / 2)), INNER_PROTRUSION);
        }
        bore(site, radius * mould.between(0.3, 0.55), top, mould.chance(0.5));
    }

    void bore(Site site, double radius, double top, boolean through) {
        double from = through ? -1 : floor + (top - floor) * mould.between(0, 0.5);
        mould.cut(
                rod(site.at(0, 0, from), site.at(0, 0, top + 0.1), radius, radius),
                through ? THROUGH_HOLE : INNER_PROTRUSION);
        if (through && top > floor + 3 * wall && mould.chance(0.4)) {
            mould.cut(
                    rod(site.at(0, 0, -0.01), site.at(0, 0, top - 1.5 * wall), 1.4 * radius, 1.4 * radius),
                    THROUGH_HOLE);
        } else if (through && mould.chance(0.5)) {
            double seat = mould.chance(0.5) ? 1.5 * radius : 0.9 * radius;
            mould.cut(rod(site.at(0, 0, -0.01), site.at(0, 0, floor / 2), 1.5 * radius, seat), THROUGH_HOLE);
        }
    }

    private void vents(Site site, double a, double b) {
        double half = walls(0.25, 0.6);
        for (double u = -a; u < a - 2 * half; u += Math.max(4 * half, a / 2)) {
            mould.cut(block(site.at(u, -b, -1), site.at(u + 2 * half, b, floor + 1)), THROUGH_HOLE);
        }
    }

    /** A sunken well, a spout, or a well that is pressed in from below. */
    private void well(Site site, double radius) {
        double depth = walls(2, 6);
        double bore = radius - wall;
        switch (mould.oneOf(3)) {
            case 0 -> {
                mould.add(rod(site.at(0, 0, -depth), site.at(0, 0, 0), radius, radius), OUTER_BOTTOM, OUTER_WALL);
                mould.cut(
                        rod(site.at(0, 0, floor - depth), site.at(0, 0, floor + 1), bore, bore),
                        INNER_BOTTOM,
                        INNER_STEP_WALL,
                        INNER_WALL);
            }
            case 1 -> {
                mould.add(rod(site.at(0, 0, -depth), site.at(0, 0, 0), radius, radius), OUTER_PROTRUSION);
                mould.cut(rod(site.at(0, 0, -depth - 1), site.at(0, 0, floor + 1), bore, bore), THROUGH_HOLE);
            }
            default -> {
                mould.add(
                        rod(site.at(0, 0, floor), site.at(0, 0, floor + depth / 2), radius, radius),
                        INNER_BOTTOM,
                        INNER_PROTRUSION);
                mould.cut(rod(site.at(0, 0, -1), site.at(0, 0, depth / 2), bore, bore), OUTER_BOTTOM);
            }
        }
    }

    /** A snap hook. */
    private void clip(Site site, double a) {
        double top = top() + 2 * wall;
        List<Vec3> hook = List.of(
                site.at(-a, 0, floor),
                site.at(-a, 0.7 * wall, floor),
                site.at(-a, 0.7 * wall, top - wall),
                site.at(-a, 1.3 * wall, top - wall),
                site.at(-a, 0.5 * wall, top),
                site.at(-a, 0, top));
        mould.add(prism(hook, site.along.times(2 * a)), INNER_PROTRUSION);
    }

    /** A rib that closes on itself, round a stretch of floor or round a window. */
    private void fence(Site site, double a, double b) {
        double top = top();
        double thick = walls(0.5, 0.9);
        boolean window = mould.chance(0.4);
        mould.add(block(site.at(-a, -b, floor), site.at(a, b, top)), INNER_PROTRUSION);
        Moulding.Tool hollow =
                block(site.at(thick - a, thick - b, window ? -1 : floor), site.at(a - thick, b - thick, top + 1));
        mould.cut(hollow, window ? THROUGH_HOLE : INNER_PROTRUSION);
        if (!window) {
            mould.claim(hollow.holds().and(point -> point.z() < floor + Moulding.SLACK), INNER_BOTTOM);
        }
    }
}
