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

/**
 * Assigns the cells of a split to regions. A cell that no region claims is residual, or joins a neighbour as a crumb.
 */
final class CellAssignment {
    private static final Rule IS_OWN_CELL = Rule.ours(
            "regions.cell.own",
            "The cutting faces split the solid into cells. A region gets the cell around its test point "
                    + "if that cell is not much larger than the region should be, and is no sliver.");
    private static final Rule IS_CRUMB = Rule.ours(
            "regions.cell.crumb",
            "A cell that no region claims, and that is tiny or a sliver, "
                    + "joins the neighbour with which it shares the largest area.");

    /** A cell may hold this many times the volume that was expected, since that leaves out fillets. */
    private static final Limit MAX_VOLUME_RATIO = Limit.of(2.5, Unit.RATIO);
    /** A cell is a sliver if its volume over its area is less than this fraction of the part's. */
    private static final Limit MIN_RELATIVE_THICKNESS = Limit.of(0.04, Unit.RATIO);
    /** In mean walls: a cell with less volume than a cube of this side is a crumb. */
    private static final double MAX_CRUMB_SIZE = 0.4;

    /** An unclaimed cell is a crumb up to twice the thickness of a sliver, since it would mesh badly on its own. */
    private static final double FLAT_CRUMB_THICKNESS = 2 * MIN_RELATIVE_THICKNESS.value();

    /** Scales the contact area of a region that a crumb would deform, so that it is the last choice of host. */
    private static final double SHAPED_HOST_WEIGHT = 1e-3;

    private final Split split;
    private final List<Split.Cell> cells;
    private final List<Integer> cellsAtTestPoints;
    private final int firstNewCell;
    private final Solid solid;
    private final Recorder trace;
    private final Map<Integer, Cutout> claims = new HashMap<>();
    /** Whether no region is still to come, so that none can want a crumb. */
    private boolean lastPass;

    /** Takes the owners of the first cells, which are the pieces that were not cut. */
    CellAssignment(Split split, Split.Cells found, List<Optional<Cutout>> earlier, Solid solid, Recorder trace) {
        this.split = split;
        this.solid = solid;
        this.trace = trace;
        cells = found.all();
        cellsAtTestPoints = found.holding();
        firstNewCell = earlier.size();
        for (int cell = 0; cell < firstNewCell; cell++) {
            if (earlier.get(cell).isPresent()) {
                claims.put(cell, earlier.get(cell).get());
            }
        }
    }

    /** Gives each region the cell around its test point. Any further points are those of later regions. */
    void claim(List<Cutout> wanted, CutFailures failures) throws CutException {
        Set<Integer> reserved = Set.copyOf(cellsAtTestPoints.subList(wanted.size(), cellsAtTestPoints.size()));
        for (int i = 0; i < wanted.size(); i++) {
            Cutout cutout = wanted.get(i);
            int cell = cellsAtTestPoints.get(i);
            Check check = trace.check(IS_OWN_CELL, cutout.subject())
                    .isNot("another region has the cell", claims.containsKey(cell))
                    .isNot("a later region lies in the cell", reserved.contains(cell))
                    .atMost(
                            "cell volume / expected volume",
                            cells.get(cell).volume() / cutout.volume(),
                            MAX_VOLUME_RATIO)
                    .atLeast("cell thickness / mean wall", relativeThickness(cells.get(cell)), MIN_RELATIVE_THICKNESS);
            if (!check.holdsSoFar()) {
                check.drawing(LocalOperations.kernel().outline(split, cell, cutout.inside()))
                        .measured("cell volume", cells.get(cell).volume(), Unit.CUBIC_MILLIMETRES);
            }
            if (failures.passes(check, List.of(cutout.subject()))) {
                claims.put(cell, cutout);
            }
        }
    }

    /** The regions that have been given a new cell. */
    List<Subject> claimants() {
        return claims.entrySet().stream()
                .filter(claim -> claim.getKey() >= firstNewCell)
                .map(claim -> claim.getValue().subject())
                .toList();
    }

    /** Lets each crumb join any neighbour. */
    void releaseCrumbs() {
        lastPass = true;
    }

    /** Withdraws the new claims to some cells. Returns whether there was one. */
    boolean withdrawClaims(List<Integer> faulty) {
        return claims.keySet()
                .removeAll(faulty.stream().filter(cell -> cell >= firstNewCell).collect(Collectors.toSet()));
    }

    /** Whether a region has a new cell or, in the last pass, a crumb is left to join. */
    boolean improvesPartition() {
        return lastPass ? !crumbs().isEmpty() : claims.keySet().stream().anyMatch(cell -> cell >= firstNewCell);
    }

    /** Returns the cells of each piece: of the regions in the given order, and then of the residual. */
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
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int other : cells.get(cell).neighbours().keySet()) {
                if (isResidual.test(cell) && isResidual.test(other)) {
                    merger.join(cell, other);
                }
            }
        }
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
        return IntStream.range(firstNewCell, cells.size())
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
     * Chooses the cell that a crumb joins: the region that it lies within, failing that the residual, or else the
     * neighbour with the largest contact. While a later region might claim the crumb, it joins no region that it lies
     * outside of.
     */
    private Optional<Integer> host(int crumb, Set<Integer> unsettled) {
        Split.Cell cell = cells.get(crumb);
        boolean unwanted = lastPass || relativeThickness(cell) < MIN_RELATIVE_THICKNESS.value();
        return cell.neighbours().entrySet().stream()
                .filter(neighbour -> !unsettled.contains(neighbour.getKey()))
                .filter(neighbour -> unwanted || !hasKnownShape(neighbour.getKey()) || holds(neighbour.getKey(), cell))
                .max(Comparator.comparing((Map.Entry<Integer, Double> neighbour) -> holds(neighbour.getKey(), cell))
                        .thenComparingDouble(neighbour ->
                                neighbour.getValue() * (hasKnownShape(neighbour.getKey()) ? SHAPED_HOST_WEIGHT : 1)))
                .map(Map.Entry::getKey);
    }

    private boolean holds(int host, Split.Cell cell) {
        return claims.containsKey(host) && claims.get(host).holds().test(cell.centroid());
    }

    /** Whether a cell's region can tell which points it holds. A rib junction cannot. */
    private boolean hasKnownShape(int cell) {
        return claims.containsKey(cell) && !claims.get(cell).subject().kind().equals(Ribs.JUNCTION);
    }

    private boolean isCrumb(int number) {
        Split.Cell cell = cells.get(number);
        double meanThickness = 2 * solid.getVolume() / solid.getArea();
        return cell.volume() < Math.pow(MAX_CRUMB_SIZE * meanThickness, 3)
                || relativeThickness(cell) < FLAT_CRUMB_THICKNESS
                || (cell.volume() < Math.pow(meanThickness, 3)
                        && cell.neighbours().keySet().stream().anyMatch(other -> holds(other, cell)));
    }

    /** Returns a cell's volume over its area, as a fraction of the part's. */
    private double relativeThickness(Split.Cell cell) {
        return (cell.volume() / cell.area()) / (solid.getVolume() / solid.getArea());
    }
}
