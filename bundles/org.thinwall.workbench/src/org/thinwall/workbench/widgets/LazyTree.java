package org.thinwall.workbench.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/**
 * A tree whose rows are made as they come into view, so that it may be large or have no end.
 *
 * @param <T> the type of the nodes
 */
public final class LazyTree<T> {
    private final Tree tree;
    private final Function<T, List<T>> children;
    private final Map<Widget, List<T>> below = new HashMap<>();
    private final Map<TreeItem, T> nodes = new HashMap<>();

    public LazyTree(
            Composite parent,
            String name,
            Function<T, List<T>> children,
            Function<T, String> text,
            Function<T, Optional<Image>> image) {
        this.children = children;
        // In a tree of style SINGLE, GTK picks the first row when it gets the focus, as if the user had.
        tree = Widgets.named(name, Widgets.large(new Tree(parent, SWT.MULTI | SWT.VIRTUAL)));
        tree.addListener(SWT.SetData, event -> {
            // GTK asks for rows even while it drops them.
            if (below.isEmpty()) {
                return;
            }
            TreeItem item = (TreeItem) event.item;
            T node = below.getOrDefault(item.getParentItem() == null ? tree : item.getParentItem(), List.of())
                    .get(event.index);
            nodes.put(item, node);
            item.setText(text.apply(node));
            item.setImage(image.apply(node).orElse(null));
            item.setItemCount(below.computeIfAbsent(item, unused -> this.children.apply(node))
                    .size());
        });
        tree.addListener(
                SWT.MouseHover,
                event -> tree.setToolTipText(Optional.ofNullable(tree.getItem(new Point(event.x, event.y)))
                        .filter(item -> item.getBounds().x + item.getBounds().width > tree.getClientArea().width)
                        .map(item -> item.getText().replace("&", "&&"))
                        .orElse(null)));
    }

    /** Shows some roots, with the first child of each opened down to a depth. */
    public void show(List<T> roots, int depth) {
        below.clear();
        nodes.clear();
        tree.removeAll();
        below.put(tree, roots);
        tree.setItemCount(roots.size());
        for (TreeItem root : tree.getItems()) {
            open(root, depth);
        }
    }

    /** Acts when the user picks rows. */
    public void onSelect(Consumer<List<T>> action) {
        tree.addListener(SWT.Selection, event -> {
            if (tree.getSelectionCount() > 0) {
                action.accept(selected());
            }
        });
    }

    /** Acts on a double click or Enter. */
    public void onOpen(Consumer<T> action) {
        tree.addListener(
                SWT.DefaultSelection, event -> selected().stream().findFirst().ifPresent(action));
    }

    public List<T> selected() {
        return Stream.of(tree.getSelection())
                .flatMap(item -> Stream.ofNullable(nodes.get(made(item))))
                .toList();
    }

    /** Highlights the nodes at the ends of some paths from the roots, without acting on them. */
    public void mark(List<List<T>> paths) {
        tree.setSelection(paths.stream().flatMap(path -> find(path).stream()).toArray(TreeItem[]::new));
    }

    public Tree tree() {
        return tree;
    }

    private Optional<TreeItem> find(List<T> path) {
        Optional<TreeItem> item = Optional.empty();
        for (T node : path) {
            int index = below.getOrDefault(item.<Widget>map(Function.identity()).orElse(tree), List.of())
                    .indexOf(node);
            if (index < 0) {
                return Optional.empty();
            }
            item = Optional.of(made(item.map(parent -> parent.getItem(index)).orElseGet(() -> tree.getItem(index))));
        }
        return item;
    }

    private void open(TreeItem item, int depth) {
        if (depth > 0 && made(item).getItemCount() > 0) {
            item.setExpanded(true);
            open(item.getItem(0), depth - 1);
        }
    }

    /** Asking for a row's text has it made. */
    private static TreeItem made(TreeItem item) {
        item.getText();
        return item;
    }
}
