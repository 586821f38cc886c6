package org.thinwall.render;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.BrepFactory;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Patch;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** A mid-surface within the ghost of its solid, coloured by thickness. */
public final class SurfaceExhibit implements Exhibit {
    /** How the edges are coloured: each by the start of the symbols of its terms. */
    public enum Edges {
        BY_FACES("n="),
        BY_CLASS("e_");

        private final String symbols;

        Edges(String symbols) {
            this.symbols = symbols;
        }
    }

    private static final int FAULT = 0xFF2000;
    private static final int KEYS = 3;

    private final Part part;
    private final MidsurfaceResult result;
    private final List<Patch> patches;
    private final Edges edges;
    private final Solid solid = BrepFactory.eINSTANCE.createSolid();
    private final Picker picker;

    private SurfaceExhibit(Part part, MidsurfaceResult result, Edges edges) {
        this.part = part;
        this.result = result;
        this.edges = edges;
        patches = Parts.findings(result, Patch.class);
        solid.setArea(part.getSolid().getArea());
        patches.forEach(patch -> Exhibit.addBothSides(
                solid, Vec3.all(patch.getPoints()), Vec3.all(patch.getNormals()), patch.getTriangles()));
        part.getSolid()
                .getFaces()
                .forEach(face -> Exhibit.addFace(solid, face.getPoints(), face.getNormals(), face.getTriangles()));
        picker = new Picker(solid);
    }

    /** Empty if the part has no mid-surface. */
    public static Optional<Exhibit> of(Part part, Edges edges) {
        return Parts.result(part, MidsurfaceResult.class)
                .filter(result -> result.getPieces() > 0)
                .map(result -> new SurfaceExhibit(part, result, edges));
    }

    @Override
    public Solid solid() {
        return solid;
    }

    @Override
    public Picker picker() {
        return picker;
    }

    @Override
    public Look look(Collection<Subject> selection) {
        Look look = new Look(solid);
        DoubleSummaryStatistics range = patches.stream()
                .mapToDouble(patch -> Parts.measure(patch, "thickness"))
                .summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), range.getMax() / 10);
        patches.forEach(patch -> look.paint(
                patch.getId(), Palette.scale(0.3 + 0.7 * (Parts.measure(patch, "thickness") - range.getMin()) / span)));
        IntStream.range(0, KEYS)
                .mapToDouble(key -> key / (KEYS - 1.0))
                .forEach(share -> look.addKey(
                        Unit.MILLIMETRES.format(range.getMin() + share * span), Palette.scale(0.3 + 0.7 * share)));
        IntStream.rangeClosed(patches.size() + 1, solid.getFaces().size())
                .forEach(face -> look.setPresence(face, Look.Presence.GHOST));
        int colour = 0;
        for (Finding finding : result.getFindings()) {
            if (finding.getKind().equals("term")
                    && finding.getCategory().startsWith(edges.symbols)
                    && finding.getWires().length > 0) {
                look.outline(Vec3.all(finding.getWires()), Palette.distinct(colour), 1.6);
                look.addKey(finding.getRemarks().get(0), Palette.distinct(colour++));
            } else if (finding.getKind().equals("fault")) {
                look.outline(Vec3.all(finding.getWires()), FAULT, 3);
            }
        }
        if (!result.isValid()) {
            look.addKey("fault", FAULT);
        }
        selection.forEach(subject -> look.outline(Subjects.wires(part, subject), Palette.SUBJECT, 5));
        return look;
    }

    @Override
    public List<Vec3> points(Collection<Subject> subjects) {
        return Subjects.points(part, subjects);
    }

    @Override
    public Subject subject(int face) {
        return face <= patches.size() ? Subjects.of(patches.get(face - 1)) : Subject.face(face - patches.size());
    }
}
