// Areas, volumes and their centres. On free-form faces OpenCascade's own integration is some per cent off at a fixed
// order, and takes longer than reading the file when it adapts.
#pragma once

#include <NCollection_DataMap.hxx>
#include <TopTools_ShapeMapHasher.hxx>
#include <TopoDS_Face.hxx>
#include <cmath>
#include <gp_XYZ.hxx>

namespace thinwall {

// Integrals over a surface. The volume is that of the cone from the origin, by the divergence theorem.
struct Moments {
    double area = 0, volume = 0;
    gp_XYZ vectorArea, areaMoment, volumeMoment;

    void add(const Moments& other, double weight) {
        area += weight * other.area;
        volume += weight * other.volume;
        vectorArea += weight * other.vectorArea;
        areaMoment += weight * other.areaMoment;
        volumeMoment += weight * other.volumeMoment;
    }

    double size() const { return std::abs(area) + vectorArea.Modulus(); }
};

// To 1 part in 100,000 of the area. On analytic faces the true error is far less.
Moments momentsOf(const TopoDS_Face& face, const gp_XYZ& origin);

// Those of a face, or of all faces of a shape. The volume is negative if they face inwards.
class MassProperties {
public:
    explicit MassProperties(const TopoDS_Shape& shape);

    double area() const { return totalArea; }
    double volume() const { return whole.volume; }
    gp_XYZ centroid() const { return centreOf(whole.volumeMoment, whole.volume); }
    double areaOf(const TopoDS_Shape& face) const { return std::abs(faces(face).area); }
    gp_XYZ centroidOf(const TopoDS_Shape& face) const { return centreOf(faces(face).areaMoment, faces(face).area); }

private:
    gp_XYZ origin;
    double totalArea = 0;
    Moments whole;
    NCollection_DataMap<TopoDS_Shape, Moments, TopTools_ShapeMapHasher> faces;

    gp_XYZ centreOf(const gp_XYZ& moment, double size) const { return size == 0 ? origin : origin + moment / size; }
};

}  // namespace thinwall
