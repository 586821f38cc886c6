package org.thinwall.ribs.recognition;

import java.util.List;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.ribs.plate.RibSettings;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Finds the plates that are ribs (Lai et al., 4.2). */
public final class RibRecognition {
    private RibRecognition() {}

    public static List<Rule> rules() {
        return Rule.declaredIn(EdgePairFinder.class, EndFaceRules.class, ShellFaceFinder.class, RibFilter.class);
    }

    /** The three procedures of Lai et al., 4.2, and then our own rules. */
    public static List<RibPlate> find(RibContext context) {
        Recorder trace = context.trace();
        List<ParallelEdgePair> pairs =
                trace.stepFor("Pairs of parallel edges", () -> new EdgePairFinder(context).find());
        List<EndFacePair> candidates = trace.stepFor("End faces", () -> new EndFaceRules(context).find(pairs));
        List<RibPlate> plates = trace.stepFor("Shell faces", () -> new ShellFaceFinder(context).gather(candidates));
        return context.get(RibSettings.OWN_RULES)
                ? trace.stepFor("Ribs and other plates", () -> new RibFilter(context).ribsAmong(plates))
                : plates;
    }
}
