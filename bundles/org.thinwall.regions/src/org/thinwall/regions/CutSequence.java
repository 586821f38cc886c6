package org.thinwall.regions;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.local.LocalOperations;
import org.thinwall.regions.GroupCutter.Tools;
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

/** The order in which the regions are cut out, and what becomes of those that fail. The package comment explains it. */
final class CutSequence implements AutoCloseable {
    private static final Rule IS_DIVIDED = Rule.ours(
            "regions.cut.divide",
            "A group of regions whose cut was rolled back is divided in two and cut again, "
                    + "as long as the budget of cutting faces lasts. The regions at the invalid places go last.");
    private static final Rule STANDS_OFF = Rule.ours(
            "regions.cut.again",
            "A rib or sheet that was not cut out, and a sheet that cannot be swept, is cut once more on its own, "
                    + "with faces that stand off from the part's edges.");
    private static final Rule IS_COLLAPSED = Rule.ours(
            "regions.edge.short",
            "A very short edge that the cut has made is collapsed, with any sliver face that it bounds, "
                    + "if the pieces stay valid.");

    /** Larger groups rebuild the part's large faces less often, and smaller ones cost less if they fail. */
    private static final int GROUP_FACES = 200;
    /** Groups that are divided may hold this many times the cutting faces of all regions. */
    private static final int BUDGET = 3;
    /** As a share of the mean wall: no edge should be shorter. */
    private static final double SHORTEST = 0.1;
    /** In millimetres: a vertex's tolerance has to span a collapsed edge, and a wider one spoils the solids. */
    private static final double LONGEST_COLLAPSE = 0.02;

    private final Ribs ribs;
    private final Sheets sheets;
    private final Recorder trace;
    private final double wall;
    private final List<Cutout> wanted;
    private final GroupCutter cutter;
    private final Set<Subject> rolledBack = new HashSet<>();
    private int budget;
    private int groups;

    /** Fails only if the kernel cannot even hand back the whole part. */
    CutSequence(StageContext context, double seconds) throws CutException {
        ribs = context.require(Ribs.class);
        sheets = context.require(Sheets.class);
        trace = context.trace();
        wall = context.meanWall();
        wanted = cutouts(region -> false);
        budget = BUDGET * new CutGroup(wanted).work();
        cutter = new GroupCutter(context, wanted, seconds);
    }

    Partition cut() {
        trace.step("Rib segments and sheets", this::cutSelfContained);
        trace.step("Junctions and strips", this::cutEnclosed);
        trace.step("Standing off", this::cutStandingOff);
        trace.step("Crumbs", cutter::joinCrumbs);
        trace.step("Short edges", this::collapseShortEdges);
        return cutter.partition();
    }

    /** The regions that have no piece. */
    List<Cutout> lost() {
        Set<Subject> owners = cutOut();
        return wanted.stream()
                .filter(cutout -> !owners.contains(cutout.subject()))
                .toList();
    }

    Refusals refusals() {
        return cutter.refusals();
    }

    Optional<String> trouble() {
        return cutter.trouble();
    }

    @Override
    public void close() {
        cutter.close();
    }

    private Set<Subject> cutOut() {
        return cutter.partition().owners().stream()
                .flatMap(Optional::stream)
                .map(Cutout::subject)
                .collect(Collectors.toSet());
    }

    private List<Cutout> cutouts(Predicate<Subject> standingOff) {
        return Stream.concat(ribs.cutouts(standingOff).stream(), sheets.cutouts(standingOff).stream())
                .toList();
    }

    /** A junction, and a strip between sheets, are bounded in part by the cutting faces of their neighbours. */
    private boolean isSelfContained(Subject region) {
        return region.kind().equals(Ribs.SEGMENT) || !sheets.facesOf(region).isEmpty();
    }

    private void cutSelfContained() {
        SpaceIndex<Vec3> later = new SpaceIndex<>();
        wanted.stream()
                .filter(cutout -> !isSelfContained(cutout.subject()))
                .forEach(cutout -> later.add(cutout.inside(), Box.around(List.of(cutout.inside()))));
        cutInGroups(
                wanted.stream()
                        .filter(cutout -> isSelfContained(cutout.subject()))
                        .toList(),
                group -> new Tools(group.faces(), later.near(group.box().grown(wall))));
    }

