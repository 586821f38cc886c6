package org.thinwall.mesh.solid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.mesh.surface.Division;
import org.thinwall.mesh.surface.Rectangle;
import org.thinwall.mesh.surface.Skin;
import org.thinwall.model.study.Region;
import org.thinwall.regions.Regions;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Sweeps the regions that have a source and a target, so that neighbours share their nodes. */
final class Blocks {
    private static final Rule HAS_GRID = Rule.ours(
            "mesh.sweep.walls",
            "A region is swept if each of its walls has four corners, and their nodes can lie opposite each other.");
    private static final Rule IS_SWEPT = Rule.ours(
            "mesh.sweep.layers", "The sweep holds if the source fits onto the target, and no element is inverted.");

    private final Body body;
    private final Recorder trace;
    private final Map<Chart, List<Integer>> users;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Rectangle> grids = new LinkedHashSet<>();

    Blocks(Regions regions, Recorder trace) {
        this.trace = trace;
        body = regions.body();
        users = body.solidsOfFaces();
        for (Region region : regions.all().stream()
                .filter(region -> !region.getSource().isEmpty())
                .toList()) {
            Optional<Block> block = Block.of(
                    region,
                    body.solids().get(region.getId() - 1),
                    face -> users.getOrDefault(face, List.of()).size() > 1);
            trace.check(HAS_GRID, new Subject(region.getKind(), region.getId()))
                    .is("each wall has four corners", block.isPresent())
                    .then(() -> blocks.add(block.orElseThrow()));
        }
        blocks.sort(Comparator.comparingDouble(block -> -block.volume()));
    }

    void giveUp(Predicate<Block> test) {
        blocks.removeIf(test);
    }

    /** Links their walls, from the largest block on. One whose nodes do not settle with those before is given up. */
    void link(Division division, double wall) {
        grids.clear();
        blocks.removeIf(block -> !division.link(block.walls(), block.rungs())
                && !trace.check(HAS_GRID, block.subject())
                        .is("its nodes settle", false)
                        .passes());
        blocks.forEach(block -> grids.addAll(block.walls()));
        blocks.stream().flatMap(block -> block.throughWall(wall)).forEach(division::layer);
        Map<Chart, Long> uses = blocks.stream()
                .flatMap(block -> block.faces().stream())
                .collect(Collectors.groupingBy(Body.Use::face, Collectors.counting()));
        for (Block block : blocks) {
            List<Rectangle> ends =
                    block.ends().flatMap(face -> Rectangle.of(face).stream()).toList();
            if (block.ends().anyMatch(face -> uses.getOrDefault(face, 0L) > 1) && division.link(ends, List.of())) {
                grids.addAll(ends);
            }
        }
    }

    /** Meshes all faces first. A block with an end that is fixed goes first, so that a chain passes one pattern on. */
    Map<Region, Stack> sweep(Skin skin) throws IOException {
        Map<Chart, Integer> layers = new HashMap<>();
        blocks.forEach(block -> block.walls()
                .forEach(wall -> layers.put(
                        wall.face(),
                        block.rungs().isEmpty()
                                ? skin.settings().layers()
                                : skin.count(block.rungs().get(0)))));
        Set<Chart> fixed = grids.stream()
                .filter(grid -> skin.map(grid, layers.getOrDefault(grid.face(), 1)))
                .map(Rectangle::face)
                .collect(Collectors.toSet());
        Set<Chart> ends = blocks.stream().flatMap(Block::ends).collect(Collectors.toSet());
        skin.pave(body.faces().stream().filter(face -> !fixed.contains(face)).toList(), ends::contains);
        Map<Region, Stack> swept = new LinkedHashMap<>();
        List<Block> open = new ArrayList<>(blocks);
        while (!open.isEmpty()) {
            Block block = open.stream()
                    .filter(one -> one.ends().anyMatch(fixed::contains))
                    .findFirst()
                    .orElse(open.get(0));
            open.remove(block);
            sweep(block, fixed, skin).ifPresent(stack -> {
                swept.put(block.region(), stack);
                block.ends().forEach(fixed::add);
            });
        }
        return swept;
    }

    private Optional<Stack> sweep(Block block, Set<Chart> fixed, Skin skin) {
        Predicate<List<Chart>> bound = end -> end.stream().anyMatch(fixed::contains)
                || end.stream().map(users::get).distinct().count() > 1;
        boolean backwards = bound.test(block.sweep().target())
                || (!bound.test(block.sweep().source())
                        && block.sweep().target().size()
                                > block.sweep().source().size());
        List<Chart> source = backwards ? block.sweep().target() : block.sweep().source();
        List<Chart> target = backwards ? block.sweep().source() : block.sweep().target();
        Sweeper sweeper = new Sweeper(block, source, target, skin);
        boolean walks = block.walls().stream().allMatch(wall -> fixed.contains(wall.face()))
                && source.stream().noneMatch(face -> skin.on(face).isEmpty())
                && sweeper.walk();
        Optional<Map<Integer, Integer>> given =
                !walks ? Optional.empty() : bound.test(target) ? sweeper.matchTarget() : Optional.of(Map.of());
        Optional<Stack> stack = given.map(sweeper::stack);
        double worst = stack.stream()
                .flatMap(made -> made.elements().stream())
                .mapToDouble(skin.draft()::scaledJacobian)
                .min()
                .orElse(1);
        if (!trace.check(IS_SWEPT, block.subject())
                .is("the walls lead from the source to the target", walks)
                .is("the ends match", given.isPresent())
                .above("least scaled Jacobian", worst, SolidMesher.SOUND)
                .passes()) {
            return Optional.empty();
        }
        if (!bound.test(target)) {
            sweeper.imprint();
        }
        return stack;
    }
}
