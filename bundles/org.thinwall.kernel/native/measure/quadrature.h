// Adaptive Gauss-Kronrod quadrature of a function with several values.
#pragma once

#include <cmath>

namespace thinwall {

// A Sum has add(other, weight), and size(): the norm in which its error counts.
template <typename Sum>
struct Estimate {
    double from, to;
    Sum value;
    double error;
};

// Kronrod's rule of 7 points. The error is that of Gauss's rule of 3, which shares them, and so far above the true one.
template <typename Function>
auto estimate(Function& function, double from, double to) {
    struct Node {
        double abscissa, kronrod, gauss;
    };
    static constexpr Node NODES[] = {
        {-0.9604912687080203, 0.1046562260264673, 0}, {-0.7745966692414834, 0.2684880898683334, 5.0 / 9},
        {-0.4342437493468026, 0.4013974147759622, 0}, {0, 0.4509165386584741, 8.0 / 9},
        {0.4342437493468026, 0.4013974147759622, 0},  {0.7745966692414834, 0.2684880898683334, 5.0 / 9},
        {0.9604912687080203, 0.1046562260264673, 0}};
    using Sum = decltype(function(from));
    const double half = (to - from) / 2;
    Sum sum, difference;
    for (const Node& node : NODES) {
        const Sum value = function(from + half * (1 + node.abscissa));
        sum.add(value, half * node.kronrod);
        difference.add(value, half * (node.kronrod - node.gauss));
    }
    return Estimate<Sum>{from, to, sum, difference.size()};
}

// Halves an interval until the error on each piece is within a tolerance.
template <typename Function, typename Sum>
Sum refine(Function& function, const Estimate<Sum>& rough, double tolerance, int halvings = 8) {
    if (halvings == 0 || !(rough.error > tolerance)) {
        return rough.value;
    }
    const double middle = (rough.from + rough.to) / 2;
    Sum sum = refine(function, estimate(function, rough.from, middle), tolerance, halvings - 1);
    sum.add(refine(function, estimate(function, middle, rough.to), tolerance, halvings - 1), 1);
    return sum;
}

}  // namespace thinwall
