package org.thinwall.exchange;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import org.thinwall.geometry.Vec3;

/** How Thinwall writes JSON, in its report and on the command line. */
public final class Json {
    private static final int DECIMALS = 6;

    private Json() {}

    /** Indented, and with a line break at its end. */
    public static String text(JsonElement json) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    /** Rounded to six decimals; null if it is not finite. */
    public static JsonElement number(double value) {
        return Double.isFinite(value)
                ? new JsonPrimitive(BigDecimal.valueOf(value)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .doubleValue())
                : JsonNull.INSTANCE;
    }

    public static JsonArray vector(Vec3 vector) {
        return array(List.of(vector.x(), vector.y(), vector.z()), Json::number);
    }

    public static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(convert.apply(item)));
        return array;
    }
}
