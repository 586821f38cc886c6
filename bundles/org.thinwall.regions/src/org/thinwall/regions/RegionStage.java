package org.thinwall.regions;

import java.util.List;
import org.thinwall.kernel.CutException;
import org.thinwall.model.study.StageResult;
import org.thinwall.ribs.RibStage;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Cuts the ribs out of the part. */
public final class RegionStage implements Stage {
    public static final String NAME = "regions";

    private static final Threshold CUT_SECONDS = new Threshold(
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
        return List.of(RibStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CUT_SECONDS);
    }

    @Override
    public List<Rule> rules() {
        return Rule.declaredIn(Attempts.class, Ownership.class, Sweep.class);
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public StageResult run(StageContext context) {
        Attempts attempts =
                new Attempts(context, context.settings().get(CUT_SECONDS).value());
        try (Partition partition = attempts.cut()) {
            return context.trace().stepFor("Kinds of region", () -> Results.of(partition, context.trace()));
        } catch (CutException e) {
            return Results.failed(e);
        }
    }
}
