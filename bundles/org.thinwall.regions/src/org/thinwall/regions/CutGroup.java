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
    /** The number of its cutting faces, which is the measure of the kernel's work. */
    int work() {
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

    /** Around its cutting faces and test points. */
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

    /** Halves it until each group has at most so many cutting faces, or only one region. */
    List<CutGroup> dividedTo(int mostFaces) {
        if (cutouts.size() < 2 || work() <= mostFaces) {
            return cutouts.isEmpty() ? List.of() : List.of(this);
        }
        return halves().stream()
                .flatMap(half -> half.dividedTo(mostFaces).stream())
                .toList();
    }

    /**
     * Parts its two or more regions into those at some faults and the others, or else into halves. A region is at a
     * fault if it is the nearest, or less than a margin further.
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

    /** Parts its two or more regions across the line between two that lie far apart. Each half keeps their order. */
    private List<CutGroup> halves() {
        Vec3 start = farthestFrom(cutouts.get(0).inside());
        Vec3 along = farthestFrom(start).minus(start);
        List<Integer> places = IntStream.range(0, cutouts.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> along.dot(cutouts.get(i).inside())))
                .toList();
        int middle = places.size() / 2;
        return Stream.of(places.subList(0, middle), places.subList(middle, places.size()))
                .map(half ->
                        new CutGroup(half.stream().sorted().map(cutouts::get).toList()))
                .toList();
    }

    private Vec3 farthestFrom(Vec3 point) {
        return Collections.max(
                cutouts.stream().map(Cutout::inside).toList(), Comparator.comparingDouble(point::distanceTo));
    }
}
