#pragma once
#include <string>

struct Sweep {
    const std::string& s;
    int run(bool back);
};
