#include "sweep.hpp"

int longestValidParentheses(std::string s) { return std::max(Sweep{s}.run(false), Sweep{s}.run(true)); }
