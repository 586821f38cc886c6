package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Function;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.workbench.CauseJump;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.Session;

/** Makes tables of findings for a view. */
@Creatable
public final class FindingTables {
    private final Session session;
    private final CauseJump jump;
    private final ContextMenus menus;

    @Inject
    public FindingTables(Session session, CauseJump jump, ContextMenus menus) {
        this.session = session;
        this.jump = jump;
        this.menus = menus;
    }

    /** Takes the findings to list for a part. A double click on one goes to its cause. */
    <T extends Finding> FindingTable<T> add(Composite parent, String name, Function<Part, List<T>> findings) {
        FindingTable<T> table = new FindingTable<>(parent, name, session, findings);
        menus.attach(table.rows().onOpen(jump::from).table(), ContextMenus.Of.FINDING);
        return table;
    }
}
