package org.thinwall.workbench.view;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thinwall.model.Parts;
import org.thinwall.model.study.FaceAttributes;
import org.thinwall.model.study.GraphResult;
import org.thinwall.model.study.Mark;
import org.thinwall.render.Look;
import org.thinwall.render.Palette;
import org.thinwall.render.Subjects;
import org.thinwall.render.TracePainter;
import org.thinwall.trace.Subject;
import org.thinwall.trace.query.CloseCall;
import org.thinwall.workbench.Run;

/** What the colours of the 3D view stand for. */
public enum Colouring {
    LABELS("Labels at this event"),
    FACE_TYPE("Face type"),
    CONVEXITY("Convexity"),
    THICKNESS("Wall thickness"),
    GROUP("Graph group"),
    MARGIN("Margin"),
    CHANGES("Changes"),
    REGIONS("Regions, exploded"),
    SURFACE("Mid-surface, edges by faces"),
    SURFACE_CLASSES("Mid-surface, edges by class"),
    MESH("Mesh, by region"),
    MESH_QUALITY("Mesh, by quality"),
    MESH_THICKNESS("Shell mesh, by thickness"),
    MODE_SHAPE("Mode shape");

    private static final int KEYS = 5;
    private static final int CHANGED = 0xD55E00;

    private final String title;

    Colouring(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    boolean isSurface() {
        return this == SURFACE || this == SURFACE_CLASSES;
    }

    boolean isMesh() {
        return this == MESH || this == MESH_QUALITY || this == MESH_THICKNESS;
    }

    void paint(Look look, Snapshot snapshot) {
        Run run = snapshot.run();
        List<FaceAttributes> attributes = Parts.result(run.part(), GraphResult.class)
                .<List<FaceAttributes>>map(GraphResult::getFaces)
                .orElse(List.of());
        TracePainter painter = new TracePainter(look, run.part());
        List<Mark> marks = snapshot.moment() == run.end() ? snapshot.marks() : List.of();
        switch (this) {
            case LABELS -> painter.correcting(marks).labelsAt(run.trace(), snapshot.moment());
            case FACE_TYPE ->
                painter.correcting(snapshot.marks()).labels(run.trace().labels().inLayer("type", run.end()));
            case CONVEXITY -> painter.labels(run.trace().labels().inLayer("convexity", run.end()));
            case THICKNESS -> thickness(look, attributes, run);
            case GROUP -> groups(look, attributes);
            case MARGIN -> margins(look, run.closeCalls());
            case REGIONS -> look.addKey("not cut yet: see the Regions view", Look.BLANK);
            case SURFACE, SURFACE_CLASSES -> look.addKey("not built yet: see the Mid-surface view", Look.BLANK);
            case MESH, MESH_QUALITY, MESH_THICKNESS -> look.addKey("not meshed yet: see the Mesh view", Look.BLANK);
            case MODE_SHAPE -> look.addKey("not solved yet: see the Modes view", Look.BLANK);
            case CHANGES -> changes(look, snapshot.changed());
        }
    }

    /** The scale ends at three times the usual thickness, or the walls would all look alike. */
    private static void thickness(Look look, List<FaceAttributes> attributes, Run run) {
        double top = 6 * run.solid().getVolume() / run.solid().getArea();
        for (int face = 1; face <= attributes.size(); face++) {
            look.paint(face, Palette.scale(attributes.get(face - 1).getThickness() / top));
        }
        for (int key = 0; key < KEYS; key++) {
            double share = key / (KEYS - 1.0);
            look.addKey(
                    String.format(Locale.ROOT, "%.1f mm%s", share * top, share == 1 ? " or more" : ""),
                    Palette.scale(share));
        }
    }

    private static void groups(Look look, List<FaceAttributes> attributes) {
        Map<Integer, Integer> colours = new HashMap<>();
        for (int face = 1; face <= attributes.size(); face++) {
            int group = attributes.get(face - 1).getGroup();
            if (group != 0) {
                look.paint(face, colours.computeIfAbsent(group, unused -> Palette.distinct(colours.size())));
            }
        }
        look.addKey(colours.size() + " groups, each in one colour", Palette.distinct(0));
        look.addKey("in no group", Look.BLANK);
    }

    private static void margins(Look look, List<CloseCall> calls) {
        calls.forEach(call -> look.paint(call.subject().id(), Palette.scale(1 - 2 * call.margin())));
        for (int key = 0; key < KEYS; key++) {
            double margin = key / (KEYS - 1.0) / 2;
            look.addKey(Math.round(100 * margin) + "% from a limit", Palette.scale(1 - 2 * margin));
        }
        look.addKey("no close call", Look.BLANK);
    }

    private static void changes(Look look, List<Subject> changed) {
        changed.forEach(
                subject -> Subjects.face(look.solid(), subject).ifPresent(face -> look.paint(face.getId(), CHANGED)));
        look.addKey("changed (" + changed.size() + ")", CHANGED);
        look.addKey("the same", Look.BLANK);
    }
}
