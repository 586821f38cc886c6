package org.thinwall.stage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.zip.GZIPOutputStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Measure;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Adds results of a stage's own kinds, which the report, the outline and the 3D view show with no code for them. */
public final class Findings {
    private Findings() {}

    /** Adds a finding that is made of some faces. The trace may name it as the subject of the same kind and id. */
    public static Finding add(StageResult result, Subject subject, Collection<Integer> faces) {
        return add(result, StudyFactory.eINSTANCE.createFinding(), subject, faces);
    }

    /** The same for a new finding of a class of the stage's own. */
    public static <T extends Finding> T add(StageResult result, T finding, Subject subject, Collection<Integer> faces) {
        finding.setKind(subject.kind());
        finding.setId(subject.id());
        finding.getFaces().addAll(new TreeSet<>(faces));
        result.getFindings().add(finding);
        return finding;
    }

    /** Gives a finding an outline of its own, which is drawn in place of those of its faces. */
    public static void outline(Finding finding, List<Figure> figures) {
        finding.setWires(Vec3.packed(
                figures.stream().flatMap(figure -> figure.wires().stream()).toList()));
    }

    public static void measure(Finding finding, String name, double value, Unit unit) {
        Measure measure = StudyFactory.eINSTANCE.createMeasure();
        measure.setName(name);
        measure.setValue(value);
        measure.setUnit(unit.symbol());
        finding.getMeasures().add(measure);
    }

    /** A STEP file as a result holds it. */
    public static byte[] gzipped(byte[] text) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
