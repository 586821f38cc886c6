// Reads an array of numbers from its start. Packer.java is the mirror of this file.
#pragma once

#include <gp_XYZ.hxx>
#include <vector>

namespace thinwall {

class Numbers {
public:
    explicit Numbers(const std::vector<double>& all) : all(all) {}

    double number() { return all.at(next++); }

    int count() { return static_cast<int>(number()); }

    gp_XYZ xyz() { return {number(), number(), number()}; }

    std::vector<gp_XYZ> points() {
        std::vector<gp_XYZ> list(count());
        for (gp_XYZ& point : list) {
            point = xyz();
        }
        return list;
    }

    std::vector<double> numbers() {
        std::vector<double> list(count());
        for (double& value : list) {
            value = number();
        }
        return list;
    }

private:
    const std::vector<double>& all;
    size_t next = 0;
};

}  // namespace thinwall
