package org.thinwall.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.jspecify.annotations.Nullable;
import org.thinwall.model.brep.BrepPackage;
import org.thinwall.model.study.StudyPackage;

/** Reads and writes model objects as XMI. Reading never opens another file or address. */
public final class Xmi {
    private static final URI NOWHERE = URI.createURI("model.xmi");
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    private Xmi() {}

    /** An object that has no container, with all that it contains. */
    public static byte[] write(EObject root) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(root, bytes, "UTF-8");
        return bytes.toByteArray();
    }

    /** The same with references for all characters beyond ASCII, which is much quicker for a large model. */
    public static void writeAscii(EObject root, OutputStream out) throws IOException {
        write(root, out, "ASCII");
    }

    private static void write(EObject root, OutputStream out, String encoding) throws IOException {
        XMLResource resource = new XMIResourceImpl(NOWHERE) {
            @Override
            protected XMLSave createXMLSave() {
                return new QuickSave(new PlainTexts(this));
            }
        };
        resource.getContents().add(root);
        try {
            resource.save(out, Map.of(XMLResource.OPTION_ENCODING, encoding));
        } finally {
            resource.getContents().clear();
        }
    }

    /** The root object, which must be of the given kind. */
    public static <T extends EObject> T read(byte[] xmi, Class<T> kind) throws IOException {
        XMLResource resource = new XMIResourceImpl(NOWHERE);
        closedResourceSet().getResources().add(resource);
        try {
            resource.load(
                    new ByteArrayInputStream(xmi),
                    Map.of(
                            XMLResource.OPTION_PARSER_FEATURES, Map.of(NO_DOCTYPE, true),
                            XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false,
                            XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
        } catch (RuntimeException e) {
            throw new IOException(e.getMessage(), e);
        }
        if (resource.getContents().size() != 1
                || !kind.isInstance(resource.getContents().get(0))) {
            throw new IOException("it holds no " + kind.getSimpleName());
        }
        return kind.cast(resource.getContents().remove(0));
    }

    /** Knows our packages, and has no handler with which to follow a reference. */
    static ResourceSet closedResourceSet() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getURIConverter().getURIHandlers().clear();
        for (EPackage known : List.of(BrepPackage.eINSTANCE, StudyPackage.eINSTANCE)) {
            resources.getPackageRegistry().put(known.getNsURI(), known);
        }
        return resources;
    }

    /** A text that XML cannot hold, such as another program's output in a reason, must not cost the whole model. */
    private static final class PlainTexts extends XMIHelperImpl {
        PlainTexts(XMLResource resource) {
            super(resource);
        }

        @Override
        public String convertToString(EFactory factory, EDataType type, Object value) {
            return super.convertToString(factory, type, value instanceof String text ? Texts.plain(text) : value);
        }
    }

    /** Arrays are most of a model, and their Base64 needs no search for characters to escape. */
    private static final class QuickSave extends XMISaveImpl {
        QuickSave(XMLHelper helper) {
            super(helper);
        }

        @Override
        protected @Nullable String getDatatypeValue(
                @Nullable Object value, EStructuralFeature feature, boolean attribute) {
            return value != null && value.getClass().isArray()
                    ? EcoreUtil.convertToString((EDataType) feature.getEType(), value)
                    : super.getDatatypeValue(value, feature, attribute);
        }
    }
}
