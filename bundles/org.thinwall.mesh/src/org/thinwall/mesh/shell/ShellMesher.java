package org.thinwall.mesh.shell;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Original;
import org.thinwall.mesh.boundary.PartShape;
import org.thinwall.mesh.chordal.ChordalSurface;
import org.thinwall.mesh.paving.PavedSurface;
import org.thinwall.mesh.paving.Paver;
import org.thinwall.mesh.paving.RoughSurface;
import org.thinwall.mesh.paving.WallGauge;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.midsurface.Midsurface;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Makes a shell mesh: picks the route to the mid-surface, paves that, and gives each element its thickness. */
public final class ShellMesher {
    private static final Rule IS_EXACT = Rule.ours(
            "shell.route",
            "The exact mid-surface is meshed if it is valid, unless the settings choose the route. Otherwise "
                    + "an approximate mid-surface is built directly from the solid.");
    private static final Rule IS_LUMP = Rule.ours(
            "shell.lump",
            "A shell mesh is partial, and a solid mesh is advised, if much of the part's volume lies in lumps "
                    + "and junctions rather than in plain walls.");

    private static final Rule IS_STOCKY = Rule.ours(
            "shell.stocky",
            "A shell mesh by the direct route is partial, and a solid mesh is advised, if the whole part is only "
                    + "a few wall thicknesses across. Its joints are then as large as the spans between them.");
    private static final Rule IS_INCOMPLETE = Rule.ours(
            "shell.incomplete",
            "A shell mesh is partial if the disconnected pieces that were left out make up more than 1% of "
                    + "the mid-surface.");

    /** So much of the mass moves a frequency by about half a percent. */
    private static final double MAX_LOOSE_SHARE = 0.01;

    /** Shell theory counts a wall as thin if it spans at least this many thicknesses. */
    private static final double THIN_SPAN = 20;

    private final StageContext context;
    private final MeshSettings settings;
    private final Recorder trace;

    public ShellMesher(StageContext context, MeshSettings settings) {
        this.context = context;
        this.settings = settings;
        trace = context.trace();
    }

    public static List<Setting<?>> settings() {
        return ShellSettings.ALL;
    }

    public static List<Rule> rules() {
        return Stream.of(
                        Rule.declaredIn(ShellMesher.class, SurfaceMesher.class, MassBalance.class, ShellBuilder.class),
                        ChordalSurface.rules(),
                        Paver.rules())
                .flatMap(List::stream)
                .toList();
    }

    /** Fails with a message for users. */
    public MeshResult mesh() throws IOException {
        Body body = context.require(Original.class).body();
        PartShape shape = trace.stepFor(
                "Find the details and the walls",
                () -> new PartShape(context.solid(), body, context.meanWall(), ShellSettings.details(context), trace));
        Optional<Midsurface> exact = exactSurface();
        RoughSurface rough = exact.map(ExactSurface::of)
                .orElseGet(() -> ChordalSurface.of(shape, context.solid().getFaces(), trace));
        if (rough.isEmpty()) {
            throw new IOException("it has no wall, and needs a solid mesh");
        }
        WallGauge gauge = new WallGauge(shape.caster(), body);
        PavedSurface paved =
                new Paver(ShellSettings.sizes(context, settings, shape.nominalWall()), gauge, trace).pave(rough);
        MeshResult result = trace.stepFor("Give the thicknesses", () -> result(paved, gauge));
        result.setRoute((exact.isPresent() ? Route.EXACT : Route.DIRECT).word());
        result.setRouteReason(routeReason());
        if (exact.isPresent() && !exact.get().valid()) {
            warn(result, "its mid-surface is not valid");
        }
        if (exact.isEmpty()) {
            checkSpan(result);
        }
        return result;
    }

    private Optional<Midsurface> exactSurface() throws IOException {
        Route route = isGiven() ? Route.EXACT : context.settings().get(ShellSettings.ROUTE);
        Optional<Midsurface> surface = context.find(Midsurface.class);
        if (isGiven() && surface.isEmpty()) {
            throw new IOException("the given mid-surface could not be read");
        }
        if (route == Route.EXACT && surface.isEmpty()) {
            throw new IOException("it has no exact mid-surface, which " + ShellSettings.ROUTE.name() + " asks for");
        }
        boolean isExact = trace.check(IS_EXACT, Subject.PART)
                .is("the settings allow the exact route", route != Route.DIRECT)
                .is(
                        "the exact mid-surface is valid, or the settings ask for it",
                        route == Route.EXACT
                                || surface.filter(Midsurface::valid).isPresent())
                .passes();
        return surface.filter(unused -> isExact);
    }

    /** Whether the user has brought a mid-surface for the solid. */
    private boolean isGiven() {
        return context.find(GivenSurface.class).flatMap(GivenSurface::file).isPresent();
    }

    private String routeReason() {
        if (isGiven()) {
            return "its mid-surface is given";
        }
        return context.settings().get(ShellSettings.ROUTE) != Route.AUTO
                ? ShellSettings.ROUTE.name() + " asks for it"
                : context.find(Midsurface.class)
                        .map(surface -> "its exact mid-surface is " + (surface.valid() ? "valid" : "not valid"))
                        .orElse("it has no exact mid-surface");
    }

    private MeshResult result(PavedSurface paved, WallGauge gauge) {
        SectionGauge sectionGauge = new SectionGauge(paved, gauge);
        List<ShellSection> sections =
                paved.elements().stream().map(sectionGauge::measure).toList();
        ThicknessAssignment thicknesses = new ThicknessAssignment(
                paved, new MassBalance(paved, sections, context.solid().getVolume(), trace).balance(sectionGauge));
        MeshResult result = new ShellBuilder(paved, sections, thicknesses, settings.quadratic()).build(trace);
        checkLumps(paved, sections, result);
        checkPieces(paved, result, trace);
        return result;
    }

    static void checkPieces(PavedSurface paved, MeshResult result, Recorder trace) {
        if (trace.check(IS_INCOMPLETE, Subject.PART)
                .above("share of the area left out", paved.looseShare(), Limit.of(MAX_LOOSE_SHARE, Unit.RATIO))
                .passes()) {
            warn(result, Math.round(100 * paved.looseShare()) + "% of its mid-surface is left out in loose pieces");
        }
    }

    private void checkLumps(PavedSurface paved, List<ShellSection> sections, MeshResult result) {
        double plain = IntStream.range(0, sections.size())
                .filter(i -> sections.get(i).isPlain())
                .mapToDouble(i -> sections.get(i).thickness()
                        * paved.area(paved.elements().get(i)).length())
                .sum();
        double share = 1 - plain / context.solid().getVolume();
        if (trace.check(IS_LUMP, Subject.PART)
                .above(
                        "share of the volume outside plain walls",
                        share,
                        context.settings().get(ShellSettings.LUMP_SHARE))
                .passes()) {
            warn(result, (int) (100 * share) + "% of its volume is in lumps and junctions, so a solid mesh suits it");
        }
    }

    private void checkSpan(MeshResult result) {
        double span = Math.sqrt(context.solid().getArea() / 2) / context.meanWall();
        if (trace.check(IS_STOCKY, Subject.PART)
                .below("root of the mid-surface's area / mean wall thickness", span, Limit.of(THIN_SPAN, Unit.RATIO))
                .passes()) {
            warn(result, "it is only " + (int) span + " wall thicknesses across, so a solid mesh suits it");
        }
    }

    private static void warn(MeshResult result, String reason) {
        result.setStatus(Status.PARTIAL);
        result.setReason(result.getReason() == null ? reason : result.getReason() + "; " + reason);
    }
}
