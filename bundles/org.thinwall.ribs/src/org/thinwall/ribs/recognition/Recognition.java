package org.thinwall.ribs.recognition;

import java.util.List;
import org.thinwall.ribs.web.RibSettings;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Strip;
import org.thinwall.ribs.web.Web;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Finds the ribs. */
public final class Recognition {
    private Recognition() {}

    public static List<Rule> rules() {
        return Rule.declaredIn(EdgePairs.class, EndFaces.class, ShellFaces.class, Screening.class);
    }

    /** The three procedures of Lai et al., 4.2, and then our own rules. */
    public static List<Web> run(Site site) {
        Recorder trace = site.trace();
        List<Strip> strips = trace.stepFor("Pairs of parallel edges", () -> new EdgePairs(site).find());
        List<Candidate> candidates = trace.stepFor("End faces", () -> new EndFaces(site).find(strips));
        List<Web> webs = trace.stepFor("Shell faces", () -> new ShellFaces(site).gather(candidates));
        return site.get(RibSettings.OWN_RULES)
                ? trace.stepFor("Ribs and other plates", () -> new Screening(site).ribsAmong(webs))
                : webs;
    }
}
