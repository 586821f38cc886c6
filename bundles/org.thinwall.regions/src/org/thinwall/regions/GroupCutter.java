package org.thinwall.regions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Original;
import org.thinwall.kernel.Split;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.model.brep.Solid;
import org.thinwall.stage.Cutout;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Check;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Holds the partition, and cuts one group of regions out of it at a time. A cut that fails is rolled back. */
final class GroupCutter implements AutoCloseable {
    /** The cutting faces of a group, and the test points of later regions, whose cells the group must not claim. */
    record Tools(List<CuttingFace> faces, List<Vec3> reserved) {}

    /** The outcome of a cut that was rolled back: the points of its faults, or none if the kernel gave up. */
    record Rollback(List<Vec3> faults) {}

    /** Decides who gets the new cells. */
    private interface Claims {
        void addTo(CellAssignment assignment) throws CutException;
    }

    private static final Rule IS_CUT = Rule.ours(
            "regions.cut.group",
            "The kernel splits the pieces near a group of regions with its cutting faces. "
                    + "If it fails or changes the volume, that group is rolled back.");
    private static final Rule IS_VALID = Rule.ours(
            "regions.cut.valid",
            "Every piece must be a valid solid. A new region that is not goes back to the residual, "
                    + "and any other fault rolls the group back.");

    /** A split keeps the volume, but for the error of the integrals over its faces. */
    private static final Limit MAX_VOLUME_CHANGE = Limit.of(1e-3, Unit.RATIO);

    /** For the deadline, which is in the units of {@link System#nanoTime}. */
    private static final double NANOS_PER_SECOND = 1e9;

    private final Recorder trace;
    private final Solid solid;
    private final long deadline;
    private final Map<Subject, Integer> order = new HashMap<>();
    private final CutFailures failures = new CutFailures();
    private Partition partition;
    private double volume;
    private Optional<String> lastKernelError = Optional.empty();

    /** Starts with the whole part as the residual. The pieces are kept in the order of the given regions. */
    GroupCutter(StageContext context, List<Cutout> wanted, double seconds) throws CutException {
        trace = context.trace();
        solid = context.solid();
        deadline = System.nanoTime() + (long) (NANOS_PER_SECOND * seconds);
        wanted.forEach(cutout -> order.putIfAbsent(cutout.subject(), order.size()));
        Split whole = context.require(Original.class).body().split(List.of(), Double.POSITIVE_INFINITY);
        Split.Cells cells = whole.cells(List.of());
        volume = volumeOf(cells);
        whole.join(List.of(IntStream.range(0, cells.all().size()).boxed().toList()));
        partition = new Partition(whole, List.of(Optional.empty()));
    }

    Partition partition() {
        return partition;
    }

    CutFailures failures() {
        return failures;
    }

    /** Returns the message with which the kernel last gave up. */
    Optional<String> lastKernelError() {
        return lastKernelError;
    }

    /** Cuts a group out of the pieces whose owner passes a test. */
    Optional<Rollback> cut(CutGroup group, Tools tools, Predicate<Optional<Cutout>> from) {
        return splitAndAssign(group, tools, from, assignment -> assignment.claim(group.cutouts(), failures));
    }

    /** Joins what is left of the residual in crumbs to the regions beside it. */
    void joinCrumbs() {
        splitAndAssign(
                new CutGroup(List.of()),
                new Tools(List.of(), List.of()),
                Optional::isEmpty,
                CellAssignment::releaseCrumbs);
    }

    @Override
    public void close() {
        partition.close();
    }

    private Optional<Rollback> splitAndAssign(
            CutGroup group, Tools tools, Predicate<Optional<Cutout>> from, Claims claims) {
        List<Subject> subjects = group.cutouts().isEmpty() ? List.of(Subject.PART) : group.subjects();
        Check check = trace.check(IS_CUT, subjects)
                .measured("cutting faces", tools.faces().size(), Unit.COUNT);
        Split before = partition.split();
        Split split = before;
        try {
            split = LocalOperations.kernel()
                    .split(
                            before,
                            partition.pieces(from),
                            CuttingFace.united(tools.faces()),
                            (deadline - System.nanoTime()) / NANOS_PER_SECOND);
            Split.Cells cells =
                    split.cells(Stream.concat(group.cutouts().stream().map(Cutout::inside), tools.reserved().stream())
                            .toList());
            check.atMost("relative change of volume", Math.abs(volumeOf(cells) / volume - 1), MAX_VOLUME_CHANGE);
            if (!check.holdsSoFar()) {
                check.drawing(Cutout.figuresOf(tools.faces()));
            }
            if (!failures.passes(check, subjects)) {
                return Optional.of(new Rollback(List.of()));
            }
            CellAssignment assignment = new CellAssignment(
                    split,
                    cells,
                    partition.owners().stream().filter(from.negate()).toList(),
                    solid,
                    trace);
            claims.addTo(assignment);
            return join(split, assignment, subjects, volumeOf(cells));
        } catch (CutException e) {
            lastKernelError = Optional.ofNullable(e.getMessage());
            failures.passes(
                    trace.check(IS_CUT, subjects)
                            .drawing(Cutout.figuresOf(tools.faces()))
                            .is("the kernel finished", false),
                    subjects);
            return Optional.of(new Rollback(List.of()));
        } finally {
            Stream.of(before, split)
                    .distinct()
                    .filter(other -> !other.equals(partition.split()))
                    .forEach(Split::close);
        }
    }

    /** Accepts the new pieces once all are valid. An invalid region goes back to the residual, with no new cut. */
    private Optional<Rollback> join(Split split, CellAssignment assignment, List<Subject> subjects, double newVolume)
            throws CutException {
        while (assignment.improvesPartition()) {
            List<List<Integer>> pieces = assignment.pieces(order);
            List<Optional<Cutout>> owners =
                    pieces.stream().map(assignment::owner).toList();
            List<List<Vec3>> faults = split.join(pieces);
            EdgeRepairs.record(split, subjects, trace);
            List<Vec3> faultPoints =
                    faults.stream().flatMap(List::stream).distinct().toList();
            if (failures.passes(validity(subjects, faultPoints), assignment.claimants())) {
                partition = new Partition(split, owners);
                volume = newVolume;
                return Optional.empty();
            }
            if (!assignment.withdrawClaims(IntStream.range(0, pieces.size())
                    .filter(piece -> !faults.get(piece).isEmpty())
                    .mapToObj(pieces::get)
                    .flatMap(List::stream)
                    .toList())) {
                return Optional.of(new Rollback(faultPoints));
            }
        }
        return Optional.empty();
    }

    private Check validity(List<Subject> subjects, List<Vec3> faults) {
        return trace.check(IS_VALID, subjects)
                .drawing(faults.stream()
                        .map(point -> Figure.line(List.of(point, point)))
                        .toList())
                .atMost("places where a solid is invalid", faults.size(), Limit.count(0));
    }

    private static double volumeOf(Split.Cells cells) {
        return cells.all().stream().mapToDouble(Split.Cell::volume).sum();
    }
}
