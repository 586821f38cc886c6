package org.thinwall.workbench.modes;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.thinwall.export.modal.Material;
import org.thinwall.workbench.widgets.Numbers;
import org.thinwall.workbench.widgets.Widgets;

/** A common material, and its three values, which can be changed. */
final class MaterialFields {
    private static final String OTHER = "Other";

    private final Combo choice;
    private final Text modulus;
    private final Text poisson;
    private final Text density;

    MaterialFields(Composite row) {
        List<String> names = Stream.concat(Material.COMMON.keySet().stream(), Stream.of(OTHER))
                .toList();
        choice = Widgets.named("material", Widgets.choice(row, names));
        choice.setToolTipText("Typical values of a material. For your own grade, type them in");
        modulus = Widgets.labelled(row, "E MPa", "Young's modulus", pair -> Widgets.numberField(pair, 6));
        poisson = Widgets.labelled(row, "ν", "Poisson's ratio", pair -> Widgets.numberField(pair, 5));
        density = Widgets.labelled(row, "ρ kg/m³", "The density", pair -> Widgets.numberField(pair, 5));
        fill();
        choice.addListener(SWT.Selection, event -> fill());
        List.of(modulus, poisson, density)
                .forEach(field -> field.addListener(SWT.Modify, event -> choice.select(names.indexOf(OTHER))));
    }

    /** Fails with a message for users if a value is wrong. */
    Material material() {
        return new Material(
                Numbers.parse("Young's modulus", modulus.getText()),
                Numbers.parse("Poisson's ratio", poisson.getText()),
                Numbers.parse("the density", density.getText()));
    }

    String name() {
        return choice.getText().equals(OTHER) ? "Your material" : choice.getText();
    }

    private void fill() {
        int chosen = choice.getSelectionIndex();
        Material material = Material.COMMON.get(choice.getText());
        if (material != null) {
            modulus.setText(Numbers.text(material.modulus()));
            poisson.setText(Numbers.text(material.poisson()));
            density.setText(Numbers.text(material.density()));
            // Filling the fields has chosen the last item, as typing does.
            choice.select(chosen);
        }
    }
}
