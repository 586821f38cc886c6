package org.thinwall.ribs.plate;

import java.util.Collection;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.Status;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Settings;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Check;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Note;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/**
 * What every step of the rib stage reads: the part's graph, its face types, the settings, and the protrusion classes
 * given so far.
 */
public final class RibContext {
    private final PartGraph graph;
    private final ShellResult shell;
    private final Recorder trace;
    private final Settings settings;
    private final CoedgeCurves curves = new CoedgeCurves();
    private final Labels<ProtrusionClass> classes;
    private final double wallThickness;

    public RibContext(StageContext context) {
        graph = context.require(PartGraph.class);
        shell = context.require(ShellResult.class);
        trace = context.trace();
        settings = context.settings();
        classes = trace.overlay("protrusion", ProtrusionClass::rgb);
        wallThickness = shell.getWallThickness() > 0
                ? shell.getWallThickness()
                : 2 * context.solid().getVolume() / context.solid().getArea();
    }

    public PartGraph graph() {
        return graph;
    }

    public Recorder trace() {
        return trace;
    }

    public CoedgeCurves curves() {
        return curves;
    }

    public Labels<ProtrusionClass> classes() {
        return classes;
    }

    public <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    /** The usual wall thickness of the part, or twice its volume over its area if it is no shell. */
    public double wallThickness() {
        return wallThickness;
    }

    /** The way the part opens, if it is a shell. */
    public Optional<Vec3> opening() {
        return Optional.ofNullable(shell.getOpeningDirection());
    }

    /** A face's type, if the part is a shell whose types are not in doubt. */
    public Optional<FaceType> type(FaceNode face) {
        return shell.getStatus() == Status.OK ? Optional.of(shell.getFaceTypes().get(face.id() - 1)) : Optional.empty();
    }

    public boolean isProtrusion(FaceNode face) {
        return type(face)
                .filter(type -> type == FaceType.INNER_PROTRUSION || type == FaceType.OUTER_PROTRUSION)
                .isPresent();
    }

    public boolean is(FaceNode face, FaceType type) {
        return type(face).equals(Optional.of(type));
    }

    /** Starts to ask a rule on which it depends whether some faces are a rib, so that "why not?" finds it. */
    public Check ask(Rule rule, Collection<FaceNode> faces) {
        return trace.check(rule, faces).offering(classes, ProtrusionClass.RIB);
    }

    /** The same for a rule that has no condition. */
    public Note note(Rule rule, Collection<FaceNode> faces) {
        return trace.note(rule, faces).offering(classes, ProtrusionClass.RIB);
    }
}
