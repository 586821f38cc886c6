package org.thinwall.regions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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
 * Cuts until every piece is sound. A region whose cut fails is given back to the residual. If much is lost so, the
 * part is cut again with those regions' faces standing off from its edges.
 */
final class Attempts {
    private static final Rule IS_CUT = Rule.ours(
            "regions.cut.whole", "The kernel splits the part with all cutting faces at once, and keeps its volume.");
    private static final Rule IS_VALID = Rule.ours(
            "regions.cut.valid",
            "Every piece must be a valid solid. A fault in the residual is laid to the regions that "
                    + "lie nearest to it.");
    private static final Rule IS_WORTH_RETRY = Rule.ours(
            "regions.cut.again", "The part is cut again, more cautiously, if the regions that failed hold much of it.");

    private static final int MOST_CUTS = 3;
    private static final int MOST_JOINS = 4;
    private static final Limit VOLUME_SLACK = Limit.of(1e-3, Unit.RATIO);
    private static final Limit LOSS = Limit.of(0.04, Unit.RATIO);

    private final Body body;
    private final Ribs ribs;
    private final Sheets sheets;
    private final Recorder trace;
    private final Solid solid;
    private final long deadline;
    private final Set<Subject> cautious = new HashSet<>();
    private final Set<Subject> dropped = new HashSet<>();
    private Optional<String> trouble = Optional.empty();

    Attempts(StageContext context, double seconds) {
        body = context.require(Original.class).body();
        ribs = context.require(Ribs.class);
        sheets = context.require(Sheets.class);
        trace = context.trace();
        solid = context.solid();
        deadline = System.nanoTime() + (long) (1e9 * seconds);
    }

    /** Fails only if the kernel cannot even hand back the whole part. */
    Partition cut() throws CutException {
        List<Partition> sound = new ArrayList<>();
        for (int attempt = 1; attempt <= MOST_CUTS || (sound.isEmpty() && attempt <= 2 * MOST_CUTS); attempt++) {
            Optional<Partition> found = trace.stepFor("Cut " + attempt, this::attempt);
            found.ifPresent(sound::add);
            if (found.isPresent() && !retries(found.get())) {
                break;
            }
        }
        sound.sort(Comparator.comparingDouble(partition -> -partition.sweptVolume()));
        sound.stream().skip(1).forEach(Partition::close);
        if (!sound.isEmpty()) {
            return sound.get(0);
        }
        Split whole = body.split(List.of(), Double.POSITIVE_INFINITY);
        whole.join(List.of(List.of(0)));
        return new Partition(whole, List.of(Optional.empty()), cutouts(region -> false), List.of(), 0, trouble);
    }

    private boolean retries(Partition partition) {
        List<Cutout> hopeful = Stream.concat(
                        partition.lost().stream(),
                        partition.unswept().stream()
                                .filter(cutout -> cutout.subject().kind().equals(Sheets.SHEET)))
                .filter(cutout -> !cautious.contains(cutout.subject())
                        && !cutout.subject().kind().equals(Sheets.STRIP))
                .toList();
        return trace.check(IS_WORTH_RETRY, Subject.PART)
                .above(
                        "share lost",
                        hopeful.stream().mapToDouble(Cutout::volume).sum() / solid.getVolume(),
                        LOSS)
                .then(() -> retreat(hopeful));
    }

    private List<Cutout> cutouts(Predicate<Subject> careful) {
        return Stream.concat(ribs.cutouts(careful).stream(), sheets.cutouts(careful).stream())
                .toList();
    }

