package org.thinwall.stage;

import java.util.Locale;

/** A setting that is on or off. */
public record Toggle(String name, boolean preset, String description) implements Setting<Boolean> {
    @Override
    public String unit() {
        return "";
    }

    @Override
    public String defaultText() {
        return String.valueOf(preset);
    }

    @Override
    public Boolean parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes" -> true;
            case "false", "off", "no" -> false;
            default -> throw new IllegalArgumentException("true or false");
        };
    }
}
