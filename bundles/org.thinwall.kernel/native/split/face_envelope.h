// A cheap, safe test of whether a line segment comes near a face.
#pragma once

#include <Bnd_Box.hxx>
#include <TopoDS_Face.hxx>
#include <array>
#include <vector>

namespace thinwall {

// A curve strays from its chord by at most this many times what it does in the middle.
constexpr double SAG_SAFETY = 2;

double distanceToChord(const gp_XYZ& point, const gp_XYZ& from, const gp_XYZ& to);

// A grid of triangles over the UV bounds of a face, each thick enough to hold its part of the surface.
class FaceEnvelope {
public:
    // The grid is refined until its lines sag no more than a length.
    static FaceEnvelope around(const TopoDS_Face& face, double maxSag);

    // False only if the segment stays further from the face than the margin.
    bool isNear(const gp_XYZ& from, const gp_XYZ& to, double margin) const;

private:
    struct Prism {
        std::array<gp_XYZ, 3> corners;
        double thickness;
        Bnd_Box box;

        bool meets(const gp_XYZ& from, const gp_XYZ& to, double margin) const;
    };

    struct Row {
        Bnd_Box box;
        std::vector<Prism> prisms;

        void add(const std::array<gp_XYZ, 3>& corners, double thickness);
    };

    std::vector<Row> rows;
};

}  // namespace thinwall
