package org.thinwall.mesh.boundary;

public final class Tune {
    static final java.util.Map<String, Double> M = new java.util.concurrent.ConcurrentHashMap<>();

    public static double of(String name, double value) {
        return M.computeIfAbsent(name, n -> Double.parseDouble(System.getProperty(name, "" + value)));
    }

    static long last = System.nanoTime();

    public static void log(String s) {
        long now = System.nanoTime();
        if (Boolean.getBoolean("v")) System.out.println("   " + (now - last) / 1000000 + "ms " + s);
        last = now;
    }
}
