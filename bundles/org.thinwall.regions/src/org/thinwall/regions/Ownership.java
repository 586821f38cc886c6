package org.thinwall.regions;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Split;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.model.brep.Solid;
import org.thinwall.ribs.Ribs;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Check;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Says which region each cell belongs to. What no region claims is residual. */
final class Ownership {
    private static final Rule IS_OWN_CELL = Rule.ours(
            "regions.cell.own",
            "The cutting faces split the solid into cells. A region gets the cell around its test point "
                    + "if that cell is not much larger than the region should be, and is no sliver.");
    private static final Rule IS_CRUMB = Rule.ours(
            "regions.cell.crumb",
            "A cell that no region claims, and that is tiny or a sliver, "
                    + "joins the neighbour with which it shares the largest area.");

    /** A cell may hold this many times the volume that was expected, since that leaves out fillets. */
    private static final Limit OVERSIZE = Limit.of(2.5, Unit.RATIO);
    /** A sliver's volume over its area is less than this share of the part's. */
    private static final Limit SLIVER = Limit.of(0.04, Unit.RATIO);
    /** A crumb holds less than a cube of this many of the part's mean walls. */
    private static final double CRUMB = 0.4;

    private final Split split;
    private final List<Split.Cell> cells;
    private final List<Integer> holding;
    private final int firstNew;
    private final Solid solid;
    private final Recorder trace;
    private final Map<Integer, Cutout> claims = new HashMap<>();
    /** No region is still to come, so none can want a crumb. */
    private boolean last;

    /** Takes the owners of the first cells, which are the pieces that were not cut. */
    Ownership(Split split, Split.Cells found, List<Optional<Cutout>> earlier, Solid solid, Recorder trace) {
        this.split = split;
        this.solid = solid;
        this.trace = trace;
        cells = found.all();
        holding = found.holding();
        firstNew = earlier.size();
        for (int cell = 0; cell < firstNew; cell++) {
            if (earlier.get(cell).isPresent()) {
                claims.put(cell, earlier.get(cell).get());
            }
        }
    }

    /** Gives each region the cell around its test point. Any further points are those of later regions. */
    void claim(List<Cutout> wanted, Refusals refusals) throws CutException {
        Set<Integer> reserved = Set.copyOf(holding.subList(wanted.size(), holding.size()));
        for (int i = 0; i < wanted.size(); i++) {
            Cutout cutout = wanted.get(i);
            int cell = holding.get(i);
            Check check = trace.check(IS_OWN_CELL, cutout.subject())
                    .isNot("another region has the cell", claims.containsKey(cell))
                    .isNot("a later region lies in the cell", reserved.contains(cell))
                    .atMost("cell volume / expected volume", cells.get(cell).volume() / cutout.volume(), OVERSIZE)
                    .atLeast("cell thickness / mean wall", relativeThickness(cells.get(cell)), SLIVER);
            if (!check.holdsSoFar()) {
                check.drawing(LocalOperations.kernel().outline(split, cell, cutout.inside()))
                        .measured("cell volume", cells.get(cell).volume(), Unit.CUBIC_MILLIMETRES);
            }
            if (refusals.passes(check, List.of(cutout.subject()))) {
                claims.put(cell, cutout);
            }
        }
    }

    /** The regions that have been given a new cell. */
    List<Subject> claimants() {
        return claims.entrySet().stream()
                .filter(claim -> claim.getKey() >= firstNew)
                .map(claim -> claim.getValue().subject())
                .toList();
    }

    /** Lets each crumb join any neighbour. */
    void releaseCrumbs() {
        last = true;
    }

    /** Takes back the new claims to some cells. Returns whether there was one. */
    boolean waive(List<Integer> faulty) {
        return claims.keySet()
                .removeAll(faulty.stream().filter(cell -> cell >= firstNew).collect(Collectors.toSet()));
    }

    /** Whether the pieces would be better than those before the cut. */
    boolean gains() {
        return last ? !crumbs().isEmpty() : claims.keySet().stream().anyMatch(cell -> cell >= firstNew);
    }

    /** The cells of each piece: of the regions in the given order, and then of the residual. */
    List<List<Integer>> pieces(Map<Subject, Integer> order) {
        Merger<Integer> merger =
                new Merger<>(IntStream.range(0, cells.size()).boxed().toList());
        Set<Integer> crumbs = crumbs();
        Set<Integer> hosted = new HashSet<>();
        // A crumb joins only a cell that is settled, so that it never joins two regions to each other.
        for (int before = -1; hosted.size() > before; ) {
            before = hosted.size();
            for (int crumb : List.copyOf(crumbs)) {
                Optional<Integer> host = host(crumb, crumbs);
                if (host.isPresent()) {
                    join(crumb, host.get(), merger);
                    crumbs.remove(crumb);
                    hosted.add(crumb);
                }
            }
        }
        IntPredicate isResidual = cell -> !claims.containsKey(cell) && !hosted.contains(cell);
        IntStream.range(0, cells.size())
                .filter(isResidual)
                .forEach(cell -> cells.get(cell).neighbours().keySet().stream()
                        .filter(isResidual::test)
                        .forEach(other -> merger.join(cell, other)));
        return merger.sets().stream()
                .sorted(Comparator.comparingInt(piece ->
                        owner(piece).map(Cutout::subject).map(order::get).orElse(order.size())))
                .toList();
    }

    Optional<Cutout> owner(List<Integer> piece) {
        return piece.stream()
                .flatMap(cell -> Stream.ofNullable(claims.get(cell)))
                .findFirst();
    }

    private Set<Integer> crumbs() {
        return IntStream.range(firstNew, cells.size())
                .filter(cell -> !claims.containsKey(cell) && isCrumb(cell))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void join(int crumb, int host, Merger<Integer> merger) {
        Optional<Cutout> owner = Optional.ofNullable(claims.get(host));
        trace.note(IS_CRUMB, owner.map(Cutout::subject).orElse(Subject.PART))
                .drawing(Figure.line(
                        List.of(cells.get(crumb).centroid(), cells.get(crumb).centroid())))
                .measured("volume", cells.get(crumb).volume(), Unit.CUBIC_MILLIMETRES)
                .record();
        merger.join(host, crumb);
    }

    /**
     * The region that it lies within; failing that the residual, or else whichever it shares most with. A region that
     * it does not lie within has to wait while a later one might claim the crumb.
     */
    private Optional<Integer> host(int crumb, Set<Integer> unsettled) {
        Split.Cell cell = cells.get(crumb);
        boolean unwanted = last || relativeThickness(cell) < SLIVER.value();
        return cell.neighbours().entrySet().stream()
                .filter(neighbour -> !unsettled.contains(neighbour.getKey()))
                .filter(neighbour -> unwanted || !knowsItsOwn(neighbour.getKey()) || holds(neighbour.getKey(), cell))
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
                || relativeThickness(cell) < 2 * SLIVER.value()
                || (cell.volume() < Math.pow(wall, 3)
                        && cell.neighbours().keySet().stream().anyMatch(other -> holds(other, cell)));
    }

    /** Its volume over its area, as a share of the part's. */
    private double relativeThickness(Split.Cell cell) {
        return (cell.volume() / cell.area()) / (solid.getVolume() / solid.getArea());
    }
}
