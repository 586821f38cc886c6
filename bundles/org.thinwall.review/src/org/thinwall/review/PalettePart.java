package org.thinwall.review;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.commands.ECommandService;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.study.FaceType;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Widgets;

/** A button for each way of marking, with its key. */
public final class PalettePart {
    private final Composite grid;
    private final ECommandService commands;
    private final EHandlerService handlers;
    private final Map<Button, ParameterizedCommand> buttons = new LinkedHashMap<>();

    @Inject
    public PalettePart(Composite parent, Session session, ECommandService commands, EHandlerService handlers) {
        this.commands = commands;
        this.handlers = handlers;
        Composite column = Widgets.column(parent);
        Caption selected = Widgets.named("selected", new Caption(column, SWT.NONE));
        ScrolledComposite scroller = Widgets.large(new ScrolledComposite(column, SWT.H_SCROLL | SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        grid = new Composite(scroller, SWT.NONE);
        scroller.setContent(grid);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(2, 2)
                .applyTo(grid);
        for (FaceType type : FaceType.VALUES) {
            add((type.getValue() + 1) % 10 + "  " + type, "type." + type).setImage(Widgets.swatch(FaceTypes.rgb(type)));
        }
        add("C  Confirm", "mark.confirm");
        add("N  Note…", "mark.note");
        add("R  Missed rib", "mark.missed-rib");
        add("X  False rib", "mark.false-rib");
        add("O  Wrong opening…", "review.wrong-opening");
        add("Del  Clear", "mark.clear");
        add("Space  Next face", "review.next-face");
        add("A  Approve…", "review.approve");
        scroller.setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        session.on(
                column,
                () -> {
                    List<Subject> faces = MarkCommands.faces(session).stream()
                            .map(Subject::face)
                            .toList();
                    selected.show(
                            faces.isEmpty()
                                    ? "Click a face, or drag a box with Ctrl."
                                    : "Selected: " + Event.describe(faces));
                    buttons.forEach((button, command) -> button.setEnabled(handlers.canExecute(command)));
                },
                Session.Topic.SELECTION,
                Session.Topic.MARKS);
    }

    @Focus
    public void focus() {
        grid.setFocus();
    }

    private Button add(String text, String id) {
        ParameterizedCommand command = commands.createCommand("org.thinwall." + id, Map.of());
        Button button = Widgets.button(grid, text, "", () -> handlers.executeHandler(command));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
        button.setAlignment(SWT.LEFT);
        buttons.put(button, command);
        return button;
    }
}
