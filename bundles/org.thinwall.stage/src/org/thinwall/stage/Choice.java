package org.thinwall.stage;

/** A setting that is a whole number within bounds. */
public record Choice(String name, int preset, int least, int most, String description) implements Setting<Integer> {
    @Override
    public String unit() {
        return "count";
    }

    @Override
    public String defaultText() {
        return String.valueOf(preset);
    }

    @Override
    public Integer parse(String text) {
        int value = text.strip().matches("\\d{1,9}") ? Integer.parseInt(text.strip()) : least - 1;
        if (value < least || value > most) {
            throw new IllegalArgumentException("a whole number from " + least + " to " + most);
        }
        return value;
    }
}
