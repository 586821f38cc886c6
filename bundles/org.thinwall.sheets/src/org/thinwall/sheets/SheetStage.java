package org.thinwall.sheets;

import java.util.List;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.ribs.RibStage;
import org.thinwall.sheets.cutting.Sheets;
import org.thinwall.stage.Cutout;
import org.thinwall.stage.Findings;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** The stage that builds cutting faces (Sun et al., 2.3). Later stages can require its {@link Sheets}. */
public final class SheetStage implements Stage {
    public static final String NAME = "sheets";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Sheets";
    }

    @Override
    public List<String> needs() {
        return List.of(RibStage.NAME, PairStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return Sheets.SETTINGS;
    }

    @Override
    public List<Rule> rules() {
        return Sheets.rules();
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public StageResult run(StageContext context) {
        Sheets sheets = new Sheets(context, context.require(FacePairs.class).all());
        context.provide(Sheets.class, sheets);
        StageResult result = StudyFactory.eINSTANCE.createStageResult();
        for (Cutout cutout : sheets.cutouts(region -> false)) {
            Finding finding = Findings.add(result, cutout.subject(), sheets.facesOf(cutout.subject()));
            finding.setCentroid(cutout.inside());
            Findings.measure(finding, "cuttingFaces", cutout.faces().size(), Unit.COUNT);
            Findings.outline(finding, cutout.figures());
        }
        if (result.getFindings().isEmpty()) {
            result.setStatus(Status.NOT_APPLICABLE);
            result.setReason("it has no thin sheet");
        }
        return result;
    }
}
