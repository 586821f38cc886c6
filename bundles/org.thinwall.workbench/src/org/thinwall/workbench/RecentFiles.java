package org.thinwall.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** The files that were opened last, and their menu. */
public final class RecentFiles {
    private static final String KEY = "recentFiles";
    private static final int KEPT = 9;

    /** The latest first. */
    public static List<Path> all() {
        return Preferences.read(KEY).stream().map(Path::of).toList();
    }

    static void add(Path file) {
        Preferences.write(
                KEY,
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), all().stream())
                        .distinct()
                        .limit(KEPT)
                        .map(Path::toString)
                        .toList());
    }

    @AboutToShow
    public void fill(List<MMenuElement> items, EModelService models, Loader loader) {
        for (Path file : all()) {
            String label = "&" + (items.size() + 1) + " " + Titles.of(file).replace("&", "&&");
            MDirectMenuItem item = MenuAction.item(models, label, () -> loader.open(file));
            item.setTooltip(file.toString());
            items.add(item);
        }
    }
}
