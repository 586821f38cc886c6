package org.thinwall.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Original;
import org.thinwall.mesh.solid.SolidMesher;
import org.thinwall.mesh.solid.Tetrahedra;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.regions.RegionStage;
import org.thinwall.regions.Regions;
import org.thinwall.stage.Findings;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Event;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Meshes the regions. */
public final class SolidMeshStage extends MeshStage {
    private static final Rule IS_FULL = Rule.ours(
            "mesh.volume",
            "The corners of the elements enclose the part's volume. Else the curves are divided more finely.");
    private static final Limit VOLUME_SLACK = Limit.of(0.015, Unit.RATIO);

    @Override
    public String name() {
        return "mesh";
    }

    @Override
    public String title() {
        return "Solid mesh";
    }

    @Override
    public List<String> needs() {
        return List.of(RegionStage.NAME);
    }

    @Override
    public List<Setting<?>> settings() {
        return MeshSettings.ALL;
    }

    @Override
    public List<Rule> rules() {
        return Stream.concat(SolidMesher.rules().stream(), Stream.of(IS_FULL)).toList();
    }

    @Override
    MeshResult mesh(StageContext context, MeshSettings settings) throws IOException {
        MeshResult first = ofRegions(context, settings);
        Mesh mesh = new Mesh(first);
        return context.trace()
                        .check(IS_FULL, Subject.PART)
                        .atMost(
                                "error of the volume",
                                Math.abs(mesh.elements().stream()
                                                        .mapToDouble(mesh::volume)
                                                        .sum()
                                                / context.solid().getVolume()
                                        - 1),
                                VOLUME_SLACK)
                        .passes()
                ? first
                : ofRegions(context, settings.closer());
    }

    private static MeshResult ofRegions(StageContext context, MeshSettings settings) throws IOException {
        Regions regions = context.require(Regions.class);
        SolidMesher mesher = new SolidMesher(regions, settings, context);
        Optional<Draft> draft = mesher.mesh();
        if (draft.isEmpty()) {
            return uncut(context, settings);
        }
        MeshResult result = draft.get()
                .result(regions.all().stream()
                        .map(region -> "region " + region.getId() + " " + region.getCategory())
                        .toList());
        listUnswept(mesher.unswept(), result);
        return result;
    }

    /** Meshes the part as one residual, which has no face that a cut made. Failing that, Gmsh does it all. */
    private static MeshResult uncut(StageContext context, MeshSettings settings) throws IOException {
        Body body = context.require(Original.class).body();
        Region whole = StudyFactory.eINSTANCE.createRegion();
        whole.setKind("region");
        whole.setId(1);
        Optional<Draft> draft = new SolidMesher(new Regions(body, List.of(whole)), settings, context).mesh();
        MeshResult result = (draft.isPresent()
                        ? draft.get()
                        : Tetrahedra.of(body, Math.min(settings.size(), 2 * settings.wall()), settings.quadratic()))
                .result(List.of("solid"));
        result.setStatus(Status.PARTIAL);
        result.setReason("the space between the swept regions could not be filled, so "
                + (draft.isPresent() ? "only the insides of the walls are swept" : "all is tetrahedra"));
        return result;
    }

    private static void listUnswept(List<Region> regions, MeshResult result) {
        List<Subject> unswept = new ArrayList<>();
        for (Region region : regions) {
            unswept.add(new Subject(region.getKind(), region.getId()));
            Finding finding = Findings.add(result, new Subject("unswept", unswept.size()), List.of());
            finding.setCategory(region.getKind() + " " + region.getId());
            finding.setCentroid(region.getCentroid());
            finding.setWires(region.getWires());
            Findings.measure(finding, "volume", Parts.measure(region, "volume"), Unit.CUBIC_MILLIMETRES);
        }
        if (!unswept.isEmpty()) {
            result.setStatus(Status.PARTIAL);
            result.setReason(Event.describe(unswept) + " could not be swept whole, and fell back to tetrahedra");
        }
    }
}
