package org.thinwall.analysis.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.thinwall.model.study.SettingValue;

/**
 * Another value for one setting.
 *
 * @param resets whether the value is the setting's default
 */
record SettingChange(String setting, String value, boolean resets) {
    /** The nearest first, so that of two moves that mend the same the lesser is taken. */
    private static final List<Double> FACTORS = List.of(0.75, 1.33, 0.5, 2.0);

    /** The moves of a setting from the value that it has; none if it is no number. */
    static List<SettingChange> of(SettingValue setting) {
        if (!setting.getPreset().matches("[0-9.]+")) {
            return List.of();
        }
        BigDecimal preset = new BigDecimal(setting.getPreset());
        BigDecimal now = new BigDecimal(setting.getValue());
        Set<String> values = new LinkedHashSet<>(List.of(setting.getPreset()));
        for (double factor : FACTORS) {
            BigDecimal moved = (now.signum() == 0 ? preset : now).multiply(BigDecimal.valueOf(factor));
            values.add(text(
                    setting.getUnit().equals("count")
                            ? moved.setScale(0, RoundingMode.HALF_UP)
                            : moved.round(new MathContext(2))));
        }
        values.remove(text(now));
        List<SettingChange> moves = new ArrayList<>();
        values.forEach(
                value -> moves.add(new SettingChange(setting.getName(), value, value.equals(setting.getPreset()))));
        return moves;
    }

    Map<String, String> after(Map<String, String> changes) {
        Map<String, String> moved = new TreeMap<>(changes);
        moved.put(setting, value);
        return moved;
    }

    private static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
