package org.thinwall.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl.DataConverter;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl.EObjectInputStream;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl.EObjectOutputStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.BrepPackage;

/**
 * Model objects in EMF's binary form, which is several times quicker than {@link Xmi}. It is for messages between our
 * own processes, and is never stored.
 */
@SuppressWarnings("SameNameButDifferent") // Each of EMF's two streams has a class EStructuralFeatureData.
public final class Binary {
    private static final URI NOWHERE = URI.createURI("model.bin");
    private static final Map<EClassifier, DataConverter<?>> PACKINGS = Map.of(
            BrepPackage.Literals.DOUBLES,
            new Packing<double[]>(Literals::bytes, Literals::doubles),
            BrepPackage.Literals.FLOATS,
            new Packing<float[]>(Literals::bytes, Literals::floats),
            BrepPackage.Literals.VECTOR,
            new Packing<Vec3>(
                    vector -> Literals.bytes(new double[] {vector.x(), vector.y(), vector.z()}),
                    bytes -> Vec3.at(Literals.doubles(bytes), 0)),
            BrepPackage.Literals.INTS,
            new Packing<int[]>(Literals::bytes, Literals::ints),
            BrepPackage.Literals.BYTES,
            new Packing<byte[]>(bytes -> bytes, bytes -> bytes));

    private Binary() {}

    /** An object that has no container, with all that it contains: the length of its arrays, those, and the rest. */
    public static byte[] write(EObject root) throws IOException {
        Resource resource = new BinaryResourceImpl(NOWHERE);
        resource.getContents().add(root);
        try {
            ByteArrayOutputStream objects = new ByteArrayOutputStream();
            Output out = new Output(objects);
            out.saveResource(resource);
            out.flush();
            int length = out.blocks.stream().mapToInt(block -> block.length).sum();
            byte[] bytes = new byte[Integer.BYTES + length + objects.size()];
            ByteBuffer all = ByteBuffer.wrap(bytes).putInt(length);
            out.blocks.forEach(all::put);
            all.put(objects.toByteArray());
            return bytes;
        } finally {
            resource.getContents().clear();
        }
    }

    /** The root object, which must be of the given kind. */
    public static <T extends EObject> T read(byte[] bytes, Class<T> kind) throws IOException {
        Resource resource = new BinaryResourceImpl(NOWHERE);
        Xmi.closedResourceSet().getResources().add(resource);
        ByteBuffer blocks = ByteBuffer.wrap(bytes);
        int start = Integer.BYTES + blocks.getInt();
        new Input(new ByteArrayInputStream(bytes, start, bytes.length - start), blocks).loadResource(resource);
        return kind.cast(resource.getContents().remove(0));
    }

    /** Passes an array or a vector as its bytes, where EMF would pass its text. */
    private static final class Packing<T> extends DataConverter<T> {
        private final Function<T, byte[]> pack;
        private final Function<byte[], T> unpack;

        Packing(Function<T, byte[]> pack, Function<byte[], T> unpack) {
            this.pack = pack;
            this.unpack = unpack;
        }

        @Override
        public boolean isTabulated() {
            return false;
        }

        @Override
        public T read(EObjectInputStream in) throws IOException {
            return unpack.apply(((Input) in).readBlock());
        }

        @Override
        protected void doWrite(EObjectOutputStream out, T array) throws IOException {
            ((Output) out).writeBlock(pack.apply(array));
        }
    }

    private static final class Output extends EObjectOutputStream {
        private final List<byte[]> blocks = new ArrayList<>();

        Output(OutputStream out) throws IOException {
            super(out, Map.of());
        }

        @Override
        protected EStructuralFeatureData createEStructuralFeatureData(EStructuralFeature.Internal feature) {
            EStructuralFeatureData data = super.createEStructuralFeatureData(feature);
            data.dataConverter = PACKINGS.get(feature.getEType());
            return data;
        }

        void writeBlock(byte[] block) throws IOException {
            writeCompressedInt(block.length);
            blocks.add(block);
        }
    }

    private static final class Input extends EObjectInputStream {
        private final ByteBuffer blocks;

        Input(InputStream in, ByteBuffer blocks) throws IOException {
            super(in, Map.of());
            this.blocks = blocks;
        }

        @Override
        protected void loadFeatureValue(InternalEObject owner, EStructuralFeatureData data) throws IOException {
            if (data.kind == FeatureKind.DATA) {
                data.dataConverter = PACKINGS.get(data.eDataType);
            }
            super.loadFeatureValue(owner, data);
        }

        byte[] readBlock() throws IOException {
            byte[] block = new byte[readCompressedInt()];
            blocks.get(block);
            return block;
        }
    }
}
