package org.thinwall.faces.review;

import java.util.List;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** The review's steps, each of which follows a step of the paper. They do nothing if {@code ownRules} is off. */
public final class Review {
    private final Shell shell;
    private final Recorder trace;
    private final Body body;

    public Review(Shell shell) {
        this.shell = shell;
        trace = shell.trace();
        body = new Body(shell);
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(
                Sides.class,
                Dressings.class,
                Skins.class,
                Links.class,
                Overhangs.class,
                Protrusions.class,
                DressingRoles.class,
                Rim.class,
                RimProfile.class,
                Types.class,
                Outside.class);
    }

    /** Corrects the sides and the parting line, and finds what part each face plays. */
    public void sidesAndRoles() {
        step("Review the sides", () -> new Sides(shell).review());
        step("Roles of the faces", () -> {
            Skins skins = new Skins(body);
            Links links = new Links(body, skins);
            trace.step("Chamfers", body.dressings()::find);
            trace.step("Plain skin", skins::findPlain);
            trace.step("Across the wall", links::find);
            trace.step("The rest of the skin", skins::grow);
            trace.step("Flanges", () -> new Overhangs(body).find());
            trace.step("Protrusions", () -> new Protrusions(body).takeRest());
            trace.step("Fillets and chamfers", () -> new DressingRoles(body).assign());
            trace.step("Rim and windows", () -> new Rim(body).tellFromWindows());
            trace.step("Parting line", shell::markPartingLine);
        });
    }

    /** Corrects the transition faces and their type. */
    public void transitions() {
        step("Review the transition", () -> new RimProfile(body).review());
    }

    /** Corrects the types of the inner and outer faces. */
    public void types() {
        step("Review the types", () -> new Types(body).review());
        step("Review the bottom and wall types", () -> new Outside(body).review());
    }

    private void step(String title, Runnable work) {
        if (shell.get(FaceSettings.OWN_RULES)) {
            trace.step(title, work);
        }
    }
}
