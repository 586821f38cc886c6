// Small questions about shapes, which every part of the kernel asks.
#pragma once

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopTools_ListOfShape.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Iterator.hxx>
#include <vector>

#include "api/geometry.h"

namespace thinwall {

// For each sub-shape of one kind, the shapes of another kind that contain it.
using Ancestors = TopTools_IndexedDataMapOfShapeListOfShape;

inline Vec3 toVec3(const gp_XYZ& xyz) { return {xyz.X(), xyz.Y(), xyz.Z()}; }
inline gp_XYZ toXyz(const Vec3& vector) { return {vector.x, vector.y, vector.z}; }

TopoDS_Compound compoundOf(const std::vector<TopoDS_Shape>& shapes);
TopoDS_Compound compoundOf(const TopTools_ListOfShape& shapes);

// The distinct sub-shapes of a kind. Their indices are the ids of vertices and faces.
TopTools_IndexedMapOfShape subShapesOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind);

// The distinct edges that are not degenerated, turned forwards. Their indices are the ids of edges.
TopTools_IndexedMapOfShape edgesOf(const TopoDS_Shape& shape);

int countOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind);

Ancestors ancestorsOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind, TopAbs_ShapeEnum ancestorKind);

// Whether it has its parent on one side only, unlike an internal edge or face.
inline bool isBoundary(const TopoDS_Shape& shape) {
    return shape.Orientation() == TopAbs_FORWARD || shape.Orientation() == TopAbs_REVERSED;
}

bool isPlane(const TopoDS_Shape& face);

Bnd_Box boxOf(const TopoDS_Shape& shape);
gp_XYZ centreOf(const Bnd_Box& box);

// The edges that have a length and the face on one side, as the face runs through them.
std::vector<TopoDS_Edge> coedgesOf(const TopoDS_Shape& face);

enum class Degenerated { KEEP, OMIT };

// The coedges of each loop of a face, in their order along it. The outer loop comes first.
std::vector<std::vector<TopoDS_Edge>> loopsOf(const TopoDS_Face& face, Degenerated degenerated);

// A coarse outline for the debugger: one polyline for each edge of a shape, up to a number of edges.
std::vector<Polyline> polylinesOf(const TopoDS_Shape& shape, int maxEdges);

}  // namespace thinwall
