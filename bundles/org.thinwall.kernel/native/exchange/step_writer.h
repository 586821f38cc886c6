// Writes STEP files.
#pragma once

#include <TDocStd_Document.hxx>
#include <TopoDS_Shape.hxx>
#include <gp_XYZ.hxx>
#include <string>
#include <vector>

namespace thinwall {

struct Product {
    std::string name;
    TopoDS_Shape shape;
};

// In millimetres. Shapes that count from another origin are placed there as an assembly, since STEP text has too few
// digits to move them.
void writeProducts(const std::vector<Product>& products, const gp_XYZ& origin, const std::string& path);

// The unit is in millimetres, and must be the one that the parameter write.step.unit names.
void writeDocument(const Handle(TDocStd_Document) & document, double unit, const std::string& path);

}  // namespace thinwall
