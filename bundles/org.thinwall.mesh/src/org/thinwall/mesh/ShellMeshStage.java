package org.thinwall.mesh;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Side;
import org.thinwall.mesh.gate.Gate;
import org.thinwall.mesh.surface.Division;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.MeshSettings;
import org.thinwall.mesh.surface.Skin;
import org.thinwall.midsurface.Midsurface;
import org.thinwall.midsurface.MidsurfaceStage;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Patch;
import org.thinwall.model.study.Status;
import org.thinwall.stage.Setting;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;

/** Meshes the mid-surface, with a thickness for each element. */
public final class ShellMeshStage extends MeshStage {
    /** Thicknesses are rounded, so that a solver gets few sections. */
    private static final MathContext DIGITS = new MathContext(3);

    @Override
    public String name() {
        return "shell-mesh";
    }

    @Override
    public String title() {
        return "Shell mesh";
    }

    @Override
    public List<String> needs() {
        return List.of(MidsurfaceStage.NAME);
    }

    /** All meshes share the gate. Its settings and rules are listed once, with this last of their stages. */
    @Override
    List<Setting<?>> ownSettings() {
        return Gate.settings();
    }

    @Override
    List<Rule> ownRules() {
        return Gate.rules();
    }

    @Override
    MeshResult mesh(StageContext context, MeshSettings settings) throws IOException {
        Midsurface surface = context.find(Midsurface.class).orElseThrow(() -> new IOException("it has no mid-surface"));
        Draft draft = new Draft();
        Division division = new Division(surface.body(), settings);
        Skin skin = new Skin(draft, division, settings);
        List<Chart> missed = skin.pave(surface.body().faces());
        Set<Chart> turned = turned(surface.body());
        for (Chart face : surface.body().faces()) {
            Patch patch = surface.patches().get(face.id() - 1);
            for (List<Integer> polygon : skin.on(face)) {
                Coordinate place = face.flatten(Vec3.mean(draft.points(polygon)));
                double thickness = surface.gauge()
                        .thickness(face.lift(place), face.normal(place))
                        .orElse(Parts.measure(patch, "thickness"));
                draft.add(new Mesh.Element(
                        ElementShape.flat(polygon.size()),
                        turned.contains(face) ? Skin.reversed(polygon) : polygon,
                        face.id() - 1,
                        BigDecimal.valueOf(thickness).round(DIGITS).doubleValue()));
            }
            patch.getFaces().forEach(side -> draft.addFace(side, skin.on(face)));
            skin.bend(face);
        }
        if (settings.quadratic()) {
            draft.raiseOrder();
        }
        MeshResult result = draft.result(surface.patches().stream()
                .map(patch -> "patch " + patch.getId())
                .toList());
        if (!missed.isEmpty() || !surface.valid()) {
            result.setStatus(Status.PARTIAL);
            result.setReason(
                    missed.isEmpty()
                            ? "its mid-surface is not valid"
                            : "Gmsh could not mesh the patches "
                                    + missed.stream().map(Chart::id).toList());
        }
        return result;
    }

    /** The faces to turn over, so that two which meet alone at an edge face the same way. */
    private static Set<Chart> turned(Body body) {
        Map<Integer, List<Side>> sides =
                body.faces().stream().flatMap(Chart::sides).collect(Collectors.groupingBy(Side::edge));
        Set<Chart> seen = new HashSet<>();
        Set<Chart> turned = new HashSet<>();
        Deque<Chart> open = new ArrayDeque<>();
        for (Chart first : body.faces()) {
            Stream.of(first).filter(seen::add).forEach(open::add);
            while (!open.isEmpty()) {
                open.remove().sides().forEach(side -> {
                    List<Side> both = sides.getOrDefault(side.edge(), List.of());
                    both.stream()
                            .filter(other -> both.size() == 2 && seen.add(other.face()))
                            .forEach(other -> {
                                if (turned.contains(side.face()) != (side.reversed() == other.reversed())) {
                                    turned.add(other.face());
                                }
                                open.add(other.face());
                            });
                });
            }
        }
        return turned;
    }
}
