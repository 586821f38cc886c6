package org.thinwall.mesh.gate;

import java.util.List;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Threshold;

/** The limits of the gate. docs/meshes.md gives the reason for each. */
final class GateSettings {
    static final Threshold VOLUME_ERROR = Threshold.share(
            "meshVolumeError", 0.02, "A solid mesh is partial if its volume is further than this from the part's.");
    static final Threshold MASS_ERROR = Threshold.share(
            "shellMassError", 0.05, "A shell mesh is partial if its mass is further than this from the part's.");
    static final Threshold CENTRE_ERROR = Threshold.multiple(
            "shellCentreError",
            0.025,
            "radii of gyration",
            "A shell mesh is partial if its centre of mass is further off.");
    static final Threshold INERTIA_ERROR = Threshold.share(
            "shellInertiaError", 0.06, "A shell mesh is partial if a principal moment of inertia is further off.");
    static final Threshold TRIANGLE_SHARE = Threshold.share(
            "shellTriangleShare", 0.15, "A shell mesh is partial if more of its elements are triangles.");
    static final Threshold FAILURE_FACTOR = Threshold.multiple(
            "meshFailureFactor", 5, "allowed errors", "A mesh has failed if its volume or mass is off by more.");
    static final Threshold UNMESHED_DEPTH = Threshold.multiple(
            "meshUnmeshedDepth", 1, "mean walls", "The material may go on this far beyond the boundary of a mesh.");
    static final Threshold FLAT_JACOBIAN = Threshold.share(
            "meshFlatJacobian", 0.02, "A hexahedron, wedge or pyramid with a lower scaled Jacobian is flat.");
    static final Threshold POOR_JACOBIAN = Threshold.share(
            "meshPoorJacobian", 0.2, "A hexahedron, wedge or pyramid with a lower scaled Jacobian is poor.");
    static final Threshold FLAT_SHAPE =
            Threshold.share("meshFlatShapeFactor", 1e-4, "A tetrahedron with a lower shape factor is flat.");
    static final Threshold POOR_SHAPE =
            Threshold.share("meshPoorShapeFactor", 0.02, "A tetrahedron with a lower shape factor is poor.");
    static final Threshold FLAT_ANGLE =
            Threshold.angle("shellFlatAngle", 5, "A shell element with a corner this near to 0° or 180° is flat.");
    static final Threshold POOR_ANGLE =
            Threshold.angle("shellPoorAngle", 20, "A shell element with a corner this near to 0° or 180° is poor.");
    static final Threshold SOLID_ASPECT = Threshold.multiple(
            "meshNeedleAspect", 100, "shortest edges", "A solid element with a longer edge is a needle.");
    static final Threshold SHELL_ASPECT = Threshold.multiple(
            "shellNeedleAspect", 20, "shortest edges", "A shell element with a longer edge is a needle.");
    static final Threshold POOR_SHARE =
            Threshold.share("meshPoorShare", 0.03, "A mesh is partial if more of its elements are poor.");

    static final List<Setting<?>> ALL = List.of(
            VOLUME_ERROR,
            MASS_ERROR,
            CENTRE_ERROR,
            INERTIA_ERROR,
            TRIANGLE_SHARE,
            FAILURE_FACTOR,
            UNMESHED_DEPTH,
            FLAT_JACOBIAN,
            POOR_JACOBIAN,
            FLAT_SHAPE,
            POOR_SHAPE,
            FLAT_ANGLE,
            POOR_ANGLE,
            SOLID_ASPECT,
            SHELL_ASPECT,
            POOR_SHARE);

    private GateSettings() {}
}
