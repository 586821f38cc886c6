package org.thinwall.workbench.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Part;
import org.thinwall.render.Camera;
import org.thinwall.render.Exhibit;
import org.thinwall.render.Look;
import org.thinwall.render.MeshExhibit;
import org.thinwall.render.Picker;
import org.thinwall.render.Subjects;
import org.thinwall.render.Viewport;
import org.thinwall.trace.Event;
import org.thinwall.trace.Shot;
import org.thinwall.trace.Subject;
import org.thinwall.trace.query.Difference;
import org.thinwall.workbench.MeshKind;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.measure.Measurement;

/** How the 3D view is set: its camera, its colours, and what is hidden or cut away. Menus and views change it. */
public final class ViewOptions {
    /** A subject that is flown to takes about this share of the picture. */
    private static final double CLOSENESS = 0.45;

    private final Session session;
    private final Map<Integer, Look.Presence> presences = new HashMap<>();
    /** The faces that the last flight made ghosts. */
    private Set<Integer> inTheWay = Set.of();

    private final Exhibits exhibits = new Exhibits();
    private Colouring usual = Colouring.LABELS;
    private Colouring colouring = usual;
    private Optional<Look.Section> section = Optional.empty();
    private Camera camera = Camera.from(Vec3.Z, Vec3.Y);
    private Viewport viewport = new Viewport(1, 1, 1);
    /** Whether the whole part is framed, and so is framed anew when the view changes its size. */
    private boolean fitted = true;

    private Optional<Picker> framed = Optional.empty();

    private Optional<Shot> ray = Optional.empty();

    /** Present while clicks measure, and do not select. */
    private Optional<Measurement> measurement = Optional.empty();

    public ViewOptions(Session session) {
        this.session = session;
    }

