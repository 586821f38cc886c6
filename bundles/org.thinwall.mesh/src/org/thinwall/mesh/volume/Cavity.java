package org.thinwall.mesh.volume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;

/** A connected piece of the empty space, bounded by triangles. */
record Cavity(List<Front.Face> faces) {
    /** A flat tetrahedron may come out this far below zero. The optimiser mends it. */
    private static final double ROUNDING = 1e-9;

    /** The cavities of a front. The surface of a void belongs to the smallest cavity around it. */
    static List<Cavity> of(Front front) {
        List<Cavity> shells = new ArrayList<>();
        Set<Front.Face> seen = new HashSet<>();
        for (Front.Face start : front.faces()) {
            if (seen.add(start)) {
                List<Front.Face> faces = new ArrayList<>(List.of(start));
                for (int i = 0; i < faces.size(); i++) {
                    Polygon polygon = faces.get(i).polygon;
                    for (int corner = 0; corner < polygon.size(); corner++) {
                        front.leftOf(polygon.node(corner + 1), polygon.node(corner)).stream()
                                .filter(seen::add)
                                .forEach(faces::add);
                    }
                }
                shells.add(new Cavity(faces));
            }
        }
        List<Cavity> cavities = new ArrayList<>();
        List<Cavity> voids = new ArrayList<>();
        shells.forEach(shell -> (shell.volume() < 0 ? voids : cavities).add(shell));
        List<Cavity> all = new ArrayList<>(cavities);
        for (Cavity hollow : voids) {
            cavities.stream()
                    .filter(cavity ->
                            cavity.encloses(hollow.faces.get(0).facets.get(0).centre()))
                    .min(Comparator.comparingDouble(Cavity::volume))
                    .ifPresentOrElse(cavity -> cavity.faces.addAll(hollow.faces), () -> all.add(hollow));
        }
        return all;
    }

    double volume() {
        Vec3 origin = faces.get(0).facets.get(0).corner(0);
        double volume = 0;
        for (Front.Face face : faces) {
            Facet facet = face.facets.get(0);
            volume += facet.corner(0).beyond(origin, facet.normal()) * facet.area() / 3;
        }
        return volume;
    }

    /** Whether the box around some points meets that of one of its triangles. */
    boolean comesNear(List<Vec3> points) {
        double[] box = BoxTree.around(points.toArray(Vec3[]::new));
        return faces.stream().anyMatch(face -> BoxTree.touch(box, face.box, 0));
    }

    Vec3 centre() {
        return Vec3.mean(faces.stream().map(face -> face.facets.get(0).centre()).toList());
    }

    /** The nodes at which some cells fail to fill it: a face is missing or left over, or a cell is inside out. */
    Set<Integer> faultsOf(List<Cell> cells, List<Vec3> points) {
        Set<Integer> faults = new HashSet<>();
        Map<Polygon, Polygon> open = new HashMap<>();
        faces.forEach(face -> open.put(face.polygon, face.polygon.reversed()));
        for (Cell cell : cells) {
            if (CellQuality.of(cell, points) < -ROUNDING) {
                faults.addAll(cell.nodeList());
            }
            for (Polygon face : cell.faces) {
                Polygon met = open.remove(face);
                if (met == null) {
                    open.put(face, face);
                } else if (met.runsAs(face)) {
                    faults.addAll(face.nodes());
                }
            }
        }
        open.keySet().forEach(face -> faults.addAll(face.nodes()));
        return faults;
    }

    /** By the solid angle that its triangles fill (Van Oosterom and Strackee, 1983). */
    private boolean encloses(Vec3 point) {
        double angle = 0;
        for (Front.Face face : faces) {
            Vec3 a = face.facets.get(0).corner(0).minus(point).unit();
            Vec3 b = face.facets.get(0).corner(1).minus(point).unit();
            Vec3 c = face.facets.get(0).corner(2).minus(point).unit();
            angle += 2 * Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        }
        return angle > 2 * Math.PI;
    }
}
