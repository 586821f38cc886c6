package org.thinwall.midsurface;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Trim;
import org.thinwall.kernel.UnreadableException;
import org.thinwall.midsurface.construction.Construction;
import org.thinwall.midsurface.construction.Forecast;
import org.thinwall.midsurface.validation.Validation;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Patch;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.sheets.FacePairs;
import org.thinwall.sheets.PairStage;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.Findings;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.Request;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Builds the mid-surface, or reads a given one, and validates it. Later stages can require its {@link Midsurface}. */
public final class MidsurfaceStage implements Stage {
    public static final String NAME = "midsurface";

    private static final Threshold TRIM_SECONDS = new Threshold(
            "maxTrimTime",
            600,
            Unit.COUNT,
            "seconds",
            1e6,
            "",
            "The kernel gives up trimming a mid-surface after this long.");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Mid-surface";
    }

    @Override
    public List<String> needs() {
        return List.of(PairStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Validation.SETTINGS.stream(), Stream.of(Forecast.MOST_WORK, TRIM_SECONDS))
                .toList();
    }

    @Override
    public List<Rule> rules() {
        return Stream.concat(Construction.rules().stream(), Validation.rules().stream())
                .toList();
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public StageResult run(StageContext context) {
        Optional<Path> given = context.require(GivenSurface.class).file();
        try {
            return given.isPresent() ? validate(context, given.get()) : build(context);
        } catch (CutException | UnreadableException e) {
            return Results.none(Status.FAILED, String.valueOf(e.getMessage()));
        }
    }

    private static MidsurfaceResult validate(StageContext context, Path file) throws CutException, UnreadableException {
        double seconds = context.settings().get(TRIM_SECONDS).value();
        try (Trim trim = Trim.read(file, context.meanWall(), seconds, Places.origin(context.solid()))) {
            Trim.Fragments given = trim.fragments();
            Validation validation = new Validation(context, given.surface(), given.areaBefore());
            MidsurfaceResult result = Results.of(context, given.surface(), List.of(), validation);
            provide(context, trim, result, validation);
            return result;
        }
    }

    private static void provide(StageContext context, Trim trim, MidsurfaceResult result, Validation validation)
            throws CutException {
        Body body = trim.body();
        context.atClose(body::close);
        context.provide(
                Midsurface.class,
                new Midsurface(body, Parts.findings(result, Patch.class), validation.gauge(), result.isValid()));
    }

    private MidsurfaceResult build(StageContext context) throws CutException {
        List<FacePair> pairs = context.require(FacePairs.class).all();
        if (pairs.stream().noneMatch(FacePair::isThin)) {
            return Results.none(
                    Status.NOT_APPLICABLE,
                    "it has no thin wall, so all its "
                            + Unit.CUBIC_MILLIMETRES.format(context.solid().getVolume()) + " are left out");
        }
        boolean isAskedFor = context.find(Request.class)
                .filter(request -> request.asksFor(this))
                .isPresent();
        Optional<String> objection = isAskedFor
                ? Optional.empty()
                : context.trace().stepFor("Forecast", () -> new Forecast(context, pairs).objection());
        if (objection.isPresent()) {
            return Results.none(Status.NOT_APPLICABLE, objection.get());
        }
        Construction.Built built = new Construction(context)
                .build(pairs, context.settings().get(TRIM_SECONDS).value());
        Solid surface = built.fragments().surface();
        Validation validation =
                context.trace().stepFor("Validation", () -> new Validation(context, surface, surface.getArea()));
        MidsurfaceResult result = Results.of(context, surface, built.walls(), validation);
        result.setStep(Findings.gzipped(built.trim().step()));
        provide(context, built.trim(), result, validation);
        return result;
    }
}
