package org.thinwall.tests;

import static org.thinwall.model.study.FaceType.INNER_PROTRUSION;
import static org.thinwall.model.study.FaceType.INNER_STEP_WALL;
import static org.thinwall.model.study.FaceType.INNER_WALL;
import static org.thinwall.model.study.FaceType.OUTER_PROTRUSION;
import static org.thinwall.model.study.FaceType.OUTER_WALL;
import static org.thinwall.model.study.FaceType.THROUGH_HOLE;
import static org.thinwall.model.study.FaceType.TRANSITION;
import static org.thinwall.tests.Moulding.block;
import static org.thinwall.tests.Moulding.prism;
import static org.thinwall.tests.Moulding.rod;

import java.util.List;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.FaceType;
import org.thinwall.tests.GeneratedFeatures.Site;

/** Puts features in the wall and at the rim of a {@link GeneratedShell}. */
final class GeneratedWallFeatures {
    private final GeneratedShell shell;
    private final GeneratedFeatures features;
    private final Moulding mould;
    private final double wall;
    private final double floor;

    GeneratedWallFeatures(GeneratedShell shell, GeneratedFeatures features) {
        this.shell = shell;
        this.features = features;
        mould = shell.mould;
        wall = shell.wall;
        floor = shell.floor;
    }

    void inWall(Site site) {
        double span = (shell.levelRim ? 1 : 0.6) * (shell.underRim - shell.knee);
        double z = shell.knee + span * mould.between(0.45, 0.55);
        double a = site.room() * mould.between(0.25, 0.9);
        double b = span * mould.between(0.12, 0.36);
        double skin = shell.inset(z);
        double through = shell.inset(z - b) + 2.2 * wall;
        double radius = Math.min(a, b);
        switch (mould.oneOf(10)) {
            case 0 -> mould.cut(block(site.at(-a, -1, z - b), site.at(a, through, z + b)), THROUGH_HOLE);
            case 1 -> mould.cut(rod(site.at(0, -1, z), site.at(0, through, z), radius, radius), THROUGH_HOLE);
            case 2 -> {
                double half = mould.chance(0.5) ? a : walls(0.3, 0.5);
                mould.add(
                        block(site.at(-half, -walls(0.6, 3), z - b), site.at(half, skin + wall / 2, z + b)),
                        OUTER_PROTRUSION);
                soften(
                        site.at(-half, -3 * wall, z - b),
                        site.at(half, -0.5 * wall, z + b),
                        Math.min(b, wall) / 5,
                        OUTER_PROTRUSION);
            }
            case 3 -> {
                double end = -walls(1, 6);
                double bore = Math.max(radius / 2, radius - wall);
                mould.add(rod(site.at(0, end, z), site.at(0, skin + wall / 2, z), radius, radius), OUTER_PROTRUSION);
                mould.cut(rod(site.at(0, end - 1, z), site.at(0, through, z), bore, bore), THROUGH_HOLE);
            }
            case 4 -> {
                double half = Math.min(b, wall);
                mould.add(
                        block(site.at(-a, skin + wall / 2, z - half), site.at(a, through + walls(0, 1), z + half)),
                        INNER_PROTRUSION);
            }
            case 5, 8, 9 -> recess(site, a, z - b, z + b);
            case 6 ->
                mould.cut(
                        block(site.at(-a, shell.inset(z - b) + 0.6 * wall, z - b), site.at(a, through, z + b)),
                        INNER_WALL,
                        INNER_STEP_WALL);
            default -> {
                double end = -walls(2, 6);
                double thick = Math.min(wall, radius / 2);
                mould.add(block(site.at(-a, end, z - b), site.at(a, skin + wall / 2, z + b)), OUTER_PROTRUSION);
                mould.cut(
                        block(site.at(thick - a, end - 1, z - b + thick), site.at(a - thick, through, z + b - thick)),
                        THROUGH_HOLE);
            }
        }
    }

