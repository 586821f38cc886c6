package org.thinwall.mesh.choices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.surface.MeshBuilder;
import org.thinwall.model.Mesh;
import org.thinwall.model.Places;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.study.MeshResult;
import org.thinwall.stage.MeshChoices;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Check;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Leaves out patches of a finished shell mesh, or gives them another thickness. The patches keep their numbers. */
final class PatchChoices {
    private static final Rule IS_OVERRIDDEN = Rule.ours(
            "shell.choice.thickness",
            "The patch at a point that the analyst has chosen gets the analyst's thickness. If there is none, the "
                    + "mesh is partial.");
    private static final Rule IS_LEFT_OUT = Rule.ours(
            "shell.choice.leave-out",
            "The patch at a point that the analyst has chosen is left out. If there is none, the mesh is partial.");

    /** In element sizes: how far a flat element may lie from the curved patch that it stands for. */
    private static final double SAG = 0.15;

    private final Mesh mesh;
    private final StageContext context;
    private final BoxTree<SkinSide> shells;
    private final Washers washers;

    /** By the indices of the patches. Those that are left out have none. */
    private final Map<Integer, OptionalDouble> thicknesses = new HashMap<>();

    private final List<String> misses = new ArrayList<>();

    PatchChoices(Mesh mesh, StageContext context) {
        this.mesh = mesh;
        this.context = context;
        washers = new Washers(mesh);
        shells = new BoxTree<>(
                IntStream.range(0, mesh.elements().size())
                        .mapToObj(element -> SkinSide.of(mesh, new ElementSide(element, ElementSide.FRONT), 0))
                        .toList(),
                SkinSide::box);
    }

    /** Of two choices on one patch, the later holds. */
    MeshResult apply(List<MeshChoices.OnPatch> choices) {
        choices.forEach(this::findPatch);
        MeshResult mended = rebuilt();
        MeshResult measured = mesh.stored();
        mended.setStatus(measured.getStatus());
        mended.setReason(measured.getReason());
        mended.setRoute(measured.getRoute());
        mended.setRouteReason(measured.getRouteReason());
        mended.getFindings().addAll(List.copyOf(measured.getFindings()));
        return mended;
    }

    /** A reason for each choice that has found no patch. */
    List<String> misses() {
        return misses;
    }

    private void findPatch(MeshChoices.OnPatch choice) {
        Vec3 point = choice.point();
        SkinSide nearest = shells.nearest(point, Double.MAX_VALUE, shell -> shell.distanceTo(point))
                .orElseThrow();
        Mesh.Element shell = mesh.elements().get(nearest.side().element());
        int patch = washers.patchOf(shell);
        Check check = context.trace()
                .check(choice.thickness().isPresent() ? IS_OVERRIDDEN : IS_LEFT_OUT, Subject.PART)
                .atMost(
                        "distance to the nearest element",
                        nearest.distanceTo(point),
                        Limit.length(shell.thickness() / 2 + SAG * nearest.edgeLength()))
                .measured("patch", patch + 1, Unit.COUNT)
                .measured("thickness measured", shell.thickness(), Unit.MILLIMETRES)
                .drawing(mesh.elements().stream()
                        .filter(element -> washers.patchOf(element) == patch)
                        .map(element -> Figure.loop(mesh.corners(element)))
                        .toList());
        choice.thickness().ifPresent(thickness -> check.measured("thickness chosen", thickness, Unit.MILLIMETRES));
        if (check.passes()) {
            thicknesses.put(patch, choice.thickness());
        } else {
            misses.add("it has no patch at " + Places.inFile(context.solid(), point) + " to "
                    + (choice.thickness().isPresent() ? "give a thickness" : "leave out"));
        }
    }

    private MeshResult rebuilt() {
        MeshBuilder builder = new MeshBuilder();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            builder.setThickness(builder.add(mesh.point(node)), mesh.thicknessAt(node));
        }
        for (int i = 0; i < mesh.elements().size(); i++) {
            Mesh.Element shell = mesh.elements().get(i);
            OptionalDouble chosen = thicknesses.get(washers.patchOf(shell));
            if (chosen != null) {
                chosen.ifPresent(thickness ->
                        builder.add(new Mesh.Element(shell.shape(), shell.nodes(), shell.group(), thickness)));
            } else if (mesh.isTapered(i)) {
                builder.addTapered(shell);
            } else {
                builder.add(shell);
            }
        }
        int[] faceNodes = mesh.stored().getFaceNodes();
        for (int i = 0; i < faceNodes.length; i += 2) {
            builder.addFace(faceNodes[i], List.of(List.of(faceNodes[i + 1])));
        }
        return builder.result(mesh.stored().getGroups());
    }
}
