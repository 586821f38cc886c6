package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.marks.Choices;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.FaceAttributes;
import org.thinwall.model.study.GraphResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.RibSegment;
import org.thinwall.model.study.ShellResult;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Page;
import org.thinwall.workbench.widgets.Prose;
import org.thinwall.workbench.widgets.Widgets;

/** The attributes of what is selected or, if nothing is, of the part. */
public final class PropertiesPart {
    private final Session session;
    private final Prose prose;

    @Inject
    public PropertiesPart(Composite parent, Session session) {
        this.session = session;
        prose = new Prose(Widgets.column(parent), "properties", 0);
        session.on(prose, this::refresh, Session.Topic.SELECTION, Session.Topic.MARKS);
    }

    @Focus
    public void focus() {
        prose.control().setFocus();
    }

    private void refresh() {
        Page page = new Page();
        session.run()
                .map(this::properties)
                .orElse(Map.of())
                .forEach((name, value) ->
                        page.line("property").add(name + ": ", Page.Style.FAINT).add(value));
        prose.show(page);
    }

    private Map<String, String> properties(Run run) {
        Map<String, String> found = new LinkedHashMap<>();
        List<Subject> selection = session.selection();
        Subject subject = session.focus().orElse(Subject.PART);
        if (selection.size() > 1) {
            found.put("selected", Event.describe(selection));
            found.put(
                    "area",
                    Unit.SQUARE_MILLIMETRES.format(Subjects.faces(run.part(), selection).stream()
                            .mapToDouble(Face::getArea)
                            .sum()));
            return found;
        }
        found.put("selected", subject.toString());
        List<Label> labels = new ArrayList<>(run.trace().labels().of(subject, run.end()));
        Collections.reverse(labels);
        labels.forEach(label -> found.put(label.layer(), label.name()));
        Subjects.face(run.solid(), subject).ifPresent(face -> {
            addNames(run, face, found);
            addFace(run, face, found);
        });
        Subjects.finding(run.part(), subject).ifPresent(finding -> {
            Optional.ofNullable(finding.getCategory()).ifPresent(category -> found.put("class", category));
            if (!finding.getFaces().isEmpty()) {
                found.put("faces", FindingTable.list(finding.getFaces()));
            }
            if (!finding.getRemarks().isEmpty()) {
                found.put("remark", String.join("; ", finding.getRemarks()));
            }
            if (finding instanceof RibSegment segment) {
                found.put("shell faces", FindingTable.list(segment.getShellFaces()));
                found.put("end faces", FindingTable.list(segment.getEndFaces()));
                found.put("base faces", FindingTable.list(segment.getBaseFaces()));
                found.put("fillet faces", FindingTable.list(segment.getFilletFaces()));
                found.put(
                        "pairs of edges",
                        FindingTable.list(segment.getEdgePairs().stream()
                                .map(pair -> pair.getFirst().getEdge() + " and "
                                        + pair.getSecond().getEdge())
                                .toList()));
            }
            finding.getMeasures()
                    .forEach(measure -> found.put(
                            measure.getName(), Unit.RATIO.format(measure.getValue()) + " " + measure.getUnit()));
        });
        if (subject.equals(Subject.PART)) {
            addPart(run.part(), found);
        }
        return found;
    }

    private static void addPart(Part part, Map<String, String> found) {
        found.put("name", part.getName());
        Parts.result(part, ShellResult.class)
                .filter(shell -> shell.getOpeningDirection() != null)
                .ifPresent(shell -> {
                    found.put("opens towards", shell.getOpeningDirection().toString());
                    found.put("wall thickness", Unit.MILLIMETRES.format(shell.getWallThickness()));
                });
        found.put("volume", Unit.RATIO.format(part.getSolid().getVolume()) + " mm³");
        found.put("area", Unit.SQUARE_MILLIMETRES.format(part.getSolid().getArea()));
        found.put("faces", Widgets.count(part.getSolid().getFaces().size()));
        Optional.ofNullable(part.getPlacements())
                .ifPresent(matrices -> found.put("placements", Widgets.count(matrices.length / 12)));
        if (!part.getRepairs().isEmpty()) {
            found.put("repairs", String.join("; ", part.getRepairs()));
        }
        part.getResults().forEach(result -> found.put("stage " + result.getStage(), Parts.outcome(result)));
    }

    private void addNames(Run run, Face face, Map<String, String> found) {
        Choices.names(run.part(), session.marks()).forEach((name, faces) -> {
            if (faces.contains(face.getId())) {
                found.merge("named", name, (first, next) -> first + ", " + next);
            }
        });
    }

    private static void addFace(Run run, Face face, Map<String, String> found) {
        found.put("area", Unit.SQUARE_MILLIMETRES.format(face.getArea()));
        found.put("centroid", Places.inFile(face, face.getCentroid()).toString());
        found.put("stored surface", face.getSurface().getLiteral());
        Parts.result(run.part(), GraphResult.class).ifPresent(graph -> {
            FaceAttributes attributes = graph.getFaces().get(face.getId() - 1);
            found.put("shape", attributes.getShape());
            found.put("depth behind", Unit.MILLIMETRES.format(attributes.getThickness()));
            Optional.ofNullable(attributes.getBlend()).ifPresent(blend -> found.put("blend", blend));
            Optional.ofNullable(attributes.getHole()).ifPresent(hole -> found.put("hole", hole));
            if (attributes.getGroup() != 0) {
                found.put("group", "that of face " + attributes.getGroup());
            }
            found.put("loops", Widgets.count(face.getLoops().size()));
            face.getLoops().stream()
                    .flatMap(loop -> loop.getCoedges().stream())
                    .collect(Collectors.groupingBy(
                            coedge -> graph.getEdges()
                                    .get(coedge.getEdge().getId() - 1)
                                    .getConvexity(),
                            TreeMap::new,
                            Collectors.counting()))
                    .forEach((convexity, count) -> found.put(convexity + " edges", count.toString()));
        });
    }
}
