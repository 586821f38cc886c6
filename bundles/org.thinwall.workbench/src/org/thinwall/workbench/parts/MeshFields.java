package org.thinwall.workbench.parts;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.thinwall.model.Parts;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Numbers;
import org.thinwall.workbench.widgets.Widgets;

/** The size, the layers and the order of a mesh. Each is a setting, and shows the value of the run. */
final class MeshFields {
    private static final String SIZE = "meshSize";
    private static final String LAYERS = "meshLayers";
    private static final String ORDER = "meshOrder";
    private static final int MOST_LAYERS = 64;

    private final Text size;
    private final Spinner layers;
    private final Combo order;

    /** Enter in the field of the size runs an action. */
    MeshFields(Composite row, Session session, Runnable onEnter) {
        size = Widgets.labelled(
                row,
                "Size mm",
                "The size of an element. Leave it empty to follow the walls",
                pair -> Widgets.numberField(pair, 5));
        size.setMessage("auto");
        size.addListener(SWT.DefaultSelection, event -> onEnter.run());
        layers = Widgets.labelled(
                row, "Layers", "The solid elements through a wall", pair -> Widgets.counter(pair, 1, MOST_LAYERS));
        order = Widgets.labelled(
                row,
                "Order",
                "Quadratic elements have mid-side nodes",
                pair -> Widgets.choice(pair, List.of("Linear", "Quadratic")));
        order.select(1);
        session.on(size, () -> session.run().ifPresent(this::show), Session.Topic.RUN);
    }

    /** The settings of a run that differ from their defaults, with these three as they are in the fields. */
    Map<String, String> settings(Run run) {
        Map<String, String> settings = run.changedSettings();
        Map<String, Double> values = Map.of(
                SIZE,
                size.getText().isBlank() ? 0 : Numbers.parse("the size", size.getText()),
                LAYERS,
                (double) layers.getSelection(),
                ORDER,
                order.getSelectionIndex() + 1.0);
        values.forEach((name, value) -> {
            if (value != valueIn(run, name)) {
                settings.put(name, Numbers.text(value));
            }
        });
        return settings;
    }

    private void show(Run run) {
        size.setText(valueIn(run, SIZE) == 0 ? "" : Numbers.text(valueIn(run, SIZE)));
        layers.setSelection((int) valueIn(run, LAYERS));
        order.select((int) valueIn(run, ORDER) - 1);
    }

    /** A study from before a setting was offered has the default for it. */
    private static double valueIn(Run run, String name) {
        String preset = Map.of(LAYERS, "1", ORDER, "2").getOrDefault(name, "0");
        return Double.parseDouble(Parts.settings(run.study()).getOrDefault(name, preset));
    }
}
