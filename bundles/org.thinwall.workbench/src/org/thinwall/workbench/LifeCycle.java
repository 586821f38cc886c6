package org.thinwall.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessRemovals;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.thinwall.workbench.help.Help;
import org.thinwall.workbench.parts.WelcomePart;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.view.ViewPart;

/** Sets the application up, and takes it down. */
public final class LifeCycle {
    private static final String LAYOUT_KEY = "layoutVersion";

    @PostContextCreate
    public void start(IEclipseContext context, Display display) {
        Themes.leaveRowsUnstyled(display);
        Session session = new Session();
        context.set(Session.class, session);
        Tasks tasks = new Tasks(display, session);
        Marking marking = new Marking(session);
        context.set(Tasks.class, tasks);
        context.set(Marking.class, marking);
        context.set(Loader.class, new Loader(session, tasks, marking));
        context.set(ViewOptions.class, new ViewOptions(session));
        context.set(Help.class, new Help(session));
        // A remembered layout holds the menus too, so one from other model files would hide what is new.
        List<String> version = List.of(layoutVersion());
        if (!version.equals(Preferences.read(LAYOUT_KEY))) {
            System.setProperty(IWorkbench.CLEAR_PERSISTED_STATE, "true");
            Preferences.write(LAYOUT_KEY, version);
        }
    }

    @ProcessRemovals
    public void prepare(
            MApplication application, EModelService models, IEventBroker events, IApplicationContext launch) {
        if (application.getSnippets().isEmpty()) {
            // A clone finds its shared parts by the placeholders' ids. In the files, such ids would mislead imports.
            models.findElements(application, null, MPlaceholder.class, null)
                    .forEach(place -> place.setElementId(place.getRef().getElementId()));
            models.findElements(application, null, MPerspective.class, null)
                    .forEach(fresh -> models.cloneElement(fresh, application));
        }
        events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
            MWindow window = application.getChildren().get(0);
            Loader loader = window.getContext().get(Loader.class);
            Session session = window.getContext().get(Session.class);
            Marking marking = window.getContext().get(Marking.class);
            follow(window, session, marking, events);
            acceptDrops((Shell) window.getWidget(), loader);
            fitScreen((Shell) window.getWidget());
            window.getContext().set(IWindowCloseHandler.class, closing -> marking.mayLeave());
            Optional<Drafts.Draft> recovered = marking.offerRecovery();
            recovered.ifPresent(
                    draft -> loader.open(draft.file(), 0, () -> Perspectives.show(window, Perspectives.REVIEW)));
            if (recovered.isEmpty()
                    && launch.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] args) {
                new Arguments(args).open(loader, session);
            }
        });
    }

    @PreSave
    public void stop(Tasks tasks) {
        tasks.close();
    }

    /** Keeps the title and the toolbar true, and brings the 3D view up for a new run. */
    private static void follow(MWindow window, Session session, Marking marking, IEventBroker events) {
        Shell shell = (Shell) window.getWidget();
        EPartService parts = window.getContext().get(EPartService.class);
        session.on(
                shell,
                () -> window.setLabel((marking.hasUnsavedWork() ? "*" : "")
                        + session.run().map(run -> Titles.of(run) + " – ").orElse("") + "Thinwall"),
                Session.Topic.MARKS);
        session.on(shell, () -> showMainPart(parts, session), Session.Topic.RUN);
        session.on(
                shell,
                () -> session.folder().ifPresent(folder -> Perspectives.show(window, Perspectives.REVIEW)),
                Session.Topic.FOLDER);
        session.on(
                shell,
                () -> shell.getDisplay().asyncExec(() -> updateToolbar(shell, events)),
                Session.Topic.ACTIVITY,
                Session.Topic.MOMENT,
                Session.Topic.SELECTION,
                Session.Topic.MARKS);
    }

    /** A posted event would come from another thread, which may find the display gone after a save on quitting. */
    private static void updateToolbar(Shell shell, IEventBroker events) {
        if (!shell.isDisposed()) {
            events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        }
    }

    /** A window that is larger than the screen would hide its lower views. */
    private static void fitScreen(Shell shell) {
        Rectangle screen = shell.getMonitor().getClientArea();
        if (shell.getSize().x > screen.width || shell.getSize().y > screen.height) {
            shell.setMaximized(true);
        }
    }

    /** Brings up the 3D view or, while no part is open, the welcome page. */
    static void showMainPart(EPartService parts, Session session) {
        parts.bringToTop(parts.showPart(
                session.run().isPresent() ? ViewPart.ID : WelcomePart.ID, EPartService.PartState.VISIBLE));
    }

    private static void acceptDrops(Shell shell, Loader loader) {
        DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void dropAccept(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] files && files.length > 0) {
                    loader.open(Path.of(files[0]));
                }
            }
        });
    }

    /** A checksum of the model files of our bundles. */
    private static String layoutVersion() {
        CRC32 sum = new CRC32();
        for (Bundle bundle :
                FrameworkUtil.getBundle(LifeCycle.class).getBundleContext().getBundles()) {
            for (String name : List.of("Application.e4xmi", "fragment.e4xmi")) {
                Optional.ofNullable(bundle.getEntry(name)).ifPresent(entry -> sum.update(bytes(entry)));
            }
        }
        return Long.toHexString(sum.getValue());
    }

    private static byte[] bytes(URL entry) {
        try (InputStream in = entry.openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
