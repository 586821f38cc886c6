package org.thinwall.export.modal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An isotropic, elastic material.
 *
 * @param modulus Young's modulus, in megapascals
 * @param density in kilograms per cubic metre
 */
public record Material(double modulus, double poisson, double density) {
    public static final Material STEEL = new Material(210_000, 0.3, 7850);

    /** Typical values by name. All but those of steel are from the material cards of FreeCAD 0.20. */
    public static final Map<String, Material> COMMON = common();

    /** Fails with a message for users if no material has such values. */
    public Material {
        if (!(modulus > 0 && density > 0 && Double.isFinite(modulus + density))) {
            throw new IllegalArgumentException("the modulus and the density must be finite and above 0");
        }
        if (!(poisson > -1 && poisson < 0.5)) {
            throw new IllegalArgumentException("Poisson's ratio must be above -1 and below 0.5");
        }
    }

    /** One of the common materials, in upper or lower case. */
    public static Material named(String name) {
        return COMMON.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no material '" + name + "'; there are " + String.join(", ", COMMON.keySet())));
    }

    private static Map<String, Material> common() {
        Map<String, Material> all = new LinkedHashMap<>();
        all.put("Steel", STEEL);
        all.put("Aluminium", new Material(69_000, 0.33, 2700));
        all.put("Copper", new Material(119_000, 0.343, 8960));
        all.put("ABS", new Material(2300, 0.37, 1060));
        all.put("PA6", new Material(2930, 0.39, 1150));
        all.put("PET", new Material(3150, 0.36, 1380));
        all.put("PLA", new Material(3640, 0.36, 1240));
        all.put("PP", new Material(1470, 0.44, 916));
        return Collections.unmodifiableMap(all);
    }
}