    /** Also takes the segments and sheets that their own faces did not enclose. */
    private void cutEnclosed() {
        List<Cutout> open = lost().stream()
                .filter(cutout -> !rolledBack.contains(cutout.subject()))
                .toList();
        NeighbourFaces neighbours = new NeighbourFaces(
                open.stream()
                        .filter(cutout -> isSelfContained(cutout.subject()))
                        .toList(),
                wall);
        cutInGroups(open, group -> {
            Set<Subject> settled = new HashSet<>(cutOut());
            settled.addAll(rolledBack);
            return new Tools(neighbours.around(group, settled::contains), List.of());
        });
    }

    private void cutInGroups(List<Cutout> regions, Function<CutGroup, Tools> tools) {
        new CutGroup(regions).dividedTo(GROUP_FACES).forEach(group -> cutOrDivide(group, tools, true));
    }

    /** The place of a fault on a large face can mislead, so only the first division goes by it. */
    private void cutOrDivide(CutGroup group, Function<CutGroup, Tools> tools, boolean first) {
        Optional<GroupCutter.Rollback> rollback =
                trace.stepFor("Group " + ++groups, () -> cutter.cut(group, tools.apply(group), Optional::isEmpty));
        if (rollback.isEmpty()) {
            return;
        }
        if (trace.check(IS_DIVIDED, group.subjects())
                .above("regions", group.cutouts().size(), Limit.count(1))
                .atMost("cutting faces", group.work(), Limit.count(budget))
                .passes()) {
            budget -= group.work();
            group.dividedAt(first ? rollback.get().faults() : List.of(), wall / 2)
                    .forEach(part -> cutOrDivide(part, tools, false));
        } else {
            rolledBack.addAll(group.subjects());
        }
    }

    /** A sheet that cannot be swept is cut out of its own piece, so the regions around it stay as they are. */
    private void cutStandingOff() {
        Set<Subject> unswept = unsweptSheets();
        Set<Subject> failed = new HashSet<>(unswept);
        lost().forEach(cutout -> failed.add(cutout.subject()));
        List<Cutout> cautious = cutouts(failed::contains).stream()
                .filter(cutout -> failed.contains(cutout.subject()))
                .toList();
        for (Subject region : new CutGroup(cautious).subjects()) {
            CutGroup group = new CutGroup(cautious.stream()
                    .filter(cutout -> cutout.subject().equals(region))
                    .toList());
            Optional<Subject> host = Optional.of(region).filter(unswept::contains);
            trace.note(STANDS_OFF, region)
                    .drawing(Cutout.figuresOf(group.faces()))
                    .measured("cutting faces", group.work(), Unit.COUNT)
                    .record();
            cutter.cut(
                    group,
                    new Tools(group.faces(), List.of()),
                    owner -> owner.map(Cutout::subject).equals(host));
        }
    }

    private Set<Subject> unsweptSheets() {
        Partition partition = cutter.partition();
        Set<Subject> unswept = new LinkedHashSet<>();
        try (Body pieces = partition.split().body()) {
            for (int piece : partition.pieces(
                    owner -> owner.filter(cutout -> cutout.subject().kind().equals(Sheets.SHEET))
                            .isPresent())) {
                if (Sweep.all(pieces.solids().get(piece)).isEmpty()) {
                    unswept.add(partition.owners().get(piece).orElseThrow().subject());
                }
            }
        } catch (CutException e) {
            trace.check(STANDS_OFF, Subject.PART)
                    .is("the kernel finished", false)
                    .passes();
        }
        return unswept;
    }

    private void collapseShortEdges() {
        try {
            for (LocalOperations.ShortEdge edge : LocalOperations.kernel()
                    .collapseEdges(cutter.partition().split(), Math.min(SHORTEST * wall, LONGEST_COLLAPSE))) {
                trace.check(IS_COLLAPSED, Subject.PART)
                        .drawing(Figure.line(
                                List.of(edge.ends().start(), edge.ends().end())))
                        .measured("length", edge.ends().length(), Unit.MILLIMETRES)
                        .is("the pieces stay valid", edge.collapsed())
                        .passes();
            }
            EdgeRepairs.record(cutter.partition().split(), List.of(Subject.PART), trace);
        } catch (CutException e) {
            trace.check(IS_COLLAPSED, Subject.PART)
                    .is("the kernel finished", false)
                    .passes();
        }
    }
}
