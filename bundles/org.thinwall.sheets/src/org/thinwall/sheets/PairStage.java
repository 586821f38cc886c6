package org.thinwall.sheets;

import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Polygons;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.GraphStage;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.PairFinder;
import org.thinwall.sheets.pairs.PairSettings;
import org.thinwall.stage.Findings;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** The stage that finds face pairs (Sun et al., 2.1 and 2.2). Later stages can require its {@link FacePairs}. */
public final class PairStage implements Stage {
    public static final String NAME = "pairs";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Face pairs";
    }

    @Override
    public List<String> needs() {
        return List.of(GraphStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return PairSettings.ALL;
    }

    @Override
    public List<Rule> rules() {
        return PairFinder.rules();
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public StageResult run(StageContext context) {
        List<FacePair> pairs = new PairFinder(context).find();
        context.provide(FacePairs.class, new FacePairs(pairs));
        StageResult result = StudyFactory.eINSTANCE.createStageResult();
        for (FacePair pair : pairs) {
            Finding finding = Findings.add(
                    result,
                    pair.subject(),
                    pair.slab().faces().stream().map(FaceNode::id).toList());
            finding.setCategory(pair.isThin() ? "thin" : "narrow");
            Findings.measure(finding, "thickness", pair.thickness(), Unit.MILLIMETRES);
            Findings.measure(finding, "area", pair.area(), Unit.SQUARE_MILLIMETRES);
            Findings.outline(finding, pair.slab().figures(Polygons.together(pair.core()), Figure.Kind.PLAN_RESULT));
        }
        List<Set<Integer>> missed = context.settings().get(PairSettings.FORCED).stream()
                .filter(forced -> result.getFindings().stream()
                        .noneMatch(pair -> pair.getFaces().containsAll(forced)))
                .toList();
        if (!missed.isEmpty()) {
            result.setStatus(Status.PARTIAL);
            result.setReason("the forced faces " + missed + " do not lie opposite each other");
        } else if (pairs.isEmpty()) {
            result.setStatus(Status.NOT_APPLICABLE);
            result.setReason("no two faces have a thin wall between them");
        }
        return result;
    }
}
