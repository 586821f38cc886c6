package org.thinwall.workbench;

import jakarta.annotation.PostConstruct;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.thinwall.model.Parts;
import org.thinwall.model.study.StageResult;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Widgets;

/** The bottom line of the window: how the stages ended, or what is being done and a button to stop it. */
public final class StatusBar {
    @PostConstruct
    public void create(Composite parent, Session session, Tasks tasks) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 0).applyTo(bar);
        Caption text = Widgets.named("status", new Caption(bar, SWT.NONE));
        ProgressBar progress = new ProgressBar(bar, SWT.INDETERMINATE);
        Button cancel = Widgets.button(bar, "Cancel", "Stop, and keep what is shown", tasks::cancel);
        session.on(
                bar,
                () -> {
                    text.show(session.activity()
                            .map(doing -> doing + "…")
                            .or(() -> Optional.of(session.notice()).filter(notice -> !notice.isEmpty()))
                            .or(() -> session.run().map(StatusBar::summary))
                            .orElse("No part is open."));
                    text.setToolTipText(session.run()
                            .map(run -> Parts.outcomes(run.part()).replace("&", "&&"))
                            .orElse(null));
                    progress.setVisible(session.activity().isPresent());
                    cancel.setVisible(session.activity().isPresent());
                },
                Session.Topic.ACTIVITY,
                Session.Topic.RUN);
    }

    private static String summary(Run run) {
        return String.format(
                        Locale.ROOT,
                        "%,d faces, %,d events. ",
                        run.solid().getFaces().size(),
                        run.trace().size())
                + run.part().getResults().stream()
                        .collect(Collectors.groupingBy(
                                StageResult::getStatus,
                                TreeMap::new,
                                Collectors.mapping(StageResult::getStage, Collectors.joining(", "))))
                        .entrySet()
                        .stream()
                        .map(status -> status.getKey() + ": " + status.getValue())
                        .collect(Collectors.joining("; ", "Stages ", "."));
    }
}
