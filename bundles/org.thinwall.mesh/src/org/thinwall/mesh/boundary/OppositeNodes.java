package org.thinwall.mesh.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.Planes;

/** Gives a node a partner on the far side of each wall that it lies on. The line between the two is an element edge. */
final class OppositeNodes {
    /** A wall is looked for this many thicknesses into a sector, since a ray from its border may graze a rim. */
    private static final List<Double> INSETS = List.of(BoundaryNodes.SECTOR_INSET, 0.35, 0.9);
    /** A partner lies behind a face if the cosine between its direction and the inward normal is over this. */
    static final double BEHIND_COSINE = 0.55;
    /** A node or a feature line within this many thicknesses is taken in place of a new node. */
    private static final double SNAP_DISTANCE = 0.5;
    /** A rim that is cut at a slant has its far edge within this many thicknesses. */
    private static final double SLANTED_RIM_REACH = 1.25;
    /** Beside a step, the partner is set back by this many thicknesses, to leave room for elements under the step. */
    private static final double STEP_SETBACK = 0.7;
    /** The line to a partner runs along the surface if that comes within this many thicknesses of it. */
    private static final double GRAZING_DISTANCE = 0.1;
    /** Two walls whose normals are within this cosine, 40 degrees, always meet in a mitre. */
    private static final double MITRE_COSINE = 0.77;
    /** The far edge of a mitre is looked for within this many thicknesses. */
    private static final double MITRE_REACH = 0.3;
    /** A node off the feature lines is taken within this share of that distance. */
    private static final double NODE_SNAP = 0.7;

    /** A wall behind a sector. */
    private record Wall(Sector sector, Vec3 normal, double thickness, Vec3 farNormal) {
        Vec3 opposite() {
            return sector.vertex().home.minus(normal.times(thickness));
        }
    }

    private final MeshingContext work;
    private final BoundaryNodes nodes;

    OppositeNodes(MeshingContext work, BoundaryNodes nodes) {
        this.work = work;
        this.nodes = nodes;
    }

    /** The partner of a node behind a face with a normal. */
    static Optional<SkinVertex> behind(SkinVertex node, Vec3 normal) {
        SkinVertex best = null;
        double most = BEHIND_COSINE;
        for (SkinVertex partner : node.partners) {
            double cosine = node.home.minus(partner.home).unit().dot(normal);
            if (cosine > most) {
                most = cosine;
                best = partner;
            }
        }
        return Optional.ofNullable(best);
    }

    void pair(SkinVertex node) {
        List<Wall> walls = new ArrayList<>();
        for (Sector sector : Sector.around(node)) {
            if (behind(node, sector.normal()).isEmpty()) {
                wallBehind(sector).ifPresent(walls::add);
            }
        }
        if (walls.size() > 1) {
            mitre(node, walls).ifPresent(partner -> join(node, partner));
        }
        for (Wall wall : walls) {
            if (behind(node, wall.normal).isEmpty()) {
                find(node, wall, wall.opposite()).ifPresent(partner -> join(node, partner));
            }
        }
    }

    private Optional<Wall> wallBehind(Sector sector) {
        for (double inset : sector.vertex().isOnFeature() ? INSETS : INSETS.subList(0, 1)) {
            Optional<Wall> wall = sector.foot(work.cad(), inset * sector.vertex().scale)
                    .flatMap(foot -> work.walls()
                            .through(foot)
                            .map(way -> new Wall(sector, foot.normal(), way.thickness(), way.farNormal())));
            if (wall.isPresent()) {
                return wall;
            }
        }
        return Optional.empty();
    }

    /** Where walls meet in a corner, one partner on the far edge of that corner serves them all. */
    private Optional<SkinVertex> mitre(SkinVertex node, List<Wall> walls) {
        Planes planes = new Planes(node.home);
        Wall first = walls.get(0);
        double cosine = 1;
        double thickness = first.thickness;
        for (Wall wall : walls) {
            planes.add(wall.opposite(), wall.normal, 1);
            cosine = Math.min(cosine, wall.normal.dot(first.normal));
            thickness = Math.min(thickness, wall.thickness);
        }
        Vec3 corner = planes.solve(1e-2);
        Vec3 direction = node.home.minus(corner).unit();
        if (walls.stream().anyMatch(wall -> wall.normal.dot(direction) < BEHIND_COSINE)) {
            return Optional.empty();
        }
        if (cosine > MITRE_COSINE) {
            return walls.stream()
                            .allMatch(wall ->
                                    wall.thickness < 1.3 * first.thickness && first.thickness < 1.3 * wall.thickness)
                    ? find(node, first, corner)
                    : Optional.empty();
        }
        double reach = MITRE_REACH * thickness;
        return walls.stream()
                                .allMatch(wall -> work.surface()
                                                .nearestFeature(corner, wall.farNormal, reach)
                                                .isPresent()
                                        && runsToCorner(wall, corner))
                        && !work.surface().isWithin(GRAZING_DISTANCE * thickness, node.home.midway(corner))
                ? onFeature(corner, first, reach)
                : Optional.empty();
    }

    /** Whether one side of a wall goes on to the outside of a corner. Where two walls cross, neither side does. */
    private boolean runsToCorner(Wall wall, Vec3 corner) {
        Vec3 onFarSide = wall.opposite().midway(corner);
        Vec3 onNearSide = onFarSide.plus(wall.normal.times(wall.thickness));
        double reach = MITRE_REACH * wall.thickness;
        return work.surface().locate(onFarSide, wall.farNormal, reach).isPresent()
                || work.surface().locate(onNearSide, wall.normal, reach).isPresent();
    }

    private Optional<SkinVertex> find(SkinVertex node, Wall wall, Vec3 opposite) {
        double thickness = wall.thickness;
        double snap = snap(wall, opposite);
        Optional<SkinVertex> onFeature = onFeature(opposite, wall, node.isOnFeature() ? snap : snap / 2);
        if (onFeature.isPresent()) {
            return onFeature;
        }
        if (work.surface().locate(opposite, wall.farNormal, snap / 2).isEmpty()) {
            return node.isOnFeature() ? onFeature(opposite, wall, SLANTED_RIM_REACH * thickness) : Optional.empty();
        }
        boolean isBesideStep = node.isOnFeature()
                && (work.surface().isWithin(GRAZING_DISTANCE * thickness, node.home.towards(opposite, 0.25))
                        || work.surface().isWithin(GRAZING_DISTANCE * thickness, node.home.towards(opposite, 0.6)));
        Vec3 point = isBesideStep ? opposite.plus(wall.sector.inward().times(STEP_SETBACK * thickness)) : opposite;
        return nodes.nearest(point, wall.farNormal, NODE_SNAP * snap)
                .or(() -> nodes.onFace(point, wall.farNormal, snap));
    }

    private Optional<SkinVertex> onFeature(Vec3 point, Wall wall, double reach) {
        return work.surface()
                .nearestFeature(point, wall.farNormal, reach)
                .map(edge -> nodes.onFeature(edge, edge.nearest(point), snap(wall, point)));
    }

    private double snap(Wall wall, Vec3 point) {
        return SNAP_DISTANCE * Math.min(wall.thickness, 0.8 * work.sizes().at(point));
    }

    private static void join(SkinVertex node, SkinVertex partner) {
        if (!node.equals(partner) && !node.partners.contains(partner)) {
            node.partners.add(partner);
            partner.partners.add(node);
        }
    }
}
