package org.thinwall.ribs.web;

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

/** The part that ribs are sought on, with what the earlier stages know of it and the labels given so far. */
public final class Site {
    private final PartGraph graph;
    private final ShellResult shell;
    private final Recorder trace;
    private final Settings settings;
    private final Rails rails = new Rails();
    private final Labels<Form> forms;
    private final double wall;

    public Site(StageContext context) {
        graph = context.require(PartGraph.class);
        shell = context.require(ShellResult.class);
        trace = context.trace();
        settings = context.settings();
        forms = trace.overlay("protrusion", Form::rgb);
        wall = shell.getWallThickness() > 0
                ? shell.getWallThickness()
                : 2 * context.solid().getVolume() / context.solid().getArea();
    }

    public PartGraph graph() {
        return graph;
    }

    public Recorder trace() {
        return trace;
    }

    public Rails rails() {
        return rails;
    }

    public Labels<Form> forms() {
        return forms;
    }

    public <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    /** The usual thickness of the part's walls. */
    public double wall() {
        return wall;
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
        return trace.check(rule, faces).offering(forms, Form.RIB);
    }

    /** The same for a rule that has no condition. */
    public Note note(Rule rule, Collection<FaceNode> faces) {
        return trace.note(rule, faces).offering(forms, Form.RIB);
    }
}
