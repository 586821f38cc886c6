package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.SettingsFile;
import org.thinwall.model.study.SettingValue;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.Rows;
import org.thinwall.workbench.widgets.Widgets;

/** The settings of the run. A change runs the stages again, and compares the result with the run before. */
public final class SettingsPart {
    private final Session session;
    private final Loader loader;
    private final Tasks tasks;
    private final Rows<SettingValue> rows;
    private final Text search;
    private final Text value;
    private String chosen = "";

    @Inject
    public SettingsPart(Composite parent, Session session, Loader loader, Tasks tasks) {
        this.tasks = tasks;
        this.session = session;
        this.loader = loader;
        Composite column = Widgets.column(parent);
        Composite row = Widgets.row(column, 7);
        search = Widgets.named(
                "setting search", Widgets.wide(new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL)));
        search.setMessage("Search names and meanings");
        search.addListener(SWT.Modify, event -> refresh());
        value = Widgets.named("setting value", Widgets.wide(new Text(row, SWT.BORDER)));
        value.setMessage("Pick a setting, type a value, press Enter");
        value.addListener(SWT.DefaultSelection, event -> apply());
        Widgets.button(row, "Apply", "Run again with this value", this::apply);
        Widgets.button(row, "Reset", "Run again with this setting at its default", this::reset);
        Widgets.button(row, "Reset all", "Run again with all defaults", () -> loader.repeat(Map.of()));
        Widgets.button(row, "Load…", "Run again with the settings in a file", this::load);
        Widgets.button(row, "Save…", "Save the changed settings, for --settings FILE", this::save);
        rows = new Rows<SettingValue>(column, "settings")
                .column("Setting", 14, SettingValue::getName)
                .sortedBy(Comparator.comparing(SettingValue::getName))
                .column("Value", 6, SettingValue::getValue)
                .column("Unit", 6, SettingValue::getUnit)
                .column("Default", 6, SettingValue::getPreset)
                .column("Symbol", 6, SettingValue::getSymbol)
                .column("Meaning", 62, SettingValue::getDescription)
                .withImage(setting -> Optional.of(Widgets.icon("changed"))
                        .filter(icon -> !setting.getValue().equals(setting.getPreset())))
                .onSelect(this::choose)
                .onOpen(setting -> {
                    value.setFocus();
                    value.selectAll();
                });
        session.on(column, this::refresh, Session.Topic.RUN);
    }

    @Focus
    public void focus() {
        rows.table().setFocus();
    }

    private void refresh() {
        rows.show(session.run()
                .map(run -> run.study().getSettings().stream()
                        .filter(this::isSought)
                        .toList())
                .orElse(List.of()));
        rows.mark(setting -> setting.getName().equals(chosen));
        rows.selected().ifPresent(this::choose);
    }

    /** Whether each word of the search occurs in its name, its symbol or its meaning. */
    private boolean isSought(SettingValue setting) {
        String text = String.join(" ", setting.getName(), setting.getSymbol(), setting.getDescription())
                .toLowerCase(Locale.ROOT);
        return Stream.of(search.getText().toLowerCase(Locale.ROOT).split("\\s+", -1))
                .allMatch(text::contains);
    }

    private void choose(SettingValue setting) {
        chosen = setting.getName();
        value.setText(setting.getValue());
    }

    private void apply() {
        rows.selected().ifPresent(setting -> loader.change(setting.getName(), value.getText()));
    }

    private void reset() {
        rows.selected().ifPresent(setting -> loader.change(setting.getName(), setting.getPreset()));
    }

    private void load() {
        Optional<Path> file =
                session.run().flatMap(run -> Choosers.toOpen(value.getShell(), "Load Settings", "*.settings"));
        try {
            if (file.isPresent()) {
                loader.repeat(SettingsFile.read(file.get()));
            }
        } catch (FileException e) {
            Dialogs.complain(e.getMessage());
        }
    }

    private void save() {
        session.run()
                .ifPresent(run -> Choosers.toSave(value.getShell(), "Save Settings", run.path(), ".settings")
                        .ifPresent(path -> tasks.write(path, file -> SettingsFile.write(run.changedSettings(), file))));
    }
}
