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
    /** In degrees: how far arms may be from straight on, or from square. A curved arm has turned a little already. */
    private static final double STRAIGHT = 15;

    private static final double SQUARE = 5;
    /** In thicknesses: how far arms may be out of line, or their tops from level. */
    private static final double SLACK = 0.25;

    static JunctionForm of(List<Arm> arms, Vec3 up, boolean filleted) {
        double slack = SLACK * arms.get(0).web().thickness();
        int opposite = 0;
        int inLine = 0;
        boolean oblique = false;
        for (int i = 0; i < arms.size(); i++) {
            for (Arm other : arms.subList(0, i)) {
                Vec3 direction = arms.get(i).direction().across(up).unit();
                Vec3 otherDirection = other.direction().across(up).unit();
                double angle = direction.angleTo(otherDirection);
                if (angle > 180 - STRAIGHT) {
                    Vec3 offset = other.centre().minus(arms.get(i).centre()).across(up);
                    opposite++;
                    inLine += offset.across(direction.minus(otherDirection).unit())
                                            .length()
                                    <= slack
                            ? 1
                            : 0;
                } else {
                    oblique |= Math.abs(angle - 90) > SQUARE;
                }
            }
        }
        DoubleSummaryStatistics tops = arms.stream()
                .mapToDouble(
                        arm -> arm.corners().stream().mapToDouble(up::dot).max().orElseThrow()
                                + arm.web().cap())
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
