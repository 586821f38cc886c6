package org.thinwall.workbench.view;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Widgets;

/** The 3D view. */
public final class ViewPart {
    public static final String ID = "org.thinwall.part.view";

    private static final int FRAME_MILLISECONDS = 20;

    private final Session session;
    private final ViewOptions options;
    private final Screen screen;
    private final Combo colouring;
    private Optional<Subject> hover = Optional.empty();

    @Inject
    public ViewPart(Composite parent, Session session, ViewOptions options, ContextMenus menus) {
        this.session = session;
        this.options = options;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 3);
        colouring = Widgets.named("colouring", new Combo(row, SWT.READ_ONLY));
        colouring.setItems(Stream.of(Colouring.values()).map(Colouring::title).toArray(String[]::new));
        colouring.setToolTipText("What the colours stand for");
        colouring.addListener(
                SWT.Selection,
                event -> options.setColouring(List.of(Colouring.values()).get(colouring.getSelectionIndex())));
        new SectionControls(row, column, session, options);
        addMeasureButton(row);
        screen = Widgets.named("screen", Widgets.large(new Screen(column)));
        screen.addListener(SWT.Resize, event -> options.resize(screen.viewport()));
        Runnable nextFrame = () -> {
            if (!screen.isDisposed()) {
                refresh();
            }
        };
        // Each picture asks for the next once it is on the screen, so a view that is hidden or slow wastes none.
        screen.addListener(SWT.Paint, event -> {
            if (options.isAnimated()) {
                event.display.timerExec(FRAME_MILLISECONDS, nextFrame);
            }
        });
        menus.attach(screen, ContextMenus.Of.FACE);
        new Navigator(screen, session, options).attach(this::hover);
        session.on(
                screen,
                () -> {
                    hover = Optional.empty();
                    session.run().ifPresent(options::follow);
                },
                Session.Topic.RUN);
        session.on(
                screen,
                this::refresh,
                Session.Topic.MOMENT,
                Session.Topic.SELECTION,
                Session.Topic.VIEW,
                Session.Topic.MARKS);
    }

    @Focus
    public void focus() {
        screen.setFocus();
    }

    Screen screen() {
        return screen;
    }

    private void addMeasureButton(Composite row) {
        Button toggle = Widgets.named("Measure", new Button(row, SWT.TOGGLE));
        toggle.setText("Measure");
        toggle.setToolTipText("Click points to measure a wall, a distance or an angle (Ctrl+M)");
        toggle.addListener(SWT.Selection, event -> {
            options.setMeasuring(toggle.getSelection());
            screen.setFocus();
        });
        session.on(toggle, () -> toggle.setSelection(options.measurement().isPresent()), Session.Topic.VIEW);
    }

    private void hover(Optional<Subject> face) {
        if (!face.equals(hover)) {
            hover = face;
            screen.setToolTipText(face.map(subject -> subject
                            + session.run()
                                    .flatMap(run -> run.label(subject, session.moment()))
                                    .map(label -> ": " + label.name())
                                    .orElse(""))
                    .orElse(null));
            refresh();
        }
    }

    private void refresh() {
        colouring.select(List.of(Colouring.values()).indexOf(options.colouring()));
        options.snapshot(hover, Widgets.isDark(screen.getParent()))
                .ifPresent(snapshot -> screen.request(snapshot, options.camera(), options.viewport()));
    }
}
