package org.thinwall.faces.evidence;

import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Sighting;

/** The outcome of the vote on the sides, as probabilities, so that an unsure side is weak evidence for a type. */
final class SideProbabilities {
    private final double[] outerProbabilities;
    private final double[] skins;

    /** Takes each face's probability of being outer. */
    SideProbabilities(ShellMeasurements measured, double[] outerProbabilities) {
        this.outerProbabilities = outerProbabilities;
        double enough = measured.shell().get(FaceSettings.SKIN_SHARE).value();
        skins = measured.shell().faces().stream()
                .mapToDouble(face -> ShellMeasurements.sum(measured.opposite(face), other -> differ(face, other)))
                .map(fraction -> Ramp.ramp(fraction, 0, 2 * enough))
                .toArray();
    }

    double outer(FaceNode face) {
        return outerProbabilities[face.id() - 1];
    }

    double inner(FaceNode face) {
        return 1 - outer(face);
    }

    /** How far a face has the other side close behind it. */
    double skin(FaceNode face) {
        return skins[face.id() - 1];
    }

    /** How likely it is that two faces are on different sides. */
    double differ(FaceNode one, FaceNode other) {
        return inner(one) * (1 - inner(other)) + inner(other) * (1 - inner(one));
    }

    /** The fraction of a face that has the other side behind it, each ray counting to some degree. */
    double otherSide(FaceNode face, ToDoubleFunction<Sighting> degree) {
        double sum = 0;
        for (Sighting hit : face.behind()) {
            sum += degree.applyAsDouble(hit)
                    * differ(face, hit.face())
                    / face.behind().size();
        }
        return sum;
    }
}
