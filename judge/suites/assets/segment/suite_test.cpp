// Put solution.cpp beside this file, and run: g++ -O2 -o suite_test suite_test.cpp && ./suite_test
// It defines longestBalancedSegment, as a method of Solution or as a function.
// It returns the segment as a string. Any of several equally long segments is right.
#include <algorithm>
#include <climits>
#include <cstring>
#include <deque>
#include <functional>
#include <iostream>
#include <map>
#include <numeric>
#include <queue>
#include <set>
#include <stack>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

// A solution that was written for LeetCode expects these headers and this namespace. It may have a main of its own.
using namespace std;
#define main solution_main
#include "solution.cpp"
#undef main
class Solution;

namespace suite {

template <class Owner = Solution> auto solve(std::string& input, int) -> decltype(Owner().longestBalancedSegment(input)) {
    return Owner().longestBalancedSegment(input);
}

template <class Text> auto solve(Text& input, long) -> decltype(longestBalancedSegment(input)) {
    return longestBalancedSegment(input);
}

int passed = 0, failed = 0;

std::string problemWith(const std::string& segment, const std::string& input, std::size_t length) {
    if (input.find(segment) == std::string::npos) return "the answer does not stand in the input";
    long depth = 0;
    for (std::size_t i = 0; i < segment.size() && depth >= 0; i++) depth += segment[i] == '(' ? 1 : -1;
    if (depth != 0) return "the answer is not balanced";
    if (segment.size() == length) return "";
    return "the answer has " + std::to_string(segment.size()) + " characters, want " + std::to_string(length);
}

void check(const char* name, int expected, const char* text) {
    const std::string input = text;
    std::string copy = input;
    const std::string problem = problemWith(suite::solve(copy, 0), input, expected);
    (problem.empty() ? passed : failed)++;
    if (problem.empty()) return;
    const std::string shown = input.size() <= 80 ? '"' + input + '"' : std::to_string(input.size()) + " characters";
    std::cout << "FAILED " << name << ", " << shown << ": " << problem << std::endl;
}

void checkAll() {
    check("placeholder", 0, "");
}

}  // namespace suite

int main() {
    suite::checkAll();
    std::cout << suite::passed << " passed, " << suite::failed << " failed" << std::endl;
    return suite::failed == 0 ? 0 : 1;
}
