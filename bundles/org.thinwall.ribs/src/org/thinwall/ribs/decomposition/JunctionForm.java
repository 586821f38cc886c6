package org.thinwall.ribs.decomposition;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thinwall.geometry.Vec3;

/**
 * How the arms of a junction stand to each other (Lai et al., figures 2 and 3).
 *
 * @param kind {@code x}, {@code t}, {@code l} or {@code other}
 * @param traits any of {@code overlapping tees}, {@code unequal heights}, {@code oblique} and {@code filleted}
 */
public record JunctionForm(String kind, List<String> traits) {
    /** In degrees: how far two opposite arms may be from straight on. A curved arm has turned a little already. */
    private static final double MAX_OPPOSITE_DEVIATION = 15;

    /** In degrees: arms that are further from a right angle are oblique. */
    private static final double MAX_SQUARE_DEVIATION = 5;
    /** In rib thicknesses: how far arms may be out of line, or their tops from level. */
    private static final double MAX_MISALIGNMENT = 0.25;

    static JunctionForm of(List<JunctionArm> arms, Vec3 up, boolean filleted) {
        double slack = MAX_MISALIGNMENT * arms.get(0).plate().thickness();
        int opposite = 0;
        int inLine = 0;
        boolean oblique = false;
        for (int i = 0; i < arms.size(); i++) {
            for (JunctionArm other : arms.subList(0, i)) {
                Vec3 direction = arms.get(i).direction().across(up).unit();
                Vec3 otherDirection = other.direction().across(up).unit();
                double angle = direction.angleTo(otherDirection);
                if (angle > 180 - MAX_OPPOSITE_DEVIATION) {
                    Vec3 offset = other.centre().minus(arms.get(i).centre()).across(up);
                    opposite++;
                    inLine += offset.across(direction.minus(otherDirection).unit())
                                            .length()
                                    <= slack
                            ? 1
                            : 0;
                } else {
                    oblique |= Math.abs(angle - 90) > MAX_SQUARE_DEVIATION;
                }
            }
        }
        DoubleSummaryStatistics tops = arms.stream()
                .mapToDouble(
                        arm -> arm.corners().stream().mapToDouble(up::dot).max().orElseThrow()
                                + arm.plate().crownHeight())
                .summaryStatistics();
        Map<String, Boolean> traits = new LinkedHashMap<>();
        traits.put("overlapping tees", arms.size() == 4 && opposite == 2 && inLine == 1);
        traits.put("unequal heights", tops.getMax() - tops.getMin() > slack);
        traits.put("oblique", oblique);
        traits.put("filleted", filleted);
        traits.values().removeIf(holds -> !holds);
        return new JunctionForm(kind(arms.size(), opposite, inLine), List.copyOf(traits.keySet()));
    }

    private static String kind(int arms, int opposite, int inLine) {
        return switch (arms) {
            case 2 -> opposite == 0 ? "l" : "other";
            case 3 -> opposite == 1 ? "t" : "other";
            case 4 -> inLine == 2 ? "x" : "other";
            default -> "other";
        };
    }
}
