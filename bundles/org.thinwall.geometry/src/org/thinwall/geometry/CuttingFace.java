package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A tool face with which the kernel splits a solid. */
public sealed interface CuttingFace permits Slice, TurnedFace, RuledFace {
    /** Returns planar faces that approximate it. */
    List<Slice> facets();

    default double distanceTo(Vec3 point) {
        return facets().stream()
                .mapToDouble(facet -> facet.distanceTo(point))
                .min()
                .orElse(Double.MAX_VALUE);
    }

    /** Returns the same faces without duplicates, and with those that overlap in one plane united. */
    static List<CuttingFace> united(List<? extends CuttingFace> faces) {
        List<Slice> slices = new ArrayList<>();
        List<CuttingFace> curved = new ArrayList<>();
        for (CuttingFace face : faces) {
            if (face instanceof Slice slice) {
                slices.add(slice);
            } else if (curved.stream().noneMatch(other -> other instanceof TurnedFace turned && turned.isSame(face))) {
                curved.add(face);
            }
        }
        return Stream.concat(Slice.united(slices).stream(), curved.stream()).toList();
    }

    /**
     * Returns the simplest face through some rulings in their order: planar, a surface of revolution, or else ruled.
     *
     * @param axis a possible axis of revolution, which is known more exactly than the rulings tell
     */
    static CuttingFace through(List<Ruling> rulings, Optional<Ray> axis) {
        Ruling first = rulings.get(0);
        Ruling last = rulings.get(rulings.size() - 1);
        if (rulings.size() > 4 && first.start().distanceTo(last.start()) < Ruling.ROUNDING) {
            return TurnedFace.through(rulings.subList(0, rulings.size() - 1), axis)
                    .<CuttingFace>map(most -> new TurnedFace(most.axis(), first, 2 * Math.PI))
                    .orElse(new RuledFace(rulings));
        }
        Vec3 normal = last.end()
                .minus(first.start())
                .cross(last.start().minus(first.end()))
                .unit();
        Plane plane = new Plane(first.start(), normal);
        List<Vec3> corners = List.of(first.start(), first.end(), last.end(), last.start());
        boolean straight = rulings.stream()
                .allMatch(ruling -> new Ruling(first.start(), last.start()).distanceTo(ruling.start()) < Ruling.ROUNDING
                        && new Ruling(first.end(), last.end()).distanceTo(ruling.end()) < Ruling.ROUNDING);
        if (straight && plane.holds(corners, Ruling.ROUNDING)) {
            return new Slice(
                    plane,
                    List.of(corners.stream()
                            .map(corner -> plane.meet(corner, normal))
                            .toList()));
        }
        return straight
                ? new RuledFace(List.of(first, last))
                : TurnedFace.through(rulings, axis)
                        .<CuttingFace>map(turned -> turned)
                        .orElse(new RuledFace(rulings));
    }
}
