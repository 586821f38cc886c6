package org.thinwall.workbench.view;

import jakarta.inject.Inject;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.render.Camera;
import org.thinwall.render.Look;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Commands;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.widgets.Choosers;

/** The View menu. */
public final class ViewCommands {
    private enum Action {
        FIT,
        INSIDE,
        OUTSIDE,
        FRONT,
        BACK,
        LEFT,
        RIGHT,
        TOP,
        BOTTOM,
        FLY,
        SELECT_SAME,
        HIDE,
        GHOST,
        ISOLATE,
        GHOST_OTHERS,
        SHOW_ALL,
        MEASURE,
        SAVE_PICTURE
    }

    private static final Set<Action> NEED_SELECTION =
            EnumSet.of(Action.SELECT_SAME, Action.HIDE, Action.GHOST, Action.ISOLATE, Action.GHOST_OTHERS);

    private final Session session;
    private final ViewOptions options;

    @Inject
    public ViewCommands(Session session, ViewOptions options) {
        this.session = session;
        this.options = options;
    }

    @CanExecute
    public boolean canExecute(ParameterizedCommand command) {
        return session.run().isPresent()
                && !(NEED_SELECTION.contains(Commands.constant(Action.class, command))
                        && session.selection().isEmpty());
    }

    @Execute
    public void execute(ParameterizedCommand command, EPartService parts, Tasks tasks) {
        Run run = session.run().orElseThrow();
        Set<Subject> selected = Subjects.faces(run.part(), session.selection()).stream()
                .map(face -> Subject.face(face.getId()))
                .collect(Collectors.toSet());
        switch (Commands.constant(Action.class, command)) {
            case FIT -> options.fit();
            case INSIDE -> options.fit(Camera.oblique(run.solid(), Parts.up(run.part())));
            case OUTSIDE ->
                options.fit(Camera.oblique(run.solid(), Parts.up(run.part()).negated()));
            case FRONT -> options.fit(Camera.from(Vec3.Y.negated(), Vec3.Z));
            case BACK -> options.fit(Camera.from(Vec3.Y, Vec3.Z));
            case LEFT -> options.fit(Camera.from(Vec3.X.negated(), Vec3.Z));
            case RIGHT -> options.fit(Camera.from(Vec3.X, Vec3.Z));
            case TOP -> options.fit(Camera.from(Vec3.Z, Vec3.Y));
            case BOTTOM -> options.fit(Camera.from(Vec3.Z.negated(), Vec3.Y));
            case FLY ->
                session.event()
                        .filter(event -> session.isAtEvent()
                                && session.eventInQuestion() == session.moment()
                                && !Subjects.points(run.part(), event.subjects())
                                        .isEmpty())
                        .ifPresentOrElse(event -> options.flyTo(run, event), () -> options.flyTo(session.selection()));
            case SELECT_SAME -> selectSame(run);
            case HIDE -> options.setPresence(selected::contains, Look.Presence.HIDDEN);
            case GHOST -> options.setPresence(selected::contains, Look.Presence.GHOST);
            case ISOLATE -> keepOnly(selected, Look.Presence.HIDDEN);
            case GHOST_OTHERS -> keepOnly(selected, Look.Presence.GHOST);
            case SHOW_ALL -> options.showAll();
            case MEASURE -> options.setMeasuring(options.measurement().isEmpty());
            case SAVE_PICTURE ->
                savePicture(
                        run,
                        ((ViewPart) parts.showPart(ViewPart.ID, EPartService.PartState.VISIBLE)
                                        .getObject())
                                .screen(),
                        tasks);
        }
    }

    private void keepOnly(Set<Subject> kept, Look.Presence others) {
        options.setPresence(face -> true, others);
        options.setPresence(kept::contains, Look.Presence.SOLID);
    }

    private void selectSame(Run run) {
        Map<Subject, Label> labels = run.trace().labels().at(session.moment());
        Set<Label> wanted = session.selection().stream()
                .flatMap(subject -> Stream.ofNullable(labels.get(subject)))
                .collect(Collectors.toSet());
        session.select(labels.keySet().stream()
                .filter(subject -> wanted.contains(labels.get(subject)))
                .toList());
    }

    private static void savePicture(Run run, Screen screen, Tasks tasks) {
        screen.picture()
                .ifPresent(picture -> Choosers.toSave(screen.getShell(), "Save Picture", run.path(), ".png")
                        .ifPresent(chosen -> tasks.write(
                                chosen, file -> AtomicFile.write(file, out -> ImageIO.write(picture, "png", out)))));
    }
}
