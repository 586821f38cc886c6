package org.thinwall.review;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.thinwall.marks.Kin;
import org.thinwall.marks.Marker;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Mark;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Commands;
import org.thinwall.workbench.Marking;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Dialogs;

/** The commands that mark or widen the selection. */
public final class MarkCommands {
    private enum Action {
        CONFIRM,
        MISSED_RIB,
        FALSE_RIB,
        NOTE,
        CLEAR,
        TANGENT_CHAIN,
        PROTRUSION,
        SIMILAR
    }

    private static final String TYPE_COMMAND = "org.thinwall.type.";
    private static final String NOTE_COMMAND = "org.thinwall.mark.note";

    @CanExecute
    public boolean canExecute(ParameterizedCommand command, Session session, LastMarked last) {
        return !faces(command, session, last).isEmpty();
    }

    @Execute
    public void execute(ParameterizedCommand command, Session session, Marking marking, LastMarked last) {
        List<Integer> faces = faces(command, session, last);
        String which = Event.describe(faces.stream().map(Subject::face).toList());
        BiConsumer<String, Consumer<Marker>> mark = (statement, edit) -> {
            if (marking.edit(which + statement, edit)) {
                last.takeSelection();
            }
        };
        if (command.getId().startsWith(TYPE_COMMAND)) {
            FaceType type = Commands.constant(FaceType.class, command);
            mark.accept(" is " + type, marker -> marker.setType(faces, type));
            return;
        }
        switch (Commands.constant(Action.class, command)) {
            case CONFIRM -> mark.accept(" is right", marker -> marker.confirm(faces));
            case MISSED_RIB -> mark.accept(" is a rib", marker -> marker.setRib(faces, true));
            case FALSE_RIB -> mark.accept(" is no rib", marker -> marker.setRib(faces, false));
            case CLEAR -> marking.edit("clearing " + which, marker -> marker.remove(marker.on(faces)));
            case NOTE -> note(session, marking, faces, which);
            case TANGENT_CHAIN, PROTRUSION, SIMILAR ->
                session.select(
                        Commands.constant(Kin.class, command)
                                .of(session.run().orElseThrow().part(), faces)
                                .stream()
                                .map(Subject::face)
                                .toList());
        }
    }

    /** The ids of the faces that are selected, or that make up what is. */
    static List<Integer> faces(Session session) {
        return faces(session, session.selection());
    }

    private static List<Integer> faces(ParameterizedCommand command, Session session, LastMarked last) {
        return faces(session, command.getId().equals(NOTE_COMMAND) ? last.orSelection() : session.selection());
    }

    private static List<Integer> faces(Session session, List<Subject> subjects) {
        return session.run().stream()
                .flatMap(run -> Subjects.faces(run.part(), subjects).stream())
                .map(Face::getId)
                .distinct()
                .toList();
    }

    private static void note(Session session, Marking marking, List<Integer> faces, String which) {
        List<Mark> marks = session.marks().getMarks().stream()
                .filter(mark -> faces.contains(mark.getFace()))
                .toList();
        if (marks.isEmpty()) {
            session.tell("A note belongs to a mark. Set a type or confirm the face first.");
        } else {
            Dialogs.ask("Note", "A note on " + which + ":", marks.get(0).getNote())
                    .ifPresent(note ->
                            marking.edit("the note on " + which, marker -> marker.note(marker.on(faces), note)));
        }
    }
}
