package org.thinwall.stage;

import java.util.Collection;
import java.util.TreeSet;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Measure;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Adds results of a stage's own kinds, which the report, the outline and the 3D view show with no code for them. */
public final class Findings {
    private Findings() {}

    /** Adds a finding that is made of some faces. The trace may name it as the subject of the same kind and id. */
    public static Finding add(StageResult result, Subject subject, Collection<Integer> faces) {
        Finding finding = StudyFactory.eINSTANCE.createFinding();
        finding.setKind(subject.kind());
        finding.setId(subject.id());
        finding.getFaces().addAll(new TreeSet<>(faces));
        result.getFindings().add(finding);
        return finding;
    }

    public static void measure(Finding finding, String name, double value, Unit unit) {
        Measure measure = StudyFactory.eINSTANCE.createMeasure();
        measure.setName(name);
        measure.setValue(value);
        measure.setUnit(unit.symbol());
        finding.getMeasures().add(measure);
    }
}
