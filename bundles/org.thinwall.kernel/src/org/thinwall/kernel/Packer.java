package org.thinwall.kernel;

import java.util.List;
import java.util.stream.DoubleStream;
import org.thinwall.geometry.Vec3;

/** Packs what the kernel is given into one array of numbers, as {@code native/numbers.h} reads it. */
final class Packer {
private final DoubleStream.Builder out = DoubleStream.builder();

Packer put(double number) {
out.add(number);
return this;
}

Packer put(Vec3 vector) {
return put(vector.x()).put(vector.y()).put(vector.z());
}

Packer put(List<Vec3> vectors) {
put(vectors.size());
vectors.forEach(this::put);
return this;
}

double[] numbers() {
return out.build().toArray();
}
}
