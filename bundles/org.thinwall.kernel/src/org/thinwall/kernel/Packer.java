package org.thinwall.kernel;

import java.util.List;
import java.util.stream.DoubleStream;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.RuledFace;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.TurnedFace;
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

    Packer put(CuttingFace face) {
        if (face instanceof Slice slice) {
            put(0).put(slice.plane().origin())
                    .put(slice.plane().normal())
                    .put(slice.rings().size());
            slice.rings().forEach(this::put);
        } else if (face instanceof TurnedFace turned) {
            put(1).put(turned.axis().origin()).put(turned.axis().direction());
            put(turned.first().start()).put(turned.first().end()).put(turned.radians());
        } else if (face instanceof RuledFace ruled) {
            put(2).put(ruled.rulings().stream().map(Ruling::start).toList());
            put(ruled.rulings().stream().map(Ruling::end).toList());
        }
        return this;
    }

    double[] numbers() {
        return out.build().toArray();
    }
}