    public Camera camera() {
        return camera;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Colouring colouring() {
        return colouring;
    }

    public void setColouring(Colouring chosen) {
        colouring = chosen;
        if (chosen != Colouring.MESH_QUALITY) {
            exhibits.showAllElements();
        }
        if (exhibit().isPresent()) {
            measurement = Optional.empty();
        }
        refit();
    }

    /** Chooses the colours, also for each part that is opened from now on. */
    public void setUsualColouring(Colouring chosen) {
        if (chosen != usual) {
            usual = chosen;
            setColouring(chosen);
        }
    }

    /** How far apart the regions are drawn, from 0 to 1. */
    public double explosion() {
        return exhibits.explosion();
    }

    /** Shows the regions, a share of the full way shown. */
    public void explode(double share) {
        exhibits.explode(share);
        setColouring(Colouring.REGIONS);
    }

    /** Shows the mesh that a stage has made. */
    public void showMesh(String stage, Colouring colours) {
        exhibits.setMeshStage(stage);
        setColouring(colours);
    }

    /** Shows some elements of a mesh by their quality, within the ghost of the others. */
    public void isolate(String stage, Predicate<Mesh.Element> elements) {
        exhibits.setMeshStage(stage);
        exhibits.isolate(elements);
        setColouring(Colouring.MESH_QUALITY);
    }

    /** Whether only some elements of a mesh are shown. */
    public boolean isIsolating() {
        return exhibits.isIsolating();
    }

    /** Shows a mode's shape. */
    public void showMode(Vibration vibration) {
        exhibits.setVibration(vibration);
        if (colouring == Colouring.MODE_SHAPE) {
            changed();
        } else {
            setColouring(Colouring.MODE_SHAPE);
        }
    }

    /** Whether each picture is to be followed by another. */
    boolean isAnimated() {
        return colouring == Colouring.MODE_SHAPE
                && exhibits.vibration().filter(Vibration::animated).isPresent();
    }

    Optional<Measurement> measurement() {
        return measurement;
    }

    /** Measuring is done on the part itself, so it puts away any result that is drawn in its place. */
    void setMeasuring(boolean on) {
        if (on && exhibit().isPresent()) {
            setColouring(usual);
        }
        setMeasurement(session.run().filter(run -> on).map(run -> new Measurement(run.solid())));
    }

    void setMeasurement(Optional<Measurement> next) {
        measurement = next;
        changed();
    }

    /** Makes all faces solid, and shows all elements. */
    void showAll() {
        exhibits.showAllElements();
        setPresence(face -> true, Look.Presence.SOLID);
    }

    /** Makes one ray of the cast at the moment stand out. */
    public void highlight(Shot shot) {
        ray = Optional.of(shot);
        changed();
    }

    /** The ray that stands out, while the moment is that of its cast. */
    public Optional<Shot> highlighted() {
        return ray.filter(shot -> session.event().orElse(null) instanceof Event.Cast cast
                && cast.shots().contains(shot));
    }

    /** Shows the result that a subject is part of, be it the solid, the mid-surface or a mesh, and flies to it. */
    public void reveal(Subject subject) {
        Part part = session.run().orElseThrow().part();
        Object owner =
                Subjects.finding(part, subject).<Object>map(Finding::eContainer).orElse(part);
        Colouring ofMesh = colouring == Colouring.MESH ? colouring : Colouring.MESH_QUALITY;
        if (subject.kind().equals(MeshExhibit.ELEMENT) || subject.kind().equals(MeshExhibit.SHELL_ELEMENT)) {
            if (!isIsolating()
                    || exhibit()
                            .filter(shown -> !shown.points(List.of(subject)).isEmpty())
                            .isEmpty()) {
                showMesh(
                        (subject.kind().equals(MeshExhibit.ELEMENT) ? MeshKind.SOLID : MeshKind.SHELL).stage(), ofMesh);
            }
        } else if (subject.kind().equals(MeshExhibit.SHELL_PATCH)) {
            showMesh(MeshKind.SHELL.stage(), ofMesh);
        } else if (owner instanceof MeshResult mesh) {
            showMesh(mesh.getStage(), ofMesh);
        } else if (owner instanceof MidsurfaceResult) {
            setColouring(colouring.isSurface() ? colouring : Colouring.SURFACE);
        } else if (exhibit().isPresent()
                && (colouring != Colouring.REGIONS
                        || exhibit().orElseThrow().points(List.of(subject)).isEmpty())) {
            setColouring(usual);
        }
        flyTo(List.of(subject));
    }

    Optional<Look.Section> section() {
        return section;
    }

    void setSection(Optional<Look.Section> cut) {
        section = cut;
        changed();
    }

    void move(Camera moved) {
        camera = moved;
        fitted = false;
        changed();
    }

    /** Frames the whole part, and does not turn it. */
    public void fit() {
        fit(camera);
    }

    /** Frames the whole part from a direction. */
    void fit(Camera direction) {
        camera = session.run()
                .map(run -> direction.fit(
                        Subjects.points(exhibit().map(Exhibit::solid).orElse(run.solid())), viewport))
                .orElse(direction);
        fitted = true;
        inTheWay = Set.of();
        changed();
    }

    void resize(Viewport size) {
        viewport = size;
        refit();
    }

    private void refit() {
        if (fitted) {
            fit(camera);
        }
        changed();
    }

    /** Starts afresh if the run is of another solid than before. */
    void follow(Run run) {
        exhibits.follow(run);
        if (!framed.equals(Optional.of(run.picker()))) {
            framed = Optional.of(run.picker());
            presences.clear();
            inTheWay = Set.of();
            section = Optional.empty();
            measurement = Optional.empty();
            colouring = usual;
            fit(Camera.oblique(run.solid(), Parts.up(run.part())));
        }
    }

    void setPresence(Predicate<Subject> faces, Look.Presence presence) {
        session.run()
                .ifPresent(run -> run.solid().getFaces().stream()
                        .map(Face::getId)
                        .filter(id -> faces.test(Subject.face(id)))
                        .forEach(id -> presences.put(id, presence)));
        inTheWay = Set.of();
        changed();
    }

    /** Turns to some subjects and closes in, making ghosts of the faces that still hide them. */
    public void flyTo(List<Subject> subjects) {
        session.run()
                .ifPresent(run -> exhibit()
                        .ifPresentOrElse(
                                shown -> closeIn(camera, pointsIn(shown, run, subjects), shown.solid()),
                                () -> flyTo(
                                        run,
                                        Subjects.faces(run.part(), subjects),
                                        Subjects.points(run.part(), subjects))));
    }

    private static List<Vec3> pointsIn(Exhibit exhibit, Run run, List<Subject> subjects) {
        List<Vec3> own = exhibit.points(subjects);
        return own.isEmpty() ? Subjects.points(run.part(), subjects) : own;
    }

    /** The same for what an event draws or, if it draws nothing, for its subjects. */
    void flyTo(Run run, Event event) {
        List<Vec3> drawn = event instanceof Event.Decision decision
                ? decision.figures().stream()
                        .flatMap(figure -> figure.wires().stream())
                        .toList()
                : List.of();
        if (drawn.isEmpty()) {
            flyTo(event.subjects());
        } else {
            flyTo(run, Subjects.faces(run.part(), event.subjects()), drawn);
        }
    }

    private void flyTo(Run run, List<Face> faces, List<Vec3> points) {
        Box around = Box.around(points);
        List<Probe> probes = faces.stream()
                .flatMap(face -> Probe.all(face).stream())
                .filter(probe -> around.isNear(new Box(probe.point(), probe.point()), around.diagonal() / 10))
                .limit(200)
                .toList();
        Camera turned = facing(Vec3.mean(probes.stream().map(Probe::normal).toList()));
        Set<Integer> hiding = run.picker()
                .hiding(
                        probes.isEmpty()
                                ? points
                                : probes.stream().map(Probe::point).toList(),
                        turned);
        for (Face face : faces) {
            hiding.remove(face.getId());
            presences.remove(face.getId());
        }
        inTheWay = hiding;
        closeIn(turned, points, run.solid());
    }

    private void closeIn(Camera direction, List<Vec3> points, Solid solid) {
        if (!points.isEmpty()) {
            double whole = direction.fit(Subjects.points(solid), viewport).span();
            Camera close = direction.fit(points, viewport);
            move(close.withSpan(
                    Math.max(whole / 8, Math.min(Math.max(whole, close.span()), close.span() / CLOSENESS))));
        }
    }

    Optional<Snapshot> snapshot(Optional<Subject> hover, boolean dark) {
        Map<Integer, Look.Presence> all = new HashMap<>(presences);
        inTheWay.forEach(face ->
                all.merge(face, Look.Presence.GHOST, (own, ghost) -> own == Look.Presence.HIDDEN ? own : ghost));
        List<Subject> changed = session.comparison().stream()
                .flatMap(comparison -> comparison.changed().stream())
                .map(Difference.Changed::subject)
                .filter(subject -> subject.kind().equals(Subject.FACE))
                .toList();
        return session.run()
                .map(run -> new Snapshot(
                        run,
                        session.moment(),
                        session.isAtEvent(),
                        highlighted(),
                        session.selection(),
                        hover.filter(subject ->
                                subject.kind().equals(Subject.FACE) == exhibit().isEmpty()),
                        changed,
                        List.copyOf(session.marks().getMarks()),
                        colouring,
                        all,
                        section,
                        exhibits.now(colouring, section),
                        measurement,
                        dark));
    }

    private Optional<Exhibit> exhibit() {
        return exhibits.of(colouring, section);
    }

    /** Keeps the direction of view if it shows a face with this mean normal well enough. */
    private Camera facing(Vec3 normal) {
        double seen = normal.unit().dot(camera.back());
        if (normal.length() < 0.3 || seen > 0.35) {
            return camera;
        }
        return Camera.from(
                camera.back().across(normal.unit()).plus(normal.unit().times(0.9)), camera.up());
    }

    private void changed() {
        session.announce(Session.Topic.VIEW);
    }
}
