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
    private static final Rule RETRIES_WITH_OFFSET = Rule.ours(
            "regions.cut.again",
            "A rib or sheet that was not cut out, and a sheet that cannot be swept, is cut once more on its own, "
                    + "with faces that stand off from the part's edges.");
    private static final Rule IS_COLLAPSED = Rule.ours(
            "regions.edge.short",
            "A very short edge that the cut has made is collapsed, with any sliver face that it bounds, "
                    + "if the pieces stay valid.");

    /** Larger groups rebuild the part's large faces less often, and smaller ones cost less if they fail. */
    private static final int MAX_FACES_PER_GROUP = 200;
    /** Groups that are divided may hold this many times the cutting faces of all regions. */
    private static final int RETRY_BUDGET_FACTOR = 3;
    /** In mean walls: a shorter edge would force tiny elements, so it is collapsed. */
    private static final double MIN_EDGE_LENGTH = 0.1;
    /** In millimetres: a vertex's tolerance has to span a collapsed edge, and a wider one spoils the solids. */
    private static final double MAX_COLLAPSE_LENGTH = 0.02;

    private final Ribs ribs;
    private final Sheets sheets;
    private final Recorder trace;
    private final double meanThickness;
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
        meanThickness = context.meanWall();
        wanted = cutouts(region -> false);
        budget = RETRY_BUDGET_FACTOR * new CutGroup(wanted).cuttingFaceCount();
        cutter = new GroupCutter(context, wanted, seconds);
    }

    Partition cut() {
        trace.step("Rib segments and sheets", this::cutSelfContained);
        trace.step("Junctions and strips", this::cutEnclosed);
        trace.step("Standing off", this::retryWithOffsetFaces);
        trace.step("Crumbs", cutter::joinCrumbs);
        trace.step("Short edges", this::collapseShortEdges);
        return cutter.partition();
    }

    /** Returns the regions that have not been cut out. */
    List<Cutout> lost() {
        Set<Subject> owners = regionsCutOut();
        return wanted.stream()
                .filter(cutout -> !owners.contains(cutout.subject()))
                .toList();
    }

    CutFailures failures() {
        return cutter.failures();
    }

    Optional<String> lastKernelError() {
        return cutter.lastKernelError();
    }

    @Override
    public void close() {
        cutter.close();
    }

    private Set<Subject> regionsCutOut() {
        return cutter.partition().owners().stream()
                .flatMap(Optional::stream)
                .map(Cutout::subject)
                .collect(Collectors.toSet());
    }

    private List<Cutout> cutouts(Predicate<Subject> withOffsetFaces) {
        return Stream.concat(ribs.cutouts(withOffsetFaces).stream(), sheets.cutouts(withOffsetFaces).stream())
                .toList();
    }

    /**
     * Whether a region's own faces enclose it. A junction, and a strip between sheets, need those of their neighbours.
     */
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
                group -> new Tools(group.faces(), later.near(group.box().grown(meanThickness))));
    }

    /** Cuts out junctions and strips, and the rib segments and sheets that their own faces did not enclose. */
    private void cutEnclosed() {
        List<Cutout> open = lost().stream()
                .filter(cutout -> !rolledBack.contains(cutout.subject()))
                .toList();
        NeighbourFaces neighbours = new NeighbourFaces(
                open.stream()
                        .filter(cutout -> isSelfContained(cutout.subject()))
                        .toList(),
                meanThickness);
        cutInGroups(open, group -> {
            Set<Subject> settled = new HashSet<>(regionsCutOut());
            settled.addAll(rolledBack);
            return new Tools(neighbours.around(group, settled::contains), List.of());
        });
    }

    private void cutInGroups(List<Cutout> regions, Function<CutGroup, Tools> tools) {
        new CutGroup(regions).dividedTo(MAX_FACES_PER_GROUP).forEach(group -> cutOrDivide(group, tools, true));
    }

    /**
     * Cuts a group, and divides it if that fails. Only the first division goes by the faults, whose points can mislead.
     */
    private void cutOrDivide(CutGroup group, Function<CutGroup, Tools> tools, boolean first) {
        Optional<GroupCutter.Rollback> rollback =
                trace.stepFor("Group " + ++groups, () -> cutter.cut(group, tools.apply(group), Optional::isEmpty));
        if (rollback.isEmpty()) {
            return;
        }
        if (trace.check(IS_DIVIDED, group.subjects())
                .above("regions", group.cutouts().size(), Limit.count(1))
                .atMost("cutting faces", group.cuttingFaceCount(), Limit.count(budget))
                .passes()) {
            budget -= group.cuttingFaceCount();
            group.dividedAt(first ? rollback.get().faults() : List.of(), meanThickness / 2)
                    .forEach(part -> cutOrDivide(part, tools, false));
        } else {
            rolledBack.addAll(group.subjects());
        }
    }

    /**
     * Cuts each lost region again. A sheet that cannot be swept is cut out of its own piece, so its neighbours stay.
     */
    private void retryWithOffsetFaces() {
        Set<Subject> unswept = unsweptSheets();
        Set<Subject> failed = new HashSet<>(unswept);
        lost().forEach(cutout -> failed.add(cutout.subject()));
        List<Cutout> retries = cutouts(failed::contains).stream()
                .filter(cutout -> failed.contains(cutout.subject()))
                .toList();
        for (Subject region : new CutGroup(retries).subjects()) {
            CutGroup group = new CutGroup(retries.stream()
                    .filter(cutout -> cutout.subject().equals(region))
                    .toList());
            Optional<Subject> host = Optional.of(region).filter(unswept::contains);
            trace.note(RETRIES_WITH_OFFSET, region)
                    .drawing(Cutout.figuresOf(group.faces()))
                    .measured("cutting faces", group.cuttingFaceCount(), Unit.COUNT)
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
            trace.check(RETRIES_WITH_OFFSET, Subject.PART)
                    .is("the kernel finished", false)
                    .passes();
        }
        return unswept;
    }

    private void collapseShortEdges() {
        try {
            for (LocalOperations.ShortEdge edge : LocalOperations.kernel()
                    .collapseEdges(
                            cutter.partition().split(),
                            Math.min(MIN_EDGE_LENGTH * meanThickness, MAX_COLLAPSE_LENGTH))) {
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
