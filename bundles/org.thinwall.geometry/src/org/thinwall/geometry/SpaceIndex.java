package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A spatial index (an R-tree) of items by their bounding boxes. Nothing can be added after the first search. */
public final class SpaceIndex<T> {
    private final STRtree tree = new STRtree();
    private final List<T> items = new ArrayList<>();
    private final List<Box> boxes = new ArrayList<>();

    public void add(T item, Box box) {
        tree.insert(plan(box), items.size());
        items.add(item);
        boxes.add(box);
    }

    /** Returns the items whose boxes meet a box, in the order in which they were added. */
    public List<T> near(Box box) {
        IntStream.Builder found = IntStream.builder();
        tree.query(plan(box), item -> {
            if (boxes.get((int) item).isNear(box, 0)) {
                found.add((int) item);
            }
        });
        return found.build().sorted().mapToObj(items::get).toList();
    }

    public List<T> near(Vec3 point, double distance) {
        return near(new Box(point, point).grown(distance));
    }

    private static Envelope plan(Box box) {
        return new Envelope(
                box.min().x(), box.max().x(), box.min().y(), box.max().y());
    }
}
