#include <algorithm>
#include <iterator>
#include <list>
#include <string>
#include <utility>
using namespace std;

class Solution {
public:
    int longestValidParentheses(string s) {
        int n = s.size(), best = 0;
        list<pair<char, int>> tokens;
        tokens.emplace_back('#', -1);
        for (int i = 0; i < n; i++) tokens.emplace_back(s[i], i);
        tokens.emplace_back('#', n);
        for (auto it = next(tokens.begin()); it != tokens.end();) {
            auto before = prev(it);
            best = max(best, it->second - before->second - 1);
            if (before->first == '(' && it->first == ')') it = tokens.erase(before, next(it));
            else ++it;
        }
        return best;
    }
};
