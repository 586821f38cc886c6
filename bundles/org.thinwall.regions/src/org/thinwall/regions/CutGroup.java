package org.thinwall.regions;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Subject;

/** Regions that lie near each other, and that one Boolean operation cuts out. */
record CutGroup(List<Cutout> cutouts) {
    /** Returns the number of its cutting faces, which is the measure of the kernel's work. */
    int cuttingFaceCount() {
        return cutouts.stream().mapToInt(cutout -> cutout.faces().size()).sum();
    }

    List<Subject> subjects() {
        return cutouts.stream().map(Cutout::subject).distinct().toList();
    }

    List<CuttingFace> faces() {
        return cutouts.stream()
                .<CuttingFace>flatMap(cutout -> cutout.faces().stream())
                .toList();
    }

    /** Returns a bounding box of its cutting faces and test points. */
    Box box() {
        return faces().stream()
                .map(CutGroup::boxOf)
                .reduce(Box.around(cutouts.stream().map(Cutout::inside).toList()), Box::union);
    }

    static Box boxOf(CuttingFace face) {
        return Box.around(face.facets().stream()
                .flatMap(facet -> facet.outline().stream())
                .toList());
    }

    /** Halves the group until each part has at most a number of cutting faces, or only one region. */
    List<CutGroup> dividedTo(int maxFaces) {
        if (cutouts.size() < 2 || cuttingFaceCount() <= maxFaces) {
            return cutouts.isEmpty() ? List.of() : List.of(this);
        }
        return halves().stream()
                .flatMap(half -> half.dividedTo(maxFaces).stream())
                .toList();
    }

    /**
     * Divides a group of two or more regions into those clear of some faults and those at them, or else into halves. A
     * region is at a fault if it is the nearest, or less than a margin further.
     */
    List<CutGroup> dividedAt(List<Vec3> faults, double margin) {
        boolean[] suspect = new boolean[cutouts.size()];
        for (Vec3 fault : faults) {
            double[] distances = cutouts.stream()
                    .mapToDouble(cutout -> distance(cutout, fault))
                    .toArray();
            double reach = DoubleStream.of(distances).min().orElse(0) + margin;
            for (int i = 0; i < distances.length; i++) {
                suspect[i] |= distances[i] <= reach;
            }
        }
        List<CutGroup> parts = Stream.of(false, true)
                .map(wanted -> new CutGroup(IntStream.range(0, suspect.length)
                        .filter(i -> suspect[i] == wanted)
                        .mapToObj(cutouts::get)
                        .toList()))
                .toList();
        return parts.stream().anyMatch(part -> part.cutouts.isEmpty()) ? halves() : parts;
    }

    private static double distance(Cutout region, Vec3 point) {
        return region.faces().stream()
                .mapToDouble(face -> face.distanceTo(point))
                .reduce(region.inside().distanceTo(point), Math::min);
    }

    /** Halves a group across the line between two regions that lie far apart. Each half keeps the regions' order. */
    private List<CutGroup> halves() {
        Vec3 start = farthestFrom(cutouts.get(0).inside());
        Vec3 along = farthestFrom(start).minus(start);
        List<Integer> indices = IntStream.range(0, cutouts.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> along.dot(cutouts.get(i).inside())))
                .toList();
        int middle = indices.size() / 2;
        return Stream.of(indices.subList(0, middle), indices.subList(middle, indices.size()))
                .map(half ->
                        new CutGroup(half.stream().sorted().map(cutouts::get).toList()))
                .toList();
    }

    private Vec3 farthestFrom(Vec3 point) {
        return Collections.max(
                cutouts.stream().map(Cutout::inside).toList(), Comparator.comparingDouble(point::distanceTo));
    }
}
