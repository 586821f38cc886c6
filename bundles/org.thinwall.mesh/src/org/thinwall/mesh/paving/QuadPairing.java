package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Pairs triangles into quadrilaterals: the best pairs first, and then along chains that end two triangles. */
final class QuadPairing {
    private record Offer(Triangle one, Triangle other, double gain) {}

    private final Map<Triangle, List<Offer>> offers = new HashMap<>();
    private final double smoothingGain;
    private final Predicate<Triangle> isOpen;
    private final List<Triangle> chain = new ArrayList<>();
    private List<Triangle> bestChain = List.of();
    private double bestGain;

    /**
     * Takes how much a quadrilateral is expected to gain from the smoothing to come, and which triangles may change.
     */
    QuadPairing(double smoothingGain, Predicate<Triangle> isOpen) {
        this.isOpen = isOpen;
        this.smoothingGain = smoothingGain;
    }

    /** Takes how many quadrilaterals a chain may take apart. */
    void pair(Collection<Triangle> triangles, int reach) {
        List<Offer> all = new ArrayList<>();
        for (Triangle triangle : triangles) {
            Triangle mate = triangle.mate;
            if (mate != null && gain(triangle, mate) < 0) {
                triangle.part();
            }
            if (triangle.mate == null) {
                all.addAll(offers(triangle));
            }
        }
        all.sort(Comparator.comparingDouble(offer -> -offer.gain));
        for (Offer offer : all) {
            if (offer.gain > 0 && offer.one.mate == null && offer.other.mate == null) {
                offer.one.pair(offer.other);
            }
        }
        for (Triangle triangle : triangles) {
            if (triangle.mate == null) {
                shift(triangle, reach);
            }
        }
    }

    /** A single triangle takes half of a neighbour, whose other half goes on likewise, if all that gains. */
    private void shift(Triangle single, int reach) {
        bestChain = List.of();
        bestGain = 1e-6;
        extend(single, 0, reach);
        for (int i = 0; i < bestChain.size(); i += 2) {
            bestChain.get(i).pair(bestChain.get(i + 1));
        }
    }

    private void extend(Triangle free, double gain, int reach) {
        chain.add(free);
        for (Offer offer : offers(free)) {
            if (offer.gain > 0 && !chain.contains(offer.other)) {
                chain.add(offer.other);
                Triangle freed = offer.other.mate;
                double sum = gain + offer.gain - (freed == null ? 0 : gain(offer.other, freed));
                if (sum > bestGain) {
                    bestGain = sum;
                    bestChain = List.copyOf(chain);
                }
                if (freed != null && reach > 0 && sum > -2 * ElementCost.TRIANGLE_COST - smoothingGain) {
                    extend(freed, sum, reach - 1);
                }
                chain.remove(chain.size() - 1);
            }
        }
        chain.remove(chain.size() - 1);
    }

    private double gain(Triangle one, Triangle other) {
        for (Offer offer : offers(one)) {
            if (offer.other.equals(other)) {
                return offer.gain;
            }
        }
        return -1;
    }

    private List<Offer> offers(Triangle triangle) {
        return offers.computeIfAbsent(triangle, unused -> {
            List<Offer> own = new ArrayList<>(3);
            double cost = ElementCost.of(triangle.corners());
            for (Edge edge : triangle.edges()) {
                triangle.beyond(edge)
                        .filter(other -> isOpen.test(other) && !edge.to().equals(edge.from().spoke))
                        .ifPresent(other -> {
                            double saved =
                                    cost + ElementCost.of(other.corners()) - ElementCost.of(triangle.ringWith(other));
                            own.add(new Offer(triangle, other, saved + smoothingGain));
                        });
            }
            return own;
        });
    }
}
