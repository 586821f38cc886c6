package org.thinwall.workbench.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thinwall.geometry.Box;
import org.thinwall.model.study.Mark;
import org.thinwall.render.Camera;
import org.thinwall.render.Exhibit;
import org.thinwall.render.Look;
import org.thinwall.render.MarkPainter;
import org.thinwall.render.Palette;
import org.thinwall.render.TracePainter;
import org.thinwall.render.Viewport;
import org.thinwall.trace.Event;
import org.thinwall.trace.Shot;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Reasons;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.measure.Measurement;

/** All that one picture shows, shown from the camera. */
record Snapshot(
        Run run,
        int moment,
        boolean atEvent,
        Optional<Shot> ray,
        List<Subject> selection,
        Optional<Subject> hover,
        List<Subject> changed,
        List<Mark> marks,
        Colouring colouring,
        Map<Integer, Look.Presence> presences,
        Optional<Look.Section> section,
        Optional<Exhibit> exhibit,
        Optional<Measurement> measurement,
        boolean dark) {
    Look look() {
        Look look = exhibit.map(shown -> shown.look(selection)).orElseGet(this::wholePart);
        if (exhibit.isPresent() && (colouring.isSurface() || colouring.isMesh())) {
            // A mid-surface and a mesh lie where the part does, so what an event draws fits them.
            TracePainter painter = new TracePainter(look, run.part());
            selection.stream()
                    .filter(subject -> colouring.isMesh())
                    .forEach(subject -> painter.outline(subject, Palette.SUBJECT, 3));
            paintEvent(painter);
        }
        look.setDark(dark);
        section.filter(unused -> exhibit.filter(Exhibit::cutsItself).isEmpty()).ifPresent(look::setSection);
        hover.filter(subject -> exhibit.isEmpty() || colouring == Colouring.REGIONS)
                .ifPresent(subject -> look.tint(subject.id(), 0xFFFFFF, 0.2));
        return look;
    }

    /** The face, region or patch under a pixel of its picture. */
    Optional<Subject> pick(Look look, Camera camera, int x, int y, Viewport viewport) {
        Optional<Subject> picked = exhibit.map(Exhibit::picker)
                .orElse(run.picker())
                .pick(look, camera, x, y, viewport)
                .map(id -> exhibit.map(shown -> shown.subject(id)).orElse(Subject.face(id)));
        // A band of quality stands for nothing, but the face that the mesh lies on there can be refined.
        return picked.equals(Optional.of(Subject.PART)) && section.isEmpty()
                ? run.picker()
                        .pick(new Look(run.solid()), camera, x, y, viewport)
                        .map(Subject::face)
                : picked;
    }

    /** What lies wholly within a box of pixels. */
    List<Subject> pick(Look look, Camera camera, Box pixels, Viewport viewport) {
        return exhibit.isPresent()
                ? List.of()
                : run.picker().within(look, camera, pixels, viewport).stream()
                        .map(Subject::face)
                        .toList();
    }

    private Look wholePart() {
        Look look = new Look(run.solid());
        TracePainter painter = new TracePainter(look, run.part());
        measurement.ifPresent(measured -> measured.paint(look));
        colouring.paint(look, this);
        presences.forEach(look::setPresence);
        if (colouring != Colouring.CHANGES && moment == run.end() && !changed.isEmpty()) {
            changed.forEach(face -> painter.outline(face, Palette.WITNESS, 2.5));
            look.addKey("outlined: changed (" + changed.size() + ")", Palette.WITNESS);
        }

        if (moment == run.end()) {
            MarkPainter.paint(look, marks, false);
        }
        // White within black stands out from any colour.
        double width = selection.size() == 1 ? 2.5 : 1.2;
        selection.forEach(subject -> painter.outline(subject, 0x000000, 2 * width));
        selection.forEach(subject -> painter.outline(subject, 0xFFFFFF, width));
        paintEvent(painter);
        return look;
    }

    /** A decision or a change of label shows the rays that it rests on. */
    private void paintEvent(TracePainter painter) {
        if (!atEvent) {
            return;
        }
        Trace trace = run.trace();
        Reasons reasons = new Reasons(trace);
        if (trace.event(moment) instanceof Event.Change change
                && trace.event(change.cause()) instanceof Event.Decision cause) {
            painter.event(new Event.Decision(
                    cause.rule(), change.subjects(), cause.witnesses(), cause.offer(), cause.terms(), cause.figures()));
        } else {
            painter.event(trace.event(moment));
            painter.step(trace, moment);
        }
        for (int earlier : reasons.behind(moment)) {
            if (trace.event(earlier) instanceof Event.Cast cast) {
                painter.rays(cast);
            }
        }
        ray.ifPresent(painter::highlight);
    }
}