    private Optional<Partition> attempt() {
        Map<Boolean, List<Cutout>> byLoss = cutouts(cautious::contains).stream()
                .collect(Collectors.partitioningBy(cutout -> dropped.contains(cutout.subject())));
        List<Cutout> wanted = byLoss.getOrDefault(false, List.of());
        try {
            Split split = body.split(
                    CuttingFace.united(wanted.stream()
                            .<CuttingFace>flatMap(cutout -> cutout.faces().stream())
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

    /** Gives the regions at each fault back to the residual, which mends most faults with no new cut. */
    private Optional<Partition> judge(Split split, List<Cutout> wanted, List<Cutout> lost) throws CutException {
        Split.Cells cells = split.cells(wanted.stream().map(Cutout::inside).toList());
        double volume = cells.all().stream().mapToDouble(Split.Cell::volume).sum();
        boolean kept = trace.check(IS_CUT, Subject.PART)
                .measured("cells", cells.all().size(), Unit.COUNT)
                .atMost("change of volume", Math.abs(volume / solid.getVolume() - 1), VOLUME_SLACK)
                .passes();
        Set<Cutout> waived = new LinkedHashSet<>();
        List<Cutout> suspects = new ArrayList<>();
        for (int round = 0; round < MOST_JOINS; round++) {
            Ownership ownership = new Ownership(cells, wanted, waived, solid, trace);
            List<List<Vec3>> faults = split.join(ownership.cellsOfPieces());
            List<Cutout> faulty = new ArrayList<>();
            for (int piece = 0; piece < faults.size(); piece++) {
                faulty.addAll(blame(
                        ownership.owners().get(piece),
                        Stream.concat(faults.get(piece).stream(), ownership.sliverAt(piece).stream())
                                .toList(),
                        wanted,
                        round));
            }
            if (faulty.isEmpty() && (kept || wanted.isEmpty())) {
                return Optional.of(partition(
                        split,
                        ownership,
                        Stream.of(lost, waived, ownership.uncut())
                                .flatMap(Collection::stream)
                                .toList()));
            }
            suspects.addAll(round == 0 ? faulty : List.of());
            if (!kept || !waived.addAll(faulty)) {
                suspects.addAll(faulty.isEmpty() ? ownership.uncut() : faulty);
                break;
            }
        }
        retreat(suspects.isEmpty() ? wanted : suspects);
        return Optional.empty();
    }

    private Partition partition(Split split, Ownership ownership, List<Cutout> lost) throws CutException {
        List<Cutout> unswept = new ArrayList<>();
        double swept = 0;
        try (Body pieces = split.body()) {
            for (int piece = 0; piece < pieces.solids().size(); piece++) {
                if (Sweep.all(pieces.solids().get(piece)).isEmpty()) {
                    ownership.owners().get(piece).ifPresent(unswept::add);
                } else {
                    swept += ownership.volume(piece);
                }
            }
        }
        return new Partition(
                split,
                ownership.owners().stream()
                        .map(owner -> owner.map(Cutout::subject))
                        .toList(),
                lost,
                unswept,
                swept,
                trouble);
    }

    private List<Cutout> blame(Optional<Cutout> owner, List<Vec3> faults, List<Cutout> wanted, int round) {
        List<Cutout> blamed = faults.stream()
                .flatMap(place -> owner.map(Stream::of).orElseGet(() -> around(place, wanted, round)))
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

    /** The regions whose faces lie nearest to a place. Each further round looks half a wall further. */
    private Stream<Cutout> around(Vec3 place, List<Cutout> cutouts, int round) {
        double[] distances = cutouts.stream()
                .mapToDouble(cutout -> cutout.faces().stream()
                        .mapToDouble(face -> face.distanceTo(place))
                        .reduce(cutout.inside().distanceTo(place), Math::min))
                .toArray();
        double reach = DoubleStream.of(distances).min().orElse(0) + (round + 0.2) * solid.getVolume() / solid.getArea();
        return IntStream.range(0, distances.length)
                .filter(i -> distances[i] <= reach)
                .mapToObj(cutouts::get);
    }

    /** Makes regions cautious, and drops those that were so already. */
    private void retreat(Collection<Cutout> failed) {
        failed.stream()
                .map(Cutout::subject)
                .distinct()
                .filter(region -> !cautious.add(region))
                .forEach(dropped::add);
    }
}