    void atRim(Site site) {
        double a = site.room() * mould.between(0.3, 0.9);
        double top = floor + (shell.underRim - floor) * mould.between(0.4, shell.levelRim ? 1 : 0.6);
        double skin = shell.inset(floor) + wall;
        double rim = shell.height;
        switch (mould.oneOf(10)) {
            case 0, 1 -> {
                double sill = shell.knee + (shell.underRim - shell.knee) * mould.between(0.1, 0.8);
                mould.cut(
                        block(site.at(-a, -9 * wall, sill), site.at(a, shell.inset(sill) + 2.2 * wall, rim + 9)),
                        TRANSITION);
            }
            case 2 -> {
                double radius = walls(1.3, 2);
                Site boss = new Site(site.at(0, skin + radius - 0.4 * wall, 0), site.along(), site.inwards(), radius);
                mould.add(rod(boss.at(0, 0, floor), boss.at(0, 0, top), radius, radius), INNER_PROTRUSION);
                features.bore(boss, radius / 2.5, top, mould.chance(0.4));
            }
            case 3 -> {
                double half = mould.chance(0.6) ? walls(0.3, 0.5) : a;
                List<Vec3> side = List.of(
                        site.at(-half, skin - wall / 4, floor), site.at(-half, skin + walls(1.5, 4), floor),
                        site.at(-half, skin + walls(0.3, 1.5), top),
                                site.at(-half, shell.inset(top) + 0.75 * wall, top));
                mould.add(prism(side, site.along().times(2 * half)), INNER_PROTRUSION);
            }
            case 4 -> ear(site, Math.min(a, 2.5 * wall));
            case 5 -> {
                if (shell.levelRim && shell.underRim == rim) {
                    mould.add(
                            block(site.at(-a, 0.4 * wall, rim), site.at(a, 0.9 * wall, rim + walls(0.6, 2))),
                            TRANSITION,
                            INNER_PROTRUSION);
                }
            }
            case 6 -> hook(site, Math.min(a, 3 * wall));
            case 7 -> {
                if (shell.levelRim && shell.underRim == rim && shell.inset(0) == 0) {
                    double radius = walls(1.3, 2);
                    Site post = new Site(site.at(0, radius + 0.3 * wall, 0), site.along(), site.inwards(), radius);
                    mould.add(
                            rod(post.at(0, 0, floor), post.at(0, 0, rim), radius, radius),
                            INNER_PROTRUSION,
                            INNER_WALL);
                    features.bore(post, radius / 2.5, rim, mould.chance(0.5));
                }
            }
            case 8 -> {
                double half = mould.chance(0.3) ? a : walls(0.3, 0.6);
                double from = Math.min(shell.knee, top - wall);
                double reach = walls(1, 4);
                List<Vec3> side = List.of(
                        site.at(-half, shell.inset(from) + wall / 2, from),
                                site.at(-half, -reach * mould.between(0, 1), from),
                        site.at(-half, -reach, top), site.at(-half, shell.inset(top) + wall / 2, top));
                mould.add(prism(side, site.along().times(2 * half)), OUTER_PROTRUSION);
            }
            default -> {}
        }
    }

    /** A lug with a screw hole, on the outer wall. */
    private void ear(Site site, double half) {
        double top = shell.levelRim && mould.chance(0.4) ? shell.underRim : Math.min(1.2 * floor, shell.underRim);
        double from = Math.max(0, top - 1.2 * wall);
        mould.add(
                block(site.at(-half, -2.4 * half, from), site.at(half, shell.inset(from) + 0.3 * wall, top)),
                OUTER_PROTRUSION);
        soften(
                site.at(-half, -2.4 * half, from),
                site.at(half, -2.4 * half, top),
                Math.min(half, top - from) / 4,
                OUTER_PROTRUSION);
        mould.cut(
                rod(site.at(0, -1.3 * half, from - 0.1), site.at(0, -1.3 * half, top + 0.1), half / 2, half / 2),
                THROUGH_HOLE);
    }

    /** A snap hook on the outer wall, which reaches above the rim. */
    private void hook(Site site, double half) {
        double from = shell.underRim - Math.min(3 * wall, 0.6 * (shell.underRim - shell.knee));
        double top = shell.height + walls(2, 4);
        if (shell.levelRim) {
            List<Vec3> side = List.of(
                    site.at(-half, shell.inset(from) + wall / 4, from),
                    site.at(-half, -wall, from + wall / 2),
                    site.at(-half, -wall, top),
                    site.at(-half, 0.4 * wall, top - wall),
                    site.at(-half, -0.1 * wall, top - wall),
                    site.at(-half, -0.1 * wall, shell.underRim - wall / 8),
                    site.at(-half, shell.inset(from) + wall / 4, shell.underRim - wall / 8));
            mould.add(prism(side, site.along().times(2 * half)), OUTER_PROTRUSION);
        }
    }

    /** A recess in the outer wall, which may have rounded corners and a port in it. */
    private void recess(Site site, double a, double from, double to) {
        double depth = shell.inset(to) + walls(0.15, 0.55);
        mould.cut(block(site.at(-a, -1, from), site.at(a, depth, to)), OUTER_WALL);
        soften(site.at(-a, depth, from), site.at(a, depth, to), wall / 10, OUTER_WALL);
        if (mould.chance(0.4)) {
            double radius = Math.min(a, (to - from) / 2) * 0.6;
            double z = (from + to) / 2;
            mould.cut(
                    rod(site.at(0, -1, z), site.at(0, shell.inset(from) + 2.2 * wall, z), radius, radius),
                    THROUGH_HOLE);
        }
    }

    /** Rounds the edges within a box, by chance. */
    private void soften(Vec3 corner, Vec3 opposite, double radius, FaceType type) {
        if (mould.chance(0.5)) {
            Box box = Box.around(List.of(corner, opposite));
            mould.soften(box.grown(0.01), radius);
            mould.claim(Moulding.within(box.grown(radius)), type);
        }
    }

    private double walls(double least, double most) {
        return wall * mould.between(least, most);
    }
}
