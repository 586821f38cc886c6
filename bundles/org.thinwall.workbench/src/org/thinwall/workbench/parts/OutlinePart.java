package org.thinwall.workbench.parts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.CauseJump;
import org.thinwall.workbench.ContextMenus;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.LazyTree;
import org.thinwall.workbench.widgets.Widgets;

/** The parts of the study, and the faces of the one that is shown, by their labels. */
public final class OutlinePart {
    /** A larger selection is not followed, since that would open the whole tree. */
    private static final int MOST_MARKED = 20;

    private final Session session;
    private final LazyTree<OutlineNode> tree;
    private List<OutlineNode> roots = List.of();

    @Inject
    public OutlinePart(Composite parent, Session session, Loader loader, CauseJump jump, ContextMenus menus) {
        this.session = session;
        tree = new LazyTree<>(
                Widgets.column(parent), "outline", OutlineNode::children, OutlineNode::text, OutlineNode::image);
        tree.onSelect(nodes -> {
            if (session.run().filter(run -> run.index() != nodes.get(0).part()).isPresent()) {
                loader.showPart(nodes.get(0).part());
            } else {
                session.select(subjects(nodes));
            }
        });
        tree.onOpen(node -> node.subjects().stream()
                .filter(subject -> node.children().isEmpty() && node.subjects().size() == 1)
                .forEach(jump::from));
        menus.attach(tree.tree(), ContextMenus.Of.FACE);
        session.on(tree.tree(), this::showRun, Session.Topic.RUN);
        session.on(tree.tree(), this::followSelection, Session.Topic.SELECTION);
    }

    @Focus
    public void focus() {
        tree.tree().setFocus();
    }

    private void showRun() {
        roots = session.run().map(OutlineNode::of).orElse(List.of());
        tree.show(roots, 2);
    }

    private void followSelection() {
        if (!subjects(tree.selected()).equals(session.selection())) {
            tree.mark(session.selection().stream()
                    .filter(subject -> session.selection().size() <= MOST_MARKED)
                    .flatMap(subject -> roots.stream()
                            .flatMap(root -> root.leafOf(subject).stream())
                            .limit(1))
                    .map(OutlinePart::pathTo)
                    .toList());
        }
    }

    private static List<OutlineNode> pathTo(OutlineNode node) {
        return Stream.concat(node.parent().stream().flatMap(parent -> pathTo(parent).stream()), Stream.of(node))
                .toList();
    }

    private static List<Subject> subjects(List<OutlineNode> nodes) {
        return nodes.stream()
                .flatMap(node -> node.subjects().stream())
                .distinct()
                .toList();
    }
}
