package org.thinwall.workbench.view;

import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.render.Exploded;
import org.thinwall.workbench.Run;

/** How far apart the regions of the run that is shown are drawn. */
final class Explosion {
    private Optional<Exploded> shown = Optional.empty();
    private List<Vec3> ways = List.of();
    private double share = 0.6;

    void follow(Run run) {
        shown = Exploded.of(run.part());
        ways = shown.map(regions -> regions.ways(Parts.up(run.part()))).orElse(List.of());
        setShare(share);
    }

    /** Empty if the part has not been cut. */
    Optional<Exploded> regions() {
        return shown;
    }

    double share() {
        return share;
    }

    void setShare(double apart) {
        share = apart;
        shown = shown.map(regions -> regions.apart(ways, apart));
    }
}
