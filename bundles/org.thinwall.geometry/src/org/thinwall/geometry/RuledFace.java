package org.thinwall.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** A ruled surface through two or more rulings. */
public record RuledFace(List<Ruling> rulings) implements CuttingFace {
    @Override
    public List<Slice> facets() {
        return IntStream.range(1, rulings.size())
                .boxed()
                .flatMap(i -> Slice.spanning(
                        rulings.get(i - 1).start(),
                        rulings.get(i - 1).end(),
                        rulings.get(i).end(),
                        rulings.get(i).start())
                        .stream())
                .toList();
    }
}
