package org.thinwall.explain;

import java.util.Optional;
import org.thinwall.geometry.Box;
import org.thinwall.model.Mesh;
import org.thinwall.render.MeshExhibit;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** An element of one of a part's meshes, by the subject that stands for it. */
record MeshElement(Mesh mesh, Mesh.Element element) {
    static boolean isNamedBy(Subject subject) {
        return subject.kind().equals(MeshExhibit.ELEMENT) || subject.kind().equals(MeshExhibit.SHELL_ELEMENT);
    }

    /** Empty if the mesh has no element with that number. */
    static Optional<MeshElement> of(Mesh mesh, int number) {
        return number >= 1 && number <= mesh.elements().size()
                ? Optional.of(new MeshElement(mesh, mesh.elements().get(number - 1)))
                : Optional.empty();
    }

    Box box() {
        return Box.around(mesh.corners(element));
    }

    /** The region or the patch that it lies in. */
    Subject group() {
        return MeshExhibit.group(mesh, element.group());
    }

    String describe() {
        return Label.nameOf(element.shape()) + " in " + group() + ", scaled Jacobian "
                + Unit.RATIO.format(mesh.scaledJacobian(element));
    }
}
