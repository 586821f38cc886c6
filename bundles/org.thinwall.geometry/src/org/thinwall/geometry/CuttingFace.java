package org.thinwall.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A face that cuts a solid. */
public sealed interface CuttingFace permits Slice, TurnedFace, RuledFace {
    /** Plane faces that follow it closely. */
    List<Slice> facets();

    default double distanceTo(Vec3 point) {
        return facets().stream()
                .mapToDouble(facet -> facet.distanceTo(point))
                .min()
                .orElse(Double.MAX_VALUE);
    }

    /** The same cuts, with none that is given twice, and no two that overlap in one plane. */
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
     * The plainest face through some rulings in their order: a plane, a turned or else a ruled one.
     *
     * @param axis one that it may be turned about, and that is known more exactly than the rulings tell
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
