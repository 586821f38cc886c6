package org.thinwall.regions;

import java.util.List;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.CutException;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.RegionResult;
import org.thinwall.model.study.StageResult;
import org.thinwall.sheets.SheetStage;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Cuts the part into its ribs, sheets and strips. Later stages can require its {@link Regions}. */
public final class RegionStage implements Stage {
    public static final String NAME = "regions";

    private static final Threshold MAX_CUT_TIME = new Threshold(
            "maxCutTime", 600, Unit.COUNT, "seconds", 1e6, "", "The kernel gives up cutting a part after this long.");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Regions";
    }

    @Override
    public List<String> needs() {
        return List.of(SheetStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(MAX_CUT_TIME);
    }

    @Override
    public List<Rule> rules() {
        return Rule.declaredIn(
                CutSequence.class, GroupCutter.class, EdgeRepairs.class, CellAssignment.class, Sweep.class);
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public StageResult run(StageContext context) {
        try {
            CutSequence sequence = new CutSequence(
                    context, context.settings().get(MAX_CUT_TIME).value());
            context.atClose(sequence::close);
            Partition partition = sequence.cut();
            Body body = partition.split().body();
            context.atClose(body::close);
            RegionResult result = context.trace()
                    .stepFor("Kinds of region", () -> RegionReporter.of(partition, body, context.trace()));
            RegionReporter.addLosses(result, sequence, context.trace());
            context.provide(Regions.class, new Regions(body, Parts.findings(result, Region.class)));
            return result;
        } catch (CutException e) {
            return RegionReporter.failed(e);
        }
    }
}
