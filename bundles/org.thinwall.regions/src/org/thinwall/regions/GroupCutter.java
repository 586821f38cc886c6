package org.thinwall.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Original;
import org.thinwall.kernel.Split;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.model.brep.Solid;
import org.thinwall.stage.Cutout;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Holds the partition, and changes it by one group at a time. A change that fails is rolled back. */
final class GroupCutter implements AutoCloseable {
    private static final Rule IS_CUT = Rule.ours(
            "regions.cut.group",
            "The kernel splits the pieces near a group of regions with its cutting faces. "
                    + "If it fails, that group is rolled back.");
    private static final Rule IS_VALID = Rule.ours(
            "regions.cut.valid",
            "A group is rolled back unless the pieces keep the part's volume, and each is still a valid solid.");

    /** Faces that are split add up to the same volume, but for the error of their integrals. */
    private static final Limit VOLUME_SLACK = Limit.of(1e-3, Unit.RATIO);

    private final Recorder trace;
    private final Solid solid;
    private final long deadline;
    private final Map<Subject, Integer> order = new HashMap<>();
    private Partition partition;
    private final double volume;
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

    /** What the kernel said when it last gave up. */
    Optional<String> trouble() {
        return trouble;
    }

    /** Cuts a group out of the pieces whose owner passes a test. Returns false if the kernel failed on it. */
    boolean cut(CutGroup group, Predicate<Optional<Cutout>> from) {
        return change(group, from, ownership -> ownership.claim(group.cutouts()));
    }

    /** Joins what is left of the residual in crumbs to the regions beside it. */
    void joinCrumbs() {
        change(new CutGroup(List.of()), Optional::isEmpty, Ownership::releaseCrumbs);
    }

    @Override
    public void close() {
        partition.close();
    }

    /** The step assigns the new cells, and says whether that gains anything. */
    private boolean change(CutGroup group, Predicate<Optional<Cutout>> from, Function<Ownership, Boolean> step) {
        List<Subject> subjects = group.cutouts().isEmpty() ? List.of(Subject.PART) : group.subjects();
        List<Split> unused = new ArrayList<>();
        try {
            Split split = LocalOperations.kernel()
                    .split(partition.split(), partition.pieces(from), group.faces(), (deadline - System.nanoTime()) / 1e9);
            unused.add(split);
            Split.Cells cells =
                    split.cells(group.cutouts().stream().map(Cutout::inside).toList());
            trace.check(IS_CUT, subjects)
                    .measured("cutting faces", group.work(), Unit.COUNT)
                    .is("the kernel finished", true)
                    .passes();
            Ownership ownership = new Ownership(
                    cells, partition.owners().stream().filter(from.negate()).toList(), solid, trace);
            if (!step.apply(ownership)) {
                return true;
            }
            List<List<Integer>> pieces = ownership.pieces(order);
            if (!isValid(subjects, cells, split.join(pieces))) {
                return false;
            }
            unused.set(0, partition.split());
            partition = new Partition(split, pieces.stream().map(ownership::owner).toList());
            return true;
        } catch (CutException e) {
            trouble = Optional.ofNullable(e.getMessage());
            return trace.check(IS_CUT, subjects)
                    .measured("cutting faces", group.work(), Unit.COUNT)
                    .is("the kernel finished", false)
                    .passes();
        } finally {
            unused.forEach(Split::close);
        }
    }

    private boolean isValid(List<Subject> subjects, Split.Cells cells, List<List<Vec3>> faultsOfPieces) {
        List<Vec3> faults = faultsOfPieces.stream().flatMap(List::stream).toList();
        return trace.check(IS_VALID, subjects)
                .drawing(faults.stream()
                        .map(place -> Figure.line(List.of(place, place)))
                        .toList())
                .atMost("change of volume", Math.abs(volumeOf(cells) / volume - 1), VOLUME_SLACK)
                .atMost("faults", faults.size(), Limit.count(0))
                .passes();
    }

    private static double volumeOf(Split.Cells cells) {
        return cells.all().stream().mapToDouble(Split.Cell::volume).sum();
    }
}
