// Union-find over the numbers from 0.
#pragma once

#include <numeric>
#include <vector>

namespace thinwall {

class DisjointSets {
public:
    explicit DisjointSets(size_t count) : leaders(count) { std::iota(leaders.begin(), leaders.end(), 0); }

    int find(int item) {
        while (leaders[item] != item) {
            item = leaders[item] = leaders[leaders[item]];
        }
        return item;
    }

    void join(int first, int second) { leaders[find(second)] = find(first); }

private:
    std::vector<int> leaders;
};

}  // namespace thinwall
