package org.thinwall.faces.evidence;

import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Sighting;

/** The outcome of the vote on the sides, as likelihoods, so that an unsure side is weak evidence for a type. */
final class Sides {
    private final double[] outerShares;
    private final double[] skins;

    /** Takes each face's share of the vote for the outer side. */
    Sides(Survey survey, double[] outerShares) {
        this.outerShares = outerShares;
        double enough = survey.shell().get(FaceSettings.SKIN_SHARE).value();
        skins = survey.shell().faces().stream()
                .mapToDouble(face -> Survey.sum(survey.opposite(face), other -> differ(face, other)))
                .map(share -> Dimensions.between(share, 0, 2 * enough))
                .toArray();
    }

    double outer(FaceNode face) {
        return outerShares[face.id() - 1];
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

    /** The share of a face that has the other side behind it, each ray counting to some degree. */
    double otherSide(FaceNode face, ToDoubleFunction<Sighting> degree) {
        double sum = 0;
        for (Sighting seen : face.behind()) {
            sum += degree.applyAsDouble(seen)
                    * differ(face, seen.face())
                    / face.behind().size();
        }
        return sum;
    }
}
