package org.thinwall.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Split;
import org.thinwall.model.brep.Solid;
import org.thinwall.ribs.Ribs;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Says which region each cell belongs to. What no region claims is residual. */
final class Ownership {
    private static final Rule IS_OWN_CELL = Rule.ours(
            "regions.cell.own",
            "A region is cut out if the cell around its test point is no larger than it should be, and no sliver.");
    private static final Rule IS_CRUMB = Rule.ours(
            "regions.cell.crumb",
            "A cell that no region claims, and that is tiny or a sliver, "
                    + "joins the neighbour that it shares most with.");

    /** A cell may hold this many times the volume that was expected, since that leaves out fillets. */
    private static final Limit OVERSIZE = Limit.of(2.5, Unit.RATIO);
    /** A sliver's volume over its area is less than this share of the part's. */
    private static final Limit SLIVER = Limit.of(0.04, Unit.RATIO);
    /** A crumb holds less than a cube of this many of the part's mean walls. */
    private static final double CRUMB = 0.4;

    private final List<Split.Cell> cells;
    private final Solid solid;
    private final Recorder trace;
    private final Map<Integer, Cutout> claims = new HashMap<>();
    private final List<Cutout> uncut = new ArrayList<>();
    private final List<List<Integer>> cellsOfPieces;

    /** The cells of the regions that are waived stay in the residual. */
    Ownership(Split.Cells found, List<Cutout> wanted, Set<Cutout> waived, Solid solid, Recorder trace) {
        this.solid = solid;
        this.trace = trace;
        cells = found.all();
        for (int i = 0; i < wanted.size(); i++) {
            if (!waived.contains(wanted.get(i))) {
                claim(wanted.get(i), found.holding().get(i));
            }
        }
        Map<Subject, Integer> order = new HashMap<>();
        wanted.forEach(cutout -> order.put(cutout.subject(), order.size()));
        cellsOfPieces = pieces().stream()
                .sorted(Comparator.comparingInt(piece ->
                        owner(piece).map(Cutout::subject).map(order::get).orElse(order.size())))
                .toList();
    }

    /** The regions in the order in which they were wanted, and then the residual. */
    List<List<Integer>> cellsOfPieces() {
        return cellsOfPieces;
    }

    List<Optional<Cutout>> owners() {
        return cellsOfPieces.stream().map(this::owner).toList();
    }

    double volume(int piece) {
        return cellsOfPieces.get(piece).stream()
                .mapToDouble(cell -> cells.get(cell).volume())
                .sum();
    }

    /** The place of a piece that is a sliver, and has found no neighbour to join. */
    Optional<Vec3> sliverAt(int piece) {
        return cellsOfPieces.get(piece).stream()
                .map(cells::get)
                .filter(cell -> cellsOfPieces.get(piece).size() == 1 && stoutness(cell) < SLIVER.value() / 2)
                .map(Split.Cell::centroid)
                .findFirst();
    }

    /** The regions that the slices did not part from the rest. */
    List<Cutout> uncut() {
        return uncut;
    }

    private void claim(Cutout cutout, int cell) {
        if (trace.check(IS_OWN_CELL, cutout.subject())
                .isNot("another region has the cell", claims.containsKey(cell))
                .atMost("volume over that expected", cells.get(cell).volume() / cutout.volume(), OVERSIZE)
                .atLeast("stoutness", stoutness(cells.get(cell)), SLIVER)
                .passes()) {
            claims.put(cell, cutout);
        } else {
            uncut.add(cutout);
        }
    }

    private List<List<Integer>> pieces() {
        List<Integer> all = IntStream.range(0, cells.size()).boxed().toList();
        Merger<Integer> merger = new Merger<>(all);
        List<Integer> open =
                all.stream().filter(cell -> !claims.containsKey(cell)).toList();
        Set<Integer> crumbs = open.stream().filter(this::isCrumb).collect(Collectors.toCollection(TreeSet::new));
        for (int cell : open) {
            cells.get(cell).neighbours().keySet().stream()
                    .filter(other -> !crumbs.contains(cell) && !crumbs.contains(other) && !claims.containsKey(other))
                    .forEach(other -> merger.join(cell, other));
        }
        // A crumb joins only a cell that is settled, so that it never joins two regions to each other.
        while (crumbs.removeIf(crumb -> {
            Optional<Integer> host = host(crumb, crumbs);
            host.ifPresent(cell -> merger.join(cell, crumb));
            return host.isPresent();
        })) {
            trace.check(IS_CRUMB, Subject.PART)
                    .measured("left", crumbs.size(), Unit.COUNT)
                    .passes();
        }
        return merger.sets();
    }

    /** The region that it lies within; failing that the residual, or else whichever it shares most with. */
    private Optional<Integer> host(int crumb, Set<Integer> unsettled) {
        Split.Cell cell = cells.get(crumb);
        return cell.neighbours().entrySet().stream()
                .filter(neighbour -> !unsettled.contains(neighbour.getKey()))
                .max(Comparator.comparing((Map.Entry<Integer, Double> neighbour) -> holds(neighbour.getKey(), cell))
                        .thenComparingDouble(
                                neighbour -> neighbour.getValue() * (knowsItsOwn(neighbour.getKey()) ? 1e-3 : 1)))
                .map(Map.Entry::getKey);
    }

    private boolean holds(int host, Split.Cell cell) {
        return claims.containsKey(host) && claims.get(host).holds().test(cell.centroid());
    }

    /** A junction cannot tell which points it holds. */
    private boolean knowsItsOwn(int cell) {
        return claims.containsKey(cell) && !claims.get(cell).subject().kind().equals(Ribs.JUNCTION);
    }

    private boolean isCrumb(int number) {
        Split.Cell cell = cells.get(number);
        double wall = 2 * solid.getVolume() / solid.getArea();
        return cell.volume() < Math.pow(CRUMB * wall, 3)
                || stoutness(cell) < 2 * SLIVER.value()
                || (cell.volume() < Math.pow(wall, 3)
                        && cell.neighbours().keySet().stream().anyMatch(other -> holds(other, cell)));
    }

    private double stoutness(Split.Cell cell) {
        return (cell.volume() / cell.area()) / (solid.getVolume() / solid.getArea());
    }

    private Optional<Cutout> owner(List<Integer> piece) {
        return piece.stream()
                .flatMap(cell -> Stream.ofNullable(claims.get(cell)))
                .findFirst();
    }
}
