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

/** Holds the partition, and changes it by one group at a time. A change that fails is rolled back. */
final class GroupCutter implements AutoCloseable {
    /** What a group is cut with, and the test points of later regions, whose cells it must leave to them. */
    record Tools(List<CuttingFace> faces, List<Vec3> reserved) {}

    /** A group was rolled back. It has the places of the faults, unless the kernel gave up. */
    record Rollback(List<Vec3> faults) {}

    /** Decides who gets the new cells. */
    private interface Assignment {
        void to(Ownership ownership) throws CutException;
    }

    private static final Rule IS_CUT = Rule.ours(
            "regions.cut.group",
            "The kernel splits the pieces near a group of regions with its cutting faces. "
                    + "If it fails or changes the volume, that group is rolled back.");
    private static final Rule IS_VALID = Rule.ours(
            "regions.cut.valid",
            "Every piece must be a valid solid. A new region that is not goes back to the residual, "
                    + "and any other fault rolls the group back.");

    /** Faces that are split add up to the same volume, but for the error of their integrals. */
    private static final Limit VOLUME_SLACK = Limit.of(1e-3, Unit.RATIO);

    private final Recorder trace;
    private final Solid solid;
    private final long deadline;
    private final Map<Subject, Integer> order = new HashMap<>();
    private final Refusals refusals = new Refusals();
    private Partition partition;
    private double volume;
    private Optional<String> trouble = Optional.empty();

    /** Starts with the whole part as the residual. The pieces are kept in the order of the given regions. */
    GroupCutter(StageContext context, List<Cutout> wanted, double seconds) throws CutException {
        trace = context.trace();
        solid = context.solid();
        deadline = System.nanoTime() + (long) (1e9 * seconds);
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

    Refusals refusals() {
        return refusals;
    }

    /** What the kernel said when it last gave up. */
    Optional<String> trouble() {
        return trouble;
    }

    /** Cuts a group out of the pieces whose owner passes a test. */
    Optional<Rollback> cut(CutGroup group, Tools tools, Predicate<Optional<Cutout>> from) {
        return change(group, tools, from, ownership -> ownership.claim(group.cutouts(), refusals));
    }

    /** Joins what is left of the residual in crumbs to the regions beside it. */
    void joinCrumbs() {
        change(new CutGroup(List.of()), new Tools(List.of(), List.of()), Optional::isEmpty, Ownership::releaseCrumbs);
    }

    @Override
    public void close() {
        partition.close();
    }

    private Optional<Rollback> change(
            CutGroup group, Tools tools, Predicate<Optional<Cutout>> from, Assignment assign) {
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
                            (deadline - System.nanoTime()) / 1e9);
            Split.Cells cells =
                    split.cells(Stream.concat(group.cutouts().stream().map(Cutout::inside), tools.reserved().stream())
                            .toList());
            check.atMost("relative change of volume", Math.abs(volumeOf(cells) / volume - 1), VOLUME_SLACK);
            if (!check.holdsSoFar()) {
                check.drawing(Cutout.figuresOf(tools.faces()));
            }
            if (!refusals.passes(check, subjects)) {
                return Optional.of(new Rollback(List.of()));
            }
            Ownership ownership = new Ownership(
                    split,
                    cells,
                    partition.owners().stream().filter(from.negate()).toList(),
                    solid,
                    trace);
            assign.to(ownership);
            return join(split, ownership, subjects, volumeOf(cells));
        } catch (CutException e) {
            trouble = Optional.ofNullable(e.getMessage());
            refusals.passes(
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
    private Optional<Rollback> join(Split split, Ownership ownership, List<Subject> subjects, double newVolume)
            throws CutException {
        while (ownership.gains()) {
            List<List<Integer>> pieces = ownership.pieces(order);
            List<Optional<Cutout>> owners =
                    pieces.stream().map(ownership::owner).toList();
            List<List<Vec3>> faults = split.join(pieces);
            EdgeRepairs.record(split, subjects, trace);
            List<Vec3> places = faults.stream().flatMap(List::stream).distinct().toList();
            if (refusals.passes(validity(subjects, places), ownership.claimants())) {
                partition = new Partition(split, owners);
                volume = newVolume;
                return Optional.empty();
            }
            if (!ownership.waive(IntStream.range(0, pieces.size())
                    .filter(piece -> !faults.get(piece).isEmpty())
                    .mapToObj(pieces::get)
                    .flatMap(List::stream)
                    .toList())) {
                return Optional.of(new Rollback(places));
            }
        }
        return Optional.empty();
    }

    private Check validity(List<Subject> subjects, List<Vec3> faults) {
        return trace.check(IS_VALID, subjects)
                .drawing(faults.stream()
                        .map(place -> Figure.line(List.of(place, place)))
                        .toList())
                .atMost("places where a solid is invalid", faults.size(), Limit.count(0));
    }

    private static double volumeOf(Split.Cells cells) {
        return cells.all().stream().mapToDouble(Split.Cell::volume).sum();
    }
}
