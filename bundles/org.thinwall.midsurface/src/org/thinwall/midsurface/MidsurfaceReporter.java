package org.thinwall.midsurface;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.midsurface.construction.Wall;
import org.thinwall.midsurface.validation.CountNote;
import org.thinwall.midsurface.validation.Fault;
import org.thinwall.midsurface.validation.Gauge;
import org.thinwall.midsurface.validation.Term;
import org.thinwall.midsurface.validation.Validation;
import org.thinwall.model.Spot;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Comparison;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Patch;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.stage.Findings;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Label;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Writes a mid-surface and its validation into the study's model. */
final class MidsurfaceReporter {
    private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

    /** The thickness of a patch is measured at about this many points. */
    private static final double THICKNESS_SAMPLES = 20;

    private MidsurfaceReporter() {}

    static MidsurfaceResult none(Status status, String reason) {
        MidsurfaceResult result = FACTORY.createMidsurfaceResult();
        result.setStatus(status);
        result.setReason(reason);
        return result;
    }

    /** Reports a surface. Takes the wall of each of its faces, or no walls if the user supplied the surface. */
    static MidsurfaceResult of(StageContext context, Solid surface, List<Wall> walls, Validation validation) {
        MidsurfaceResult result = validation.faults().isEmpty()
                ? FACTORY.createMidsurfaceResult()
                : none(
                        Status.PARTIAL,
                        "it is not valid: "
                                + validation.faults().stream()
                                        .map(fault -> Label.nameOf(fault.kind()).replace('-', ' '))
                                        .distinct()
                                        .collect(Collectors.joining(", ")));
        result.setArea(surface.getArea());
        result.setPieces(validation.pieces());
        result.setLoops(validation.loops());
        result.setValid(validation.faults().isEmpty());
        surface.getFaces()
                .forEach(face -> addPatch(
                        result,
                        face,
                        walls.isEmpty() ? Optional.empty() : Optional.of(walls.get(face.getId() - 1)),
                        validation.gauge(),
                        context.meanWall()));
        for (Validation.Row row : validation.rows()) {
            Comparison check = FACTORY.createComparison();
            check.setName(row.name());
            check.setPredicted(row.predicted());
            check.setActual(row.actual());
            result.getChecks().add(check);
        }
        number(validation.faults(), (fault, id) -> addFault(result, fault, id, context.trace()));
        number(validation.notes(), (note, id) -> addNote(result, note, id));
        number(validation.terms(), (term, id) -> addTerm(result, term, id));
        number(validation.leftOut(), (lump, id) -> {
            Finding finding = Findings.add(result, new Subject("left-out", id), lump.faces());
            finding.setCentroid(lump.place());
            Findings.measure(finding, "volume", lump.volume(), Unit.CUBIC_MILLIMETRES);
        });
        return result;
    }

    private static <T> void number(List<T> items, ObjIntConsumer<T> add) {
        for (int i = 0; i < items.size(); i++) {
            add.accept(items.get(i), i + 1);
        }
    }

    private static void addPatch(
            MidsurfaceResult result, Face face, Optional<Wall> wall, Gauge gauge, double meanThickness) {
        Box box = Box.around(Vec3.all(face.getPoints()));

        Patch patch = Findings.add(
                result,
                FACTORY.createPatch(),
                new Subject(Validation.PATCH, face.getId()),
                wall.stream()
                        .flatMap(own -> own.faces().stream())
                        .filter(side ->
                                Box.around(Vec3.all(side.face().getPoints())).isNear(box, meanThickness))
                        .map(FaceNode::id)
                        .toList());
        patch.setCategory(face.getSurface().getLiteral());
        patch.setCentroid(face.getCentroid());
        patch.setPoints(face.getPoints());
        patch.setNormals(face.getNormals());
        patch.setTriangles(face.getTriangles());
        Findings.outline(patch, Validation.outline(face));
        DoubleSummaryStatistics thickness = Spot.on(face, Math.sqrt(face.getArea() / THICKNESS_SAMPLES)).stream()
                .flatMapToDouble(spot -> gauge.thickness(spot.point(), spot.normal()).stream())
                .summaryStatistics();
        if (thickness.getCount() == 0) {
            thickness.accept(wall.map(Wall::thickness).orElse(meanThickness));
        }
        Findings.measure(patch, "area", face.getArea(), Unit.SQUARE_MILLIMETRES);
        Findings.measure(patch, "thickness", thickness.getAverage(), Unit.MILLIMETRES);
        Findings.measure(patch, "thinnest", thickness.getMin(), Unit.MILLIMETRES);
        Findings.measure(patch, "thickest", thickness.getMax(), Unit.MILLIMETRES);
    }

    private static void addFault(MidsurfaceResult result, Fault fault, int id, Recorder trace) {
        Subject subject = new Subject("fault", id);
        fault.cause().ifPresent(cause -> trace.attribute(subject, cause));
        Finding finding = Findings.add(result, subject, List.of());
        finding.setCategory(Label.nameOf(fault.kind()));
        finding.setCentroid(fault.place());
        finding.getRemarks().add(fault.remark());
        Findings.outline(
                finding,
                Stream.concat(fault.outline().stream(), Stream.of(Figure.line(List.of(fault.place(), fault.place()))))
                        .toList());
    }

    private static void addNote(MidsurfaceResult result, CountNote note, int id) {
        Finding finding = Findings.add(result, new Subject("note", id), List.of());
        finding.setCategory(Label.nameOf(note.topic()));
        finding.getRemarks().add(note.remark());
        note.place().ifPresent(place -> {
            finding.setCentroid(place);
            Findings.outline(finding, List.of(Figure.line(List.of(place, place))));
        });
    }

    private static void addTerm(MidsurfaceResult result, Term term, int id) {
        Finding finding = Findings.add(result, new Subject("term", id), List.of());
        finding.setCategory(term.symbol());
        finding.getRemarks().add(term.meaning());
        Findings.measure(finding, "count", term.count(), Unit.COUNT);
        Findings.outline(finding, term.entities());
    }
}
