package org.thinwall.mesh.solid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Side;
import org.thinwall.mesh.surface.Rectangle;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Region;
import org.thinwall.regions.Sweep;
import org.thinwall.trace.Subject;

/** A region that is to be swept: its ends, and its walls, which all have four corners. */
record Block(Region region, List<Body.Use> faces, Sweep sweep, List<Rectangle> walls) {
    /** Prefers a way whose ends have few faces that are shared. A sheet goes through its thickness. */
    static Optional<Block> of(Region region, List<Body.Use> faces, Predicate<Chart> shared) {
        return Sweep.all(faces).stream()
                .sorted(Comparator.comparingLong(sweep -> Stream.of(sweep.source(), sweep.target())
                        .mapToLong(end -> end.stream().anyMatch(shared) ? end.size() - 1 : 0)
                        .min()
                        .orElseThrow()))
                .flatMap(sweep -> {
                    Map<Integer, Integer> ends = new HashMap<>();
                    sweep.source().stream().flatMap(Chart::sides).forEach(side -> ends.put(side.edge(), 1));
                    sweep.target().stream().flatMap(Chart::sides).forEach(side -> ends.put(side.edge(), 2));
                    List<Optional<Rectangle>> walls = faces.stream()
                            .map(Body.Use::face)
                            .filter(face -> !sweep.source().contains(face)
                                    && !sweep.target().contains(face))
                            .map(face -> Rectangle.ofWall(face, side -> ends.getOrDefault(side.edge(), 0)))
                            .toList();
                    return walls.stream().allMatch(Optional::isPresent)
                            ? Stream.of(new Block(
                                    region,
                                    faces,
                                    sweep,
                                    walls.stream().flatMap(Optional::stream).toList()))
                            : Stream.empty();
                })
                .findFirst();
    }

    double volume() {
        return Parts.measure(region, "volume");
    }

    /** For each set of walls that hang together, a chain of sides from the source to the target. Rings have none. */
    List<List<Side>> rungs() {
        Merger<Rectangle> merger = new Merger<>(walls);
        Map<Integer, Rectangle> firstAt = new HashMap<>();
        walls.forEach(wall -> wall.face()
                .sides()
                .forEach(side -> merger.join(wall, firstAt.computeIfAbsent(side.edge(), unused -> wall))));
        Set<Integer> arrivals =
                sweep.target().stream().flatMap(Chart::sides).map(Side::edge).collect(Collectors.toSet());
        return merger.sets().stream()
                .flatMap(set -> set.stream()
                        .flatMap(wall -> IntStream.range(0, 4)
                                .filter(i -> !wall.chains().get(i).isEmpty()
                                        && wall.chains().get((i + 1) % 4).stream()
                                                .anyMatch(side -> arrivals.contains(side.edge())))
                                .mapToObj(wall.chains()::get))
                        .limit(1))
                .toList();
    }

    Subject subject() {
        return new Subject(region.getKind(), region.getId());
    }

    Stream<Chart> ends() {
        return Stream.concat(sweep.source().stream(), sweep.target().stream());
    }

    /** The sides of its walls that lead from one end to the other, if it is a thin wall. */
    Stream<Side> throughWall(double wall) {
        Set<Integer> around = ends().flatMap(Chart::sides).map(Side::edge).collect(Collectors.toSet());
        return walls.stream()
                .flatMap(rectangle -> rectangle.face().sides())
                .filter(side -> !around.contains(side.edge())
                        && (region.getCategory().equals("thin-sheet")
                                || side.pointAt(0).distanceTo(side.pointAt(1)) < 1.5 * wall));
    }

    boolean isOutward(Chart face) {
        return faces.stream().anyMatch(use -> use.face().equals(face) && use.outward());
    }
}
