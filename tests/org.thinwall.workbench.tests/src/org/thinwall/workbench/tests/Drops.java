package org.thinwall.workbench.tests;

import java.lang.reflect.Constructor;
import java.nio.file.Path;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.widgets.Event;

/** Makes the event of a file being dropped, for which SWT has no public way. */
final class Drops {
    private Drops() {}

    static DropTargetEvent of(DropTarget target, Path file) {
        try {
            Constructor<?> maker = DropTargetEvent.class.getConstructors()[0];
            Constructor<?> source = maker.getParameterTypes()[0].getDeclaredConstructor();
            source.setAccessible(true);
            Event event = (Event) source.newInstance();
            event.widget = target;
            event.data = new String[] {file.toString()};
            return (DropTargetEvent) maker.newInstance(event);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
