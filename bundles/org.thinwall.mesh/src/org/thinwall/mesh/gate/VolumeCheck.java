package org.thinwall.mesh.gate;

import java.util.Locale;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Status;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;

/** Compares the volume of a mesh with that of the solid. */
final class VolumeCheck {
    static final Rule HAS_THE_VOLUME = Rule.ours(
            "gate.volume",
            "The volume of a mesh, through its mid-side nodes and with the thickness of its shells, is that of the"
                    + " solid.");
    static final Rule IS_THE_PART = Rule.ours(
            "gate.volume.gross", "The volume of a mesh is roughly that of the solid. Else the mesh has failed.");
    static final Rule REST_IS_BLOCK = Rule.ours(
            "gate.volume.block",
            "The material that a shell mesh lacks is reported as a block if its mean wall is over twice the "
                    + "thickness of the shells.");

    private static final double BLOCK_THICKNESSES = 2;

    private VolumeCheck() {}

    static void run(JacobianCheck.Size size, boolean isSolid, StageContext context, Flaws flaws) {
        double share = size.volume() / context.solid().getVolume();
        double error = Math.abs(share - 1);
        Limit allowed = context.settings().get(isSolid ? GateSettings.VOLUME_ERROR : GateSettings.MASS_ERROR);
        if (flaws.ask(HAS_THE_VOLUME).atMost("volume error", error, allowed).passes()) {
            return;
        }
        String reason =
                String.format(Locale.ROOT, "it has %.1f%% of the part's %s", 100 * share, isSolid ? "volume" : "mass");
        if (!isSolid && share < 1 && lacksBlock(size, context.solid(), flaws)) {
            reason += ": the rest is a block, which is no shell and needs a solid mesh";
        }
        Limit gross = context.settings().get(GateSettings.FAILURE_FACTOR).times(allowed.value());
        boolean isThePart =
                flaws.ask(IS_THE_PART).atMost("volume error", error, gross).passes();
        flaws.add(isThePart ? Status.PARTIAL : Status.FAILED, reason);
    }

    /** Each shell stands for the skin on its two sides. The rest of the skin bounds the rest of the volume. */
    private static boolean lacksBlock(JacobianCheck.Size shells, Solid solid, Flaws flaws) {
        double restOfSkin = solid.getArea() - 2 * shells.shellArea();
        double wall = 2 * (solid.getVolume() - shells.volume()) / restOfSkin;
        Limit least = Limit.length(shells.volume() / shells.shellArea()).times(BLOCK_THICKNESSES);
        return flaws.ask(REST_IS_BLOCK)
                .above("mean wall of the missing material", wall, least)
                .passes();
    }
}
