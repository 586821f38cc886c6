package org.thinwall.regions;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Original;
import org.thinwall.kernel.Split;
import org.thinwall.model.brep.Solid;
import org.thinwall.ribs.Ribs;
import org.thinwall.sheets.cutting.Sheets;
import org.thinwall.stage.Cutout;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/**
 * Cuts until every piece is sound. A region whose cut fails is tried again with slices that stand off from its bases,
 * and is left in the residual if that fails too.
 */
final class Attempts {
    private static final Rule IS_CUT = Rule.ours(
            "regions.cut.whole", "The kernel splits the part with all slicing faces at once, and keeps its volume.");
    private static final Rule IS_VALID = Rule.ours(
            "regions.cut.valid",
            "Every piece must be a valid solid. A fault in the residual is laid to the regions that lie nearest to "
                    + "it.");

    /** After this many, the part is left whole. */
    private static final int MOST = 6;

    private static final Limit VOLUME_SLACK = Limit.of(1e-3, Unit.RATIO);

    private final Body body;
private final Ribs ribs;
private final Sheets sheets;
    private final Recorder trace;
    private final Solid solid;
    private final long deadline;
    private final Set<Subject> cautious = new HashSet<>();
    private final Set<Subject> dropped = new HashSet<>();
    private int attempt;
    private Optional<String> trouble = Optional.empty();

    Attempts(StageContext context, double seconds) {
        body = context.require(Original.class).body();
sheets = context.require(Sheets.class);
        ribs = context.require(Ribs.class);
        trace = context.trace();
        solid = context.solid();
        deadline = System.nanoTime() + (long) (1e9 * seconds);
    }

    /** Fails only if the kernel cannot even hand back the whole part. */
    Partition cut() throws CutException {
        for (attempt = 1; attempt <= MOST; attempt++) {
            Optional<Partition> found = trace.stepFor("Cut " + attempt, this::attempt);
            if (found.isPresent()) {
                return found.get();
            }
        }
        Split whole = body.split(List.of(), 0);
        whole.join(List.of(List.of(0)));
        return new Partition(whole, List.of(Optional.empty()), cutouts(region -> false), trouble);
    }

    private List<Cutout> cutouts(Predicate<Subject> careful) {
return Stream.concat(ribs.cutouts(careful).stream(), sheets.cutouts(careful).stream()).toList();
}

private Optional<Partition> attempt() {
        Map<Boolean, List<Cutout>> byLoss = cutouts(cautious::contains).stream()
                .collect(Collectors.partitioningBy(cutout -> dropped.contains(cutout.subject())));
        List<Cutout> wanted = byLoss.getOrDefault(false, List.of());
        try {
            Split split = body.split(CuttingFace.united(wanted.stream().<CuttingFace>flatMap(cutout -> cutout.faces().stream())
                            .toList()),
                    (deadline - System.nanoTime()) / 1e9);
            Optional<Partition> found = Optional.empty();
            try {
                found = judge(split, wanted, byLoss.getOrDefault(true, List.of()));
                return found;
            } finally {
                if (found.isEmpty()) {
                    split.close();
                }
            }
        } catch (CutException e) {
            trouble = Optional.ofNullable(e.getMessage());
            trace.check(IS_CUT, Subject.PART).is("the kernel finished", false).passes();
            retreat(wanted);
            return Optional.empty();
        }
    }

    private Optional<Partition> judge(Split split, List<Cutout> wanted, List<Cutout> lost) throws CutException {
        Split.Cells cells = split.cells(wanted.stream().map(Cutout::inside).toList());
        double volume = cells.all().stream().mapToDouble(Split.Cell::volume).sum();
        boolean kept = trace.check(IS_CUT, Subject.PART)
                .measured("cells", cells.all().size(), Unit.COUNT)
                .atMost("change of volume", Math.abs(volume / solid.getVolume() - 1), VOLUME_SLACK)
                .passes();
        Ownership ownership = new Ownership(cells, wanted, solid, trace);
        List<List<Vec3>> faults = split.join(ownership.cellsOfPieces());
        Set<Cutout> faulty = new LinkedHashSet<>();
        for (int piece = 0; piece < faults.size() && !wanted.isEmpty(); piece++) {
            faulty.addAll(blame(ownership.owners().get(piece), faults.get(piece), wanted));
        }
        List<Cutout> uncut = ownership.uncut();
if (System.getenv("DBG") != null) System.err.println("  attempt " + attempt + " wanted " + wanted.size() + " cells " + cells.all().size() + " dV " + (float) (volume / solid.getVolume() - 1) + " faulty pieces " + faults.stream().filter(f -> !f.isEmpty()).count() + " blamed " + faulty.size() + " uncut " + uncut.size() + " t " + (600 - (deadline - System.nanoTime()) / 1e9));
        boolean sound = faulty.isEmpty() && (kept || wanted.isEmpty());
        if (sound && (attempt > 1 || uncut.isEmpty())) {
            return Optional.of(new Partition(
                    split,
                    ownership.owners().stream()
                            .map(owner -> owner.map(Cutout::subject))
                            .toList(),
                    Stream.concat(lost.stream(), uncut.stream()).toList(),
                    trouble.filter(unused -> wanted.isEmpty())));
        }
        faulty.addAll(faulty.isEmpty() && !kept ? wanted : uncut);
        retreat(faulty);
        return Optional.empty();
    }

    private List<Cutout> blame(Optional<Cutout> owner, List<Vec3> faults, List<Cutout> wanted) {
        List<Cutout> blamed = faults.stream()
                .flatMap(place -> owner.map(Stream::of).orElseGet(() -> around(place, wanted)))
                .distinct()
                .toList();
        trace.check(IS_VALID, owner.map(Cutout::subject).orElse(Subject.PART))
                .via(blamed.stream().map(Cutout::subject).toList())
                .drawing(faults.stream()
                        .map(place -> Figure.line(List.of(place, place)))
                        .toList())
                .atMost("faults", faults.size(), Limit.count(0))
                .passes();
        return blamed;
    }

    /** The regions whose slices lie nearest to a place. Each further attempt looks a wall's thickness further. */
    private Stream<Cutout> around(Vec3 place, List<Cutout> cutouts) {
        double[] distances = cutouts.stream()
                .mapToDouble(cutout -> cutout.faces().stream()
                        .mapToDouble(slice -> slice.distanceTo(place))
                        .reduce(cutout.inside().distanceTo(place), Math::min))
                .toArray();
        double reach =
                DoubleStream.of(distances).min().orElse(0) + (attempt - 0.9) * 2 * solid.getVolume() / solid.getArea();
        return IntStream.range(0, distances.length)
                .filter(i -> distances[i] <= reach)
                .mapToObj(cutouts::get);
    }

    /** Makes regions cautious, and drops those that were so already or that fail late. */
    private void retreat(Collection<Cutout> failed) {
        failed.stream()
                .map(Cutout::subject)
                .filter(region -> !cautious.add(region) || attempt > 2)
                .forEach(dropped::add);
    }
}
