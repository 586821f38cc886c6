package org.thinwall.faces.shell;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.EdgeNode;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Regions;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.study.FaceType;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** A thin part in its frame, with the labels that its faces and edges hold so far. */
public final class ThinShell {
    private static final Rule IS_PARTING_LINE = Rule.of(
            "faces.parting.longest",
            Paper.PUTRAYUDANTO.section("4.1.5"),
            "Of the loops of edges between inner and outer faces, the longest is the parting line.");

    /** Lengths of loops are compared in these steps, so that equal loops keep their order in any pose. */
    private static final double LOOP_STEPS_PER_MM = 100;

    private final PartGraph graph;
    private final Recorder trace;
    private final Settings settings;
    private final OpeningFrame frame;
    private final WallThickness thickness;
    private final ProjectingLines lines;
    private final Labels<ShellSide> sides;
    private final Labels<PartingLabel> partingLabels;
    private final Labels<FaceType> proposals;
    private final Labels<FaceType> finalTypes;
    private final ShellKind kind;

    public ThinShell(PartGraph graph, Recorder trace, Settings settings, OpeningFrame frame) {
        this.graph = graph;
        this.trace = trace;
        this.settings = settings;
        this.frame = frame;
        thickness = WallThickness.of(graph, frame);
        lines = new ProjectingLines(graph, frame, thickness.overall(), settings.get(FaceSettings.OWN_RULES));
        sides = trace.labels("side", ShellSide::rgb);
        partingLabels = trace.labels("parting", PartingLabel::rgb);
        boolean voting = settings.get(FaceSettings.OWN_RULES);
        proposals = voting ? trace.proposals("type", FaceTypes::rgb) : trace.labels("type", FaceTypes::rgb);
        finalTypes = voting ? trace.labels("type", FaceTypes::rgb) : proposals;
        kind = new ShellKind(trace);
    }

    public PartGraph graph() {
        return graph;
    }

    public Recorder trace() {
        return trace;
    }

    public OpeningFrame frame() {
        return frame;
    }

    public WallThickness thickness() {
        return thickness;
    }

    public ProjectingLines lines() {
        return lines;
    }

    public Labels<ShellSide> sides() {
        return sides;
    }

    public Labels<PartingLabel> partingLabels() {
        return partingLabels;
    }

    /**
     * The types by the paper's rules: only proposals, if a vote follows. {@link #is}, {@link #typed} and
     * {@link #touches} read these.
     */
    public Labels<FaceType> proposedTypes() {
        return proposals;
    }

    /** The types that the stage ends with: those of the vote or, with {@code ownRules} off, the paper's. */
    public Labels<FaceType> finalTypes() {
        return finalTypes;
    }

    public ShellKind kind() {
        return kind;
    }

    public <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    /** The length in millimetres of a setting that is given in wall thicknesses. */
    public Limit lengthOf(Threshold multiple) {
        return get(multiple).ofLength(thickness.nominal());
    }

    public List<FaceNode> faces() {
        return graph.faces();
    }

    public List<FaceNode> faces(Predicate<FaceNode> test) {
        return faces().stream().filter(test).toList();
    }

    public List<FaceNode> on(ShellSide side) {
        return faces(face -> sides.is(face, side));
    }

    public List<FaceNode> typed(FaceType first, FaceType... more) {
        Set<FaceType> wanted = EnumSet.of(first, more);
        return faces(face -> proposals.isAny(face, wanted));
    }

    public boolean isInner(FaceNode face) {
        return sides.is(face, ShellSide.INNER);
    }

    public boolean isOuter(FaceNode face) {
        return sides.is(face, ShellSide.OUTER);
    }

    public boolean is(FaceNode face, FaceType type) {
        return proposals.is(face, type);
    }

    /** Whether a face has a neighbour of a type. */
    public boolean touches(FaceNode face, FaceType type) {
        return face.arcs().stream().anyMatch(arc -> !arc.isSeam() && is(arc.neighbour(), type));
    }

    /** Whether a group has a neighbour of a type. */
    public boolean touches(Set<FaceNode> group, FaceType type) {
        return Regions.around(group).stream().anyMatch(face -> is(face, type));
    }

    /** The angle between a face's normal and the opening direction (theta_f). */
    public double tilt(FaceNode face) {
        return lines.tilt(face);
    }

    /** How far a face is tilted from level, whether it looks up or down. */
    public double slope(FaceNode face) {
        return Math.min(tilt(face), 180 - tilt(face));
    }

    /** The height of a face's centroid along the opening direction. */
    public double height(FaceNode face) {
        return face.face().getCentroid().dot(frame.up());
    }

    /** How far some faces reach along the opening direction. */
    public DoubleSummaryStatistics heights(Collection<FaceNode> some) {
        return some.stream()
                .flatMap(face -> Vec3.all(face.face().getPoints()).stream())
                .mapToDouble(frame.up()::dot)
                .summaryStatistics();
    }

    /** The parting line, as coedges of the inner faces. */
    public List<Arc> partingLine() {
        return on(ShellSide.INNER).stream()
                .flatMap(face -> face.arcs().stream())
                .filter(arc -> partingLabels.is(arc.edge(), PartingLabel.PARTING_LINE))
                .toList();
    }

    /**
     * The loops of transition edges, which lie between inner and outer faces, as coedges of the inner faces. The
     * longest is first.
     */
    public List<List<Arc>> transitionLoops() {
        List<Arc> dividing = on(ShellSide.INNER).stream()
                .flatMap(face -> face.arcs().stream())
                .filter(arc -> isOuter(arc.neighbour()))
                .toList();
        return Regions.chains(dividing).stream()
                .sorted(Comparator.comparingLong(loop -> -Math.round(LOOP_STEPS_PER_MM * Regions.length(loop))))
                .toList();
    }

    /** Labels the edges between inner and outer faces afresh. */
    public void markPartingLine() {
        List<List<Arc>> loops = transitionLoops();
        Set<EdgeNode> marked = new HashSet<>();
        for (List<Arc> loop : loops) {
            List<EdgeNode> edges = loop.stream().map(Arc::edge).toList();
            boolean longest = trace.check(IS_PARTING_LINE, edges)
                    .measured("length", Regions.length(loop), Unit.MILLIMETRES)
                    .is("is the longest", loop.equals(loops.get(0)))
                    .passes();
            edges.forEach(
                    edge -> partingLabels.assign(edge, longest ? PartingLabel.PARTING_LINE : PartingLabel.WINDOW));
            marked.addAll(edges);
        }
        graph.edges().stream().filter(edge -> !marked.contains(edge)).forEach(partingLabels::remove);
    }
}
