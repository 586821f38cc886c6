package org.thinwall.mesh.solid;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Original;
import org.thinwall.mesh.boundary.BoundaryMesh;
import org.thinwall.mesh.boundary.BoundaryMesher;
import org.thinwall.mesh.boundary.DetailLimits;
import org.thinwall.mesh.boundary.MeshTargets;
import org.thinwall.mesh.boundary.PartShape;
import org.thinwall.mesh.surface.MeshBuilder;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.mesh.volume.VolumeMesh;
import org.thinwall.mesh.volume.VolumeMesher;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Meshes a solid. Its one fallback is Gmsh's tetrahedra, for a part whose boundary encloses no clean space. */
public final class SolidMesher {
    private static final Rule FALLS_BACK = Rule.ours(
            "mesh.fallback", "If the boundary cannot be meshed or filled, Gmsh meshes the whole part with tetrahedra.");
    private static final Rule IS_SWEPT = Rule.ours(
            "mesh.swept",
            "Enough of the volume is in hexahedra and wedges. Else the part is too bulky or too detailed.");

    /** The size of Gmsh's tetrahedra in the fallback, in mean walls. */
    private static final double FALLBACK_SIZE = 2;

    private final StageContext context;
    private final MeshSettings settings;
    private final Body body;

    public SolidMesher(StageContext context, MeshSettings settings) {
        this.context = context;
        this.settings = settings;
        body = context.require(Original.class).body();
    }

    public static List<Setting<?>> settings() {
        return SolidSettings.ALL;
    }

    public static List<Rule> rules() {
        return Stream.of(
                        BoundaryMesher.rules(),
                        VolumeMesher.rules(),
                        Rule.declaredIn(SuppressedFaces.class, SolidMesher.class))
                .flatMap(List::stream)
                .toList();
    }

    /** Fails with a message for users. */
    public MeshResult mesh() throws IOException {
        DetailLimits details = SolidSettings.details(context);
        PartShape shape = context.trace()
                .stepFor(
                        "Find the details and the walls",
                        () -> new PartShape(context.solid(), body, context.meanWall(), details, context.trace()));
        MeshTargets targets = SolidSettings.targets(context, settings, shape.nominalWall(), details);
        try {
            BoundaryMesher mesher = new BoundaryMesher(shape, targets, context.trace());
            BoundaryMesh boundary = mesher.mesh();
            VolumeMesh volume =
                    new VolumeMesher(targets.size(), settings.layers(), mesher, context.trace()).mesh(boundary);
            return result(volume, new SkinMap(volume, mesher));
        } catch (IOException e) {
            return tetrahedra(String.valueOf(e.getMessage()), targets);
        }
    }

    private MeshResult result(VolumeMesh volume, SkinMap skin) {
        MeshRegions regions = new MeshRegions(volume, skin, context);
        MeshBuilder builder = new MeshBuilder();
        volume.points().forEach(builder::add);
        for (int i = 0; i < volume.elements().size(); i++) {
            VolumeMesh.Element element = volume.elements().get(i);
            builder.add(new Mesh.Element(element.shape(), element.nodes(), regions.of(i), 0));
        }
        skin.addFaces(builder);
        if (settings.quadratic()) {
            skin.bendEdges(builder);
            builder.raiseOrder();
        }
        MeshResult result = builder.result(regions.names());
        regions.list(result);
        SuppressedFaces.list(result, skin.faces(), context);
        checkSweptShare(regions.sweptShare(), result);
        return result;
    }

    private void checkSweptShare(double share, MeshResult result) {
        if (!context.trace()
                .check(IS_SWEPT, Subject.PART)
                .atLeast("swept share of the volume", share, context.settings().get(SolidSettings.SWEPT_SHARE))
                .passes()) {
            result.setStatus(Status.PARTIAL);
            result.setReason("only " + (int) (100 * share) + "% of the volume is swept, and the rest is tetrahedra");
        }
    }

    private MeshResult tetrahedra(String cause, MeshTargets targets) throws IOException {
        context.trace().check(FALLS_BACK, Subject.PART).is(cause, true).passes();
        MeshResult result = GmshTetrahedra.of(
                        body, Math.min(targets.size(), FALLBACK_SIZE * settings.wall()), settings.quadratic())
                .result(List.of("solid"));
        result.setStatus(Status.PARTIAL);
        result.setReason(cause + ", so all is tetrahedra");
        return result;
    }
}
